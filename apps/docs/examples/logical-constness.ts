import { asReadonly, mutable } from "@constguard/readonly";

class Glossary {
  terms = new Map([["view", "a read-only reference"]]);

  // Bookkeeping: no answer depends on it.
  @mutable misses = new Set<string>();

  define(term: string): string {
    const meaning = this.terms.get(term);
    if (!meaning) this.misses.add(term);
    return meaning ?? "unknown";
  }

  forget(term: string): void {
    this.terms.delete(term);
  }
}

const glossary = new Glossary();
const reader = asReadonly(glossary);

console.log(reader.define("view"));
console.log(reader.define("monad"));
console.log(glossary.misses);

reader.forget("view");

// Output:
// a read-only reference
// unknown
// Set(1) { 'monad' }
// Error on line 16: ReadonlyError: Cannot call delete() on Glossary.terms: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
