import type ts from "typescript";
import { trailAt } from "../model/summary.js";
import { ANY } from "../model/things.js";
import { argumentAt, type Value } from "../model/values.js";
import type { Call, Frame } from "./frame.js";

const BYTES = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|Buffer|DataView)$/;
/** The view of one of these is a real one, which native code accepts. */
const TWINS = /^(Date|(Shared)?ArrayBuffer)$/;
const DEEPEST = 5;

/** Notes the bytes among the arguments of a call to the browser or to Node. */
export function noteBytes(frame: Frame, call: Call, given: readonly ts.Expression[]): void {
  const { types } = frame.project;
  const isBytes = (type: ts.Type): boolean => types.isPlatformType(type, BYTES);
  given.forEach((node, index) => {
    const value = argumentAt(call.args, index);
    if (value.length === 0) return;
    const type = types.of(node);
    const isList = types.elementsOf(type)?.some((element) => types.partsOf(element).some(isBytes));
    if (isBytes(type)) frame.log.native(value, trailAt(node));
    else if (isList) frame.log.native(frame.read(value, ANY), trailAt(node));
  });
}

/** Notes a value that the structured clone algorithm walks, which refuses a view at any depth. */
export function noteCloned(frame: Frame, node: ts.Expression | undefined, value: Value): void {
  if (!node) return;
  const { types } = frame.project;
  const step = (objects: Value, type: ts.Type, depth: number): void => {
    if (types.isPrimitive(type) || types.isPlatformType(type, TWINS)) return;
    frame.log.native(objects, trailAt(node));
    const fresh = objects.filter(({ thing }) => thing.kind === "fresh");
    if (fresh.length === 0 || depth >= DEEPEST) return;
    const elements = types.elementsOf(type);
    for (const element of elements ?? []) step(frame.read(fresh, ANY), element, depth + 1);
    for (const property of elements
      ? []
      : types.partsOf(type).flatMap((part) => part.getProperties())) {
      const inner = types.checker.getTypeOfSymbolAtLocation(property, node);
      step(frame.read(fresh, property.name), inner, depth + 1);
    }
  };
  step(value, types.of(node), 0);
  frame.needsReal(value, node);
}
