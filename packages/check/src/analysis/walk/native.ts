// Native code that cannot take a view.
import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { ANY } from "../../model/keys.js";
import { argumentAt, type Value } from "../../model/values.js";
import type { Type } from "../../source/type.js";
import type { Call, Frame } from "./frame.js";

const BYTES = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|Buffer|DataView)$/;
/** The view of one of these is a real one, which native code accepts. */
const TWINS = /^(Date|(Shared)?ArrayBuffer)$/;
const DEEPEST = 5;

const mayHaveViews = ({ context, task }: Frame): boolean =>
  context.decorators.areImported || task.isThorough;

/** Notes a value that native code reads, if it is bytes or a list of them. */
export function noteBytesIn(frame: Frame, node: ts.Node, value: Value): void {
  if (value.length === 0 || !mayHaveViews(frame)) return;
  const isBytes = (type: Type): boolean => type.parts.some((part) => part.isPlatform(BYTES));
  const type = frame.context.types.of(node);
  if (type.isPlatform(BYTES)) frame.log.refuseViews("native", value, trailAt(node));
  else if (type.elements?.some(isBytes)) {
    frame.log.refuseViews("native", frame.read(value, ANY), trailAt(node));
  }
}

/** The same for each argument of a call to the browser or to Node. */
export function noteBytes(frame: Frame, { given, args }: Call): void {
  given?.forEach((node, index) => noteBytesIn(frame, node, argumentAt(args, index)));
}

/** Notes a value that the structured clone algorithm walks, which refuses a view at any depth. */
export function noteCloned(
  frame: Frame,
  node: ts.Node,
  value: Value,
  outermost: Type | undefined,
): void {
  if (!mayHaveViews(frame)) return;
  const step = (objects: Value, type: Type | undefined, depth: number): void => {
    if (objects.length === 0 || type?.isPrimitive || type?.isPlatform(TWINS)) return;
    frame.log.refuseViews("native", objects, trailAt(node));
    const fresh = objects.filter(({ thing }) => thing.kind === "fresh");
    if (!type || fresh.length === 0 || depth >= DEEPEST) return;
    const parts = type.elements?.map((element): [string, Type] => [ANY, element]) ?? type.data;
    for (const [key, part] of parts) step(frame.read(fresh, key), part, depth + 1);
  };
  step(value, outermost, 0);
  frame.needsReal(value, node);
}
