import { memoize, reset } from "@constguard/lazy";
import { asReadonly } from "@constguard/readonly";

class Library {
  titles = ["Dune", "Emma", "Dubliners"];

  @memoize({ max: 100 }) search(prefix: string): string[] {
    console.log(`scanning for ${prefix}`);
    return this.titles.filter((title) => title.startsWith(prefix));
  }

  add(title: string): void {
    this.titles.push(title);
    reset(this, "search"); // Remove this to see a stale answer.
  }
}

const library = new Library();
const visitor = asReadonly(library);

// The owner and its views share one cache.
console.log(visitor.search("Du"));
console.log(library.search("Du"));

library.add("Dust");
console.log(visitor.search("Du"));

// A visitor cannot spoil the cached array for the next one.
visitor.search("Du").pop();

// Output:
// scanning for Du
// [ 'Dune', 'Dubliners' ]
// [ 'Dune', 'Dubliners' ]
// scanning for Du
// [ 'Dune', 'Dubliners', 'Dust' ]
// Error on line 29: ReadonlyError: Cannot call pop() on Library.search(): it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
