import { asReadonly, copy } from "@constguard/readonly";

class Query {
  conditions: string[] = [];

  where(condition: string): this {
    this.conditions.push(condition);
    return this;
  }

  toString(): string {
    return `WHERE ${this.conditions.join(" AND ")}`;
  }
}

// Every report starts from this query, so none may change it.
const active = asReadonly(new Query().where("active"));

console.log(`${copy(active).where("admin").where("verified")}`);
console.log(`${active}`);

active.where("admin");

// Output:
// WHERE active AND admin AND verified
// WHERE active
// Error on line 7: ReadonlyError: Cannot call push() on Query.conditions: it is read-only. asReadonly() made it so. Change a copy() or, if the field is only a cache, allow it with defineGuard(Query, { mutable: ["conditions"] }).
