// What `infer` considers in a file.
import type ts from "typescript";
import type { Context } from "../contracts/book.js";
import type { FunctionNode } from "../model/things.js";
import type { TypeScript } from "../report.js";
import { thisOwnerAt } from "../source/scopes.js";
import {
  bare,
  contains,
  functionOf,
  hasBody,
  hasModifier,
  isThisOrSuper,
  keyOfName,
  visit,
} from "../source/syntax.js";
import { because, type Objection } from "./verdict.js";

export type Method = (ts.MethodDeclaration | ts.GetAccessorDeclaration) & {
  readonly parent: ts.ClassLikeDeclaration;
};

/** Whether a node is a method or a getter of a class, and has a body. */
export const isMethod = (ts: TypeScript, node: ts.Node): node is Method =>
  (ts.isMethodDeclaration(node) || ts.isGetAccessor(node)) &&
  ts.isClassLike(node.parent) &&
  node.body !== undefined;

/** Whether a node is a method or a getter that an interface or an abstract class only declares. */
export function isSignature(ts: TypeScript, node: ts.Node): node is ts.SignatureDeclaration {
  if (!ts.isMethodSignature(node) && !ts.isMethodDeclaration(node) && !ts.isGetAccessor(node)) {
    return false;
  }
  return ts.isInterfaceDeclaration(node.parent) || hasModifier(ts, node, ts.ModifierFlags.Abstract);
}

const usesThis = (ts: TypeScript, method: Method): boolean =>
  contains(method, (node) => isThisOrSuper(ts, node) && thisOwnerAt(ts, node) === method);

/** Why no mark of either kind would say anything useful about a method. */
export function objectionToMethod({ ts, members }: Context, method: Method): Objection | undefined {
  if (!usesThis(ts, method)) return because("no-this", method.name);
  return members.isPlaceholder(method) ? because("placeholder", method.name) : undefined;
}

/** The declarations that callers see of a function or a signature: its overloads, or itself. */
export function signaturesOf(ts: TypeScript, fn: ts.SignatureDeclaration): ts.Node[] {
  const key = keyOfName(ts, fn.name);
  const overloads: ts.Node[] = [];
  fn.parent.forEachChild((each) => {
    const isSame = each.kind === fn.kind && isNamedLike(ts, each as ts.SignatureDeclaration, fn);
    if (key !== undefined && isSame && !hasBody(ts, each)) overloads.push(each);
  });
  return overloads.length > 0 ? overloads : [fn];
}

function isNamedLike(ts: TypeScript, ...pair: ts.SignatureDeclaration[]): boolean {
  const [one, other] = pair.map(
    (it) => `${hasModifier(ts, it, ts.ModifierFlags.Static)} ${keyOfName(ts, it.name)}`,
  );
  return one === other;
}

/** The function that a statement exports, if it declares one and nothing else. */
export function exportedFunction({ ts, types }: Context, node: ts.Node): FunctionNode | undefined {
  if (ts.isExportAssignment(node)) return functionOf(ts, node);
  if (!node.parent || !(ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent))) {
    return undefined;
  }
  if (ts.isExpressionStatement(node)) return assignedToExports(ts, node.expression);
  const [declaration, ...others] = ts.isVariableStatement(node)
    ? node.declarationList.declarations
    : [node].filter(ts.isFunctionDeclaration);
  const fn = declaration && others.length === 0 ? functionOf(ts, declaration) : undefined;
  return fn && types.isExported(declaration!) ? fn : undefined;
}

/** The function in CommonJS's `exports.name = function () {}`. */
function assignedToExports(ts: TypeScript, expression: ts.Expression): FunctionNode | undefined {
  if (!ts.isBinaryExpression(expression) || !ts.isPropertyAccessExpression(expression.left)) {
    return undefined;
  }
  const isExport = /^(module\.exports(\.\w+)?|exports\.\w+)$/.test(expression.left.getText());
  const value = bare(ts, expression.right);
  return isExport && hasBody(ts, value) ? value : undefined;
}

export function methodsIn(ts: TypeScript, file: ts.SourceFile): Method[] {
  const methods: Method[] = [];
  visit(file, (node) => void (isMethod(ts, node) && methods.push(node)));
  return methods;
}
