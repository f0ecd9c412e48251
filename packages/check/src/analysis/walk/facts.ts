// What a test or an assignment has shown of an expression such as `list[i]`, which no cell stands for.
import type ts from "typescript";
import { addTo } from "../../model/cache.js";
import { readAll } from "../../model/reads.js";
import { UNSET, type Cell } from "../../model/things.js";
import { inDoubt, NOT_STORED, unionOver, type Value } from "../../model/values.js";
import { asStable } from "../../source/scopes.js";
import { perFrame, type Frame, type Property } from "./frame.js";

/** One name that is in more expressions than this has facts about the first ones only. */
const MOST_PER_NAME = 32;

const factsOf = perFrame(() => ({
  byText: new Map<string, Cell>(),
  byName: new Map<string, Cell[]>(),
}));

export function noteFact(frame: Frame, expression: ts.Expression, value: Value): void {
  const stable = asStable(frame.ts, expression);
  if (!stable) return;
  const { byText, byName } = factsOf(frame);
  let cell = byText.get(stable.text);
  if (!cell) {
    if (stable.names.some(({ text }) => (byName.get(text)?.length ?? 0) >= MOST_PER_NAME)) return;
    cell = frame.heap.newCell(true);
    byText.set(stable.text, cell);
    for (const { text } of stable.names) addTo(byName, text, cell);
  }
  frame.state.set(cell, value);
}

/** Ends the facts about each expression in which a variable of this name stands. */
export function forgetFacts(frame: Frame, name: string): void {
  for (const cell of factsOf(frame).byName.get(name) ?? []) {
    if (frame.state.get(cell)) frame.state.set(cell, NOT_STORED);
  }
}

/** What was read for an expression, in the light of the facts. A call may have outdated those. */
export function withFacts(frame: Frame, node: ts.Expression, found: Value, at?: Property): Value {
  const { byText } = factsOf(frame);
  if (byText.size === 0 || found.length === 0) return found;
  const fact = frame.state.get(byText.get(asStable(frame.ts, node)?.text ?? ""));
  if (!fact) return found;
  const isPartial = fact.some(({ thing }) => thing === UNSET);
  const isComputed = at !== undefined && at.key === undefined;
  // An element that was set on some paths only is, on the others, what it was.
  if (isPartial) return isComputed && fact.length > 1 ? readAll(frame.state, at.receiver) : found;
  return unionOver(found, (ref) => {
    const known = fact.find(({ thing }) => thing === ref.thing);
    if (!known) return inDoubt([ref]);
    return [ref.isCertain || !isComputed ? ref : known];
  });
}
