// Shallow copies, as a spread and `Object.assign` make them.
import type ts from "typescript";
import { COPIED, isContentKey, isElementKey } from "../../model/keys.js";
import { cellsOfCopy } from "../../model/stores.js";
import { copiedAt, exempt, inDoubt, NOTHING, union, type Value } from "../../model/values.js";
import type { Type } from "../../source/type.js";
import { runOwnGetters } from "./conversions.js";
import type { Frame } from "./frame.js";
import { isOfNoInterest } from "./refine.js";

/**
 * Copies the properties of `source` over the cells of an object that is being made at `site`.
 *
 * @mutates cells
 */
export function copyInto(
  frame: Frame,
  cells: Map<string, Value>,
  site: ts.Node,
  source: Value,
  typeOfSource: () => Type,
): void {
  if (frame.isOverBudget()) return cells.clear();
  if (source.length === 0 || (cells.size === 0 && isOfNoInterest(frame, source))) {
    if (source.length > 0) cells.set(COPIED, source);
    return;
  }
  const type = typeOfSource();
  const copied = cellsOfCopy(frame.state, type.holdsPrimitives ? inDoubt(source) : source);
  for (const [key, value] of runOwnGetters(frame, site, source, type)) copied.set(key, value);
  for (const key of frame.context.marks.mutableKeys) {
    if (!frame.context.marks.freedomOfKey(type, key, type.declarationsOf(key))) continue;
    copied.set(key, exempt(source));
  }
  const older = cells.get(COPIED) ?? NOTHING;
  for (const key of new Set([...cells.keys(), ...copied.keys(), ...hiddenKeys(older, type)])) {
    const before = cells.get(key);
    if (isElementKey(key) || !isContentKey(key)) {
      cells.set(key, union(before ?? NOTHING, shared(copied.get(key) ?? NOTHING, site)));
      continue;
    }
    const after = shared(copied.get(key) ?? frame.read(source, key), site);
    const isSure = type.alwaysHas(key) || (copied.has(key) && source.length === 1);
    const kept = isSure ? NOTHING : (before ?? frame.read(older, key));
    cells.set(key, union(kept, isSure || type.mayHave(key) ? after : inDoubt(after)));
  }
}

/** The properties of earlier spreads that this one is sure to replace. */
const hiddenKeys = (older: Value, type: Type): string[] =>
  older.length > 0 ? type.keys.filter((key) => type.alwaysHas(key)) : [];

/** The function's own new objects are no one else's, so it does not matter that a copy has them. */
export const shared = (value: Value, site: ts.Node): Value =>
  value.flatMap((ref) => (ref.thing.kind === "given" ? copiedAt([ref], site) : [ref]));
