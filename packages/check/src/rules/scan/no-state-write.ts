import type { Holding } from "../../model/things.js";
import type { Value } from "../../model/values.js";
import { isUsed } from "../../source/results.js";
import { unitAround } from "../../source/scopes.js";
import {
  holdingOfField,
  holdingOfParameter,
  isStateAsRef,
  usesObservables,
} from "../../source/stores.js";
import { copyDeeply, copyFirst } from "./suggestions.js";
import type { Claim, Write } from "./write.js";

export function noStateWrite(write: Write): Claim | undefined {
  const { ts } = write.source;
  const holding = holdingOf(write);
  if (!holding || write.isByOwnMethod) return undefined;
  if (usesObservables(ts, write.node.getSourceFile())) return undefined;
  if (write.finding.path.some((key) => /cache$/i.test(key))) return undefined;
  // Such an object is a live model, as in a game, and is changed on purpose. A result that is taken
  // for a copy is a mistake even there.
  const isForResult = write.inPlaceOperands.has(write.node) && isUsed(write.source, write.node);
  if (write.isToInstance && !isForResult) return undefined;
  // A constructor builds the first state in place.
  if (holding.as === "state" && ts.isClassLike(unitAround(ts, write.node))) return undefined;

  const suggestions = [...copyFirst(write), ...copyDeeply(write)];
  const isProps = holding.as === "props";
  const what = isProps ? "a prop" : `the ${holding.as} that ${holding.by} holds`;
  const how = write.finding.copy ? ", through a shallow copy that still shares it" : "";
  const outcome = isProps
    ? "The parent's own data changes, and React is not told"
    : "The old value changes too, so what compares the two sees no change";
  return {
    harm: `changes ${what}${how}. ${outcome}`,
    advice: suggestions[0]?.description ?? "Copy the part that changes, and hand on the copy",
    suggestions,
  };
}

function holdingOf({ source, finding, parameter, owner, held }: Write): Holding | undefined {
  const { root, path } = finding;
  if (root?.kind === "held") return isStateAsRef(source.ts, root.node) ? undefined : root.holding;
  if (owner) return holdingOfField(source, owner, path[0]) ?? holdingAmong(held);
  return parameter && holdingOfParameter(source, parameter);
}

/** A field may be another name for a prop, as after `this.rows = this.props.rows`. */
function holdingAmong(held: Value): Holding | undefined {
  for (const { thing, isCertain } of held) {
    if (isCertain && thing.kind === "given" && thing.root.kind === "held")
      return thing.root.holding;
  }
  return undefined;
}
