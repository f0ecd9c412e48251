import { isFunction, linkOf, replaceDeep, shared } from "@constguard/core";
import { sourceTable } from "./source-table.js";
import type { Scope, View } from "./view.js";

export const deepScope: Scope = shared("deepScope", {
  views: sourceTable<View>(),
  deep: true,
});

/** The view behind a proxy that a view handed out. */
export const viewBehind = linkOf as (value: unknown) => View | undefined;

function ownersForm(value: unknown): unknown {
  const view = viewBehind(value);
  return view && !view.ownerless ? view.source : value;
}

/** What an owner would have stored: sources, also inside a list made by `filter` or a spread. */
export const plain = (value: unknown): unknown =>
  // constguard-ignore no-argument-write -- it only swaps views for their sources
  isFunction(value) ? ownersForm(value) : replaceDeep(value, ownersForm);
