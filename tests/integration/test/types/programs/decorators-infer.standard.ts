// Callbacks need no annotation where the dialect lets the compiler infer one.
import { invariant } from "@constguard/invariant";
import { lazy, memoize } from "@constguard/lazy";

@invariant((self) => self.width > 0)
@invariant((self) => self.depth > 0) // error 2339
export class Shelf {
  width = 1;

  @lazy({ dependsOn: (self) => [self.width] }) get area(): number {
    return this.width ** 2;
  }
  @memoize({ key: (text: string) => text }) count(_from: number) {} // error 2769
  @memoize({ key: (name) => name.toLowerCase() }) find(name: string): string {
    return name;
  }
}
