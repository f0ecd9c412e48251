// What a name in an expression stands for.
import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { EXEMPT, isCallable, OUTSIDE, type FunctionNode } from "../../model/things.js";
import { guarded, NOTHING, unionOver, valueOf, type Value } from "../../model/values.js";
import { isAssignedIn, thisOwnerAt } from "../../source/scopes.js";
import { bare, functionOf, hasBody, isAccess, isTopLevel } from "../../source/syntax.js";
import { argumentList } from "./argument-lists.js";
import { forgetFacts } from "./facts.js";
import type { Frame } from "./frame.js";
import { refine } from "./refine.js";
import { isLocal, isVariable, setVariable, variable } from "./variables.js";

export function readName(frame: Frame, name: ts.Identifier): Value {
  const { ts, types, platform, contracts } = frame.context;
  if (name.text === "undefined") return NOTHING;
  if (name.text === "arguments" && thisOwnerAt(ts, name) === frame.unit) {
    return argumentList(frame, name, frame.args, 0);
  }
  const declarations = types.declarationsOf(name);
  const [declaration] = declarations;
  const fn = functionAmong(frame, declarations);
  if (fn) return frame.functionValue(fn);
  if (declaration && isFollowed(frame, declaration)) return variable(frame, declaration);
  const contract = contracts.ofImport(name) ?? contracts.ofName(declarations);
  if (contract) return frame.knownValue(contract);
  const isOurs = declaration && !platform.isAmbient(declaration);
  return refine(frame, isOurs ? readModuleLevel(frame, declaration) : valueOf(OUTSIDE), name);
}

function functionAmong({ ts }: Frame, declarations: readonly ts.Node[]): FunctionNode | undefined {
  for (const declaration of declarations) {
    const fn = functionOf(ts, declaration);
    if (fn) return fn;
  }
  return undefined;
}

/** A module's variable is followed step by step only in that module's own top level. */
function isFollowed(frame: Frame, declaration: ts.Declaration): boolean {
  const { ts, platform } = frame.context;
  if (!isVariable(frame, declaration)) return false;
  if (!isTopLevel(ts, declaration)) return true;
  return isLocal(frame, declaration) && !platform.isAmbient(declaration);
}

export function writeName(frame: Frame, name: ts.Identifier, value: Value): void {
  const { ts, types } = frame.context;
  forgetFacts(frame, name.text);
  const { parent } = name;
  const isDeclared = isVariable(frame, parent) && (parent as ts.NamedDeclaration).name === name;
  // A `var` may be declared many times, and is known by the first.
  const isOnly = isDeclared && !(ts.isVariableDeclaration(parent) || ts.isBindingElement(parent));
  const declaration = isOnly ? (parent as ts.Declaration) : types.declarationsOf(name)[0];
  if (declaration && isFollowed(frame, declaration)) return setVariable(frame, declaration, value);
  if (isDeclared) return;
  frame.log.write(valueOf(OUTSIDE), trailAt(name));
  frame.escape(value);
}

/** What a module's variable, its default export or a static field holds, as a function sees it. */
export function readModuleLevel(frame: Frame, declaration: ts.Declaration): Value {
  const { ts, marks } = frame.context;
  const holder = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  if (marks.freedomOf(holder)) return valueOf(EXEMPT);
  if (!isSetOnce(frame, declaration)) return valueOf(OUTSIDE);
  const first = firstValueOf(frame, declaration);
  if (first.length > 0 && first.every(({ thing }) => isCallable(thing))) return first;
  const root = frame.task.isThorough
    ? OUTSIDE
    : frame.root({ kind: "constant", node: declaration });
  return guarded(valueOf(root), first[0]?.guard);
}

function isSetOnce(frame: Frame, declaration: ts.Declaration): boolean {
  const { ts, members } = frame.context;
  if (ts.isExportAssignment(declaration)) return true;
  if (ts.isPropertyDeclaration(declaration)) {
    const assignments = members.assignmentsTo(declaration.name.getText(), declaration);
    return declaration.initializer !== undefined && assignments.length === 0;
  }
  if (!isVariable(frame, declaration)) return false;
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return true;
  const { name, initializer } = declaration as ts.VariableDeclaration;
  return !!initializer && !isAssignedIn(ts, declaration.getSourceFile(), name.getText());
}

/** What a field or a module's variable is set to, if that is a view or another function's name. */
export function firstValueOf(frame: Frame, declaration: ts.Node): Value {
  const { ts, decorators } = frame.context;
  const isSettable = ts.isPropertyDeclaration(declaration) || ts.isVariableDeclaration(declaration);
  const initializer = isSettable && declaration.initializer && bare(ts, declaration.initializer);
  if (!initializer) return NOTHING;
  if (hasBody(ts, initializer)) return frame.functionValue(initializer);
  const isAlias = ts.isIdentifier(initializer) || isAccess(ts, initializer);
  const isComputed =
    ts.isCallExpression(initializer) ||
    ts.isAwaitExpression(initializer) ||
    ts.isConditionalExpression(initializer) ||
    ts.isBinaryExpression(initializer);
  if (!isAlias && !(isComputed && decorators.areImported)) return NOTHING;
  const { result } = frame.summaryOf(declaration);
  if (result.every(({ guard, isCertain }) => guard && isCertain)) {
    return guarded(result.length > 0 ? valueOf(OUTSIDE) : NOTHING, result[0]?.guard);
  }
  if (result.some(({ thing }) => thing.kind !== "function" && thing.kind !== "known"))
    return NOTHING;
  return unionOver(result, ({ thing }) => {
    if (thing.kind === "function") return frame.functionValue(thing.node);
    return thing.kind === "known" ? frame.knownValue(thing.contract) : NOTHING;
  });
}
