import type ts from "typescript";
import { isDoubt, nameOfEffect, type Effect } from "../model/summary.js";
import { widened } from "../model/values.js";
import { sizeOf } from "../source/scopes.js";

/** Past this many effects of one kind, those of callees are cut back to their first key. */
const MOST_EXACT = 48;
/** Past this many, and one more for each node of the function, they are cut back to their roots. */
const MOST_CUT = 256;
/** The same two bounds for doubts. There are many, and to merge them only makes `infer` warier. */
const MOST_EXACT_DOUBTS = 12;
const MOST_CUT_DOUBTS = 24;

/** Writes are counted for each root, so that those to one argument do not blur another's. */
function groupOf({ kind, target: { thing } }: Effect): string {
  return kind === "write" && thing.kind === "given" ? thing.top.name : kind;
}

/** A function's effects. Past its bounds it merges their paths, and drops no effect. */
export class EffectSet {
  private readonly byName = new Map<string, Effect>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly owner: { readonly unit: ts.Node; readonly isWidened: boolean }) {}

  get all(): Effect[] {
    return [...this.byName.values()];
  }

  /** @param isInherited It is a callee's. A function has only so many of its own. */
  add(effect: Effect, isInherited: boolean): void {
    const name = nameOfEffect(effect);
    if (this.byName.has(name)) return;
    const group = groupOf(effect);
    const count = this.counts.get(group) ?? 0;
    const isExact =
      count < (isDoubt(effect) ? MOST_EXACT_DOUBTS : MOST_EXACT) && !this.owner.isWidened;
    const kept = isExact || !(isInherited || effect.other) ? effect : this.merged(effect, count);
    const keptName = kept === effect ? name : nameOfEffect(kept);
    if (this.byName.has(keptName)) return;
    this.byName.set(keptName, kept);
    this.counts.set(group, count + 1);
  }

  private merged(effect: Effect, count: number): Effect {
    const hasRoom = isDoubt(effect)
      ? count < MOST_CUT_DOUBTS
      : count < MOST_CUT || count < MOST_CUT + sizeOf(this.owner.unit);
    const length = hasRoom ? 1 : 0;
    const { kind, target, other, key } = effect;
    const wide = widened(target, other ? 0 : length);
    return {
      ...effect,
      target: wide,
      other: other && widened(other, 0),
      key: kind === "look-up" ? key : undefined,
      isMerged: effect.isMerged || wide !== target,
    };
  }
}
