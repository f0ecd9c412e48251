import { nonmutating } from "@constguard/readonly";

/** What the shop took on each day of the week. */
export class Takings {
  constructor(public cents: number[]) {}

  /** It promises to change nothing, but `sort` works in place. */
  @nonmutating best(): number | undefined {
    return this.cents.sort((a, b) => b - a)[0];
  }
}
