import type ts from "typescript";
import { isPureGlobal } from "../built-ins/names.js";
import { trailAt } from "../model/summary.js";
import { OUTSIDE } from "../model/things.js";
import { guarded, NOTHING, union, valueOf, type Value } from "../model/values.js";
import { functionOf, isConstant, isTopLevel } from "../project/syntax.js";
import type { Frame } from "./frame.js";
import { refine } from "./guards.js";
import { viewIn } from "./properties.js";

/** Whether a variable belongs to the function being walked, or to a closure in it. */
function isLocal({ ts, unit }: Frame, declaration: ts.Declaration): boolean {
  const isInside =
    declaration !== unit && declaration.pos >= unit.pos && declaration.end <= unit.end;
  const isVariable =
    !ts.isClassLike(declaration) &&
    !ts.isModuleDeclaration(declaration) &&
    !ts.isEnumDeclaration(declaration);
  return isInside && isVariable && declaration.getSourceFile() === unit.getSourceFile();
}

export function readVariable(frame: Frame, name: ts.Identifier): Value {
  const { ts, types } = frame.project;
  if (name.text === "undefined") return NOTHING;
  if (name.text === "arguments") {
    const { listed, rest } = frame.activation.args;
    return frame.makeList(name, union(...listed, rest));
  }
  const declarations = types.declarationsOf(name);
  const [declaration] = declarations;
  if (!declaration) return valueOf(OUTSIDE);
  const fn = declarations.map((each) => functionOf(ts, each)).find((each) => each !== undefined);
  const isOwn = isLocal(frame, declaration);
  if (fn && (!isOwn || isTopLevel(ts, declaration))) return frame.functionValue(fn);
  if (fn && isOwn) return frame.closureValue(fn);
  if (isOwn && !types.isAmbient(declaration)) return frame.state.variable(declaration);
  if (types.isPlatform(declaration) && isPureGlobal(name.text)) return NOTHING;
  const outside = refine(frame, valueOf(OUTSIDE), name);
  const mayBeView =
    outside.length > 0 && isConstant(ts, declaration) && ts.isIdentifier(declaration.name);
  return mayBeView ? guarded(outside, viewIn(frame, declaration)) : outside;
}

export function writeVariable(frame: Frame, name: ts.Identifier, value: Value): void {
  const [declaration] = frame.project.types.declarationsOf(name);
  if (declaration && isLocal(frame, declaration)) {
    frame.state.setVariable(declaration, value);
  } else {
    frame.log.write(valueOf(OUTSIDE), trailAt(name));
    frame.escape(value);
  }
}
