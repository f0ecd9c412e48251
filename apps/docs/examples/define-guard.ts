import { asReadonly, defineGuard } from "@constguard/readonly";

// Suppose that this class comes from a package.
class Counter {
  #counts = new Map<string, number>();

  count(word: string): number {
    return this.#counts.get(word) ?? 0;
  }

  add(word: string): void {
    this.#counts.set(word, this.count(word) + 1);
  }
}

defineGuard(Counter, { readers: ["count"] });

const words = new Counter();
const view = asReadonly(words);

words.add("tea");
console.log(view.count("tea"));

view.add("tea");

// Output:
// 1
// Error on line 24: ReadonlyError: Cannot call add() on Counter: defineGuard() does not list it for Counter. If it only reads, add it to the readers; else mark the field @mutable.
