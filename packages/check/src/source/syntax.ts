import type ts from "typescript";
import type { TypeScript } from "../report.js";
import type { FunctionNode } from "../model/things.js";

/** Visits `root` and all below it in source order, without recursion. `false` skips a subtree. */
export function visit(root: ts.Node, each: (node: ts.Node) => boolean | void): void {
  const pending = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (each(node) === false) continue;
    node.forEachChild(collect);
    while (children.length > 0) pending.push(children.pop()!);
  }
}

export function contains(root: ts.Node, isWanted: (node: ts.Node) => boolean): boolean {
  let isFound = false;
  visit(root, (node) => {
    isFound ||= isWanted(node);
    return !isFound;
  });
  return isFound;
}

/** The expression inside any parentheses, casts and non-null assertions. */
export function bare(ts: TypeScript, expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (
    ts.isParenthesizedExpression(inner) ||
    ts.isAssertionExpression(inner) ||
    ts.isNonNullExpression(inner) ||
    ts.isSatisfiesExpression(inner) ||
    ts.isExpressionWithTypeArguments(inner)
  ) {
    inner = inner.expression;
  }
  return inner;
}

export const hasBody = (ts: TypeScript, node: ts.Node): node is FunctionNode =>
  ts.isFunctionLike(node) && "body" in node && node.body !== undefined;

export const hasModifier = (
  ts: TypeScript,
  node: ts.Declaration,
  flag: ts.ModifierFlags,
): boolean => (ts.getCombinedModifierFlags(node) & flag) !== 0;

export const isStatic = (ts: TypeScript, node: ts.Declaration): boolean =>
  hasModifier(ts, node, ts.ModifierFlags.Static);

export const isConstant = (ts: TypeScript, node: ts.Node): node is ts.VariableDeclaration =>
  ts.isVariableDeclaration(node) && (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;

export type Assignment = ts.AssignmentExpression<ts.AssignmentOperatorToken>;

export const isAssignment = (ts: TypeScript, node: ts.Node): node is Assignment =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

export const isAccess = (ts: TypeScript, node: ts.Node): node is ts.AccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

export const isThisOrSuper = (ts: TypeScript, node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword;

/** The function that a declaration is, or is initialised with. */
export function functionOf(ts: TypeScript, declaration: ts.Node): FunctionNode | undefined {
  if (hasBody(ts, declaration)) return declaration;
  let initializer: ts.Expression | undefined;
  if (ts.isExportAssignment(declaration)) initializer = declaration.expression;
  else if (ts.isPropertyDeclaration(declaration) || ts.isPropertyAssignment(declaration)) {
    initializer = declaration.initializer;
  } else if (isConstant(ts, declaration)) initializer = declaration.initializer;
  else {
    // JavaScript declares a method or an export by assigning it.
    const whole = ts.isPropertyAccessExpression(declaration) ? declaration.parent : declaration;
    if (isAssignment(ts, whole)) initializer = whole.right;
  }
  const inner = initializer && bare(ts, initializer);
  return inner && hasBody(ts, inner) ? inner : undefined;
}

/** Whether a declaration stands at the top of a file or a namespace. */
export function isTopLevel(ts: TypeScript, declaration: ts.Node): boolean {
  const whole = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  const isVariable = ts.isVariableDeclaration(whole) && !ts.isCatchClause(whole.parent);
  const { parent } = isVariable ? whole.parent.parent : whole;
  return !parent || ts.isSourceFile(parent) || ts.isModuleBlock(parent);
}

/** Whether `node` lies within `outer`, and is not `outer` itself. */
export const isInside = (node: ts.Node, outer: ts.Node): boolean =>
  node !== outer &&
  node.pos >= outer.pos &&
  node.end <= outer.end &&
  node.getSourceFile() === outer.getSourceFile();

/** A function's parameters, without the one that only gives `this` a type. */
export const parametersOf = (
  ts: TypeScript,
  fn: ts.SignatureDeclaration,
): ts.ParameterDeclaration[] =>
  fn.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");

/** The field that a function is the value of, or else the function. */
export function memberOfFunction(ts: TypeScript, fn: ts.Node): ts.NamedDeclaration {
  const holder = outermost(ts, fn).parent;
  return holder && ts.isPropertyDeclaration(holder) ? holder : (fn as ts.NamedDeclaration);
}

/** An expression with the parentheses, casts and non-null assertions around it. */
export function outermost(ts: TypeScript, node: ts.Node): ts.Node {
  let outer = node;
  while (outer.parent && ts.isExpression(outer.parent) && bare(ts, outer.parent) === node) {
    outer = outer.parent;
  }
  return outer;
}

/** Whether a cast stands around an expression, or around the object that it is a part of. */
export function isCast(ts: TypeScript, expression: ts.Expression): boolean {
  for (let node: ts.Node = expression; ; node = (node as ts.AccessExpression).expression) {
    if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return true;
    const isWrapper = ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node);
    if (ts.isParenthesizedExpression(node) && ts.getJSDocTypeTag(node)) return true;
    if (!isWrapper && !isAccess(ts, node)) return false;
  }
}

export function constructorOf(
  ts: TypeScript,
  owner: ts.ClassLikeDeclaration,
): ts.ConstructorDeclaration | undefined {
  return owner.members.filter(ts.isConstructorDeclaration).find((each) => hasBody(ts, each));
}

export const extendsClause = (
  ts: TypeScript,
  owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
): ts.HeritageClause | undefined =>
  owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);

/** The key that an expression in brackets stands for, as `0` or `[Symbol.iterator]`. */
export function literalKey(ts: TypeScript, expression: ts.Expression): string | undefined {
  const inner = bare(ts, expression);
  if (ts.isStringLiteralLike(inner) || ts.isNumericLiteral(inner)) return inner.text;
  if (!ts.isPropertyAccessExpression(inner) || !ts.isIdentifier(inner.expression)) return undefined;
  return inner.expression.text === "Symbol" ? `[Symbol.${inner.name.text}]` : undefined;
}

export function keyOfName(ts: TypeScript, name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  if (ts.isComputedPropertyName(name)) return literalKey(ts, name.expression);
  return ts.isMemberName(name) || ts.isLiteralExpression(name) ? name.text : undefined;
}

/** The class that declares a member, or a parameter property. */
export function classOf(ts: TypeScript, member: ts.Node): ts.ClassLikeDeclaration | undefined {
  const parent = ts.isParameter(member) ? member.parent.parent : member.parent;
  return parent && ts.isClassLike(parent) ? parent : undefined;
}

/** The member of a class in which a node stands. */
export const enclosingMember = (ts: TypeScript, node: ts.Node): ts.ClassElement | undefined =>
  ts.findAncestor(
    node,
    (each): each is ts.ClassElement => ts.isClassElement(each) && ts.isClassLike(each.parent),
  );

/** A member as `Class.member`, for messages. */
export function memberName(ts: TypeScript, member: ts.NamedDeclaration): string {
  const key = keyOfName(ts, member.name) ?? member.name?.getText() ?? "constructor";
  const owner = ts.isInterfaceDeclaration(member.parent) ? member.parent : classOf(ts, member);
  if (!owner) return key;
  const className = ts.getNameOfDeclaration(owner)?.getText() ?? "default";
  return key.startsWith("[") ? className + key : `${className}.${key}`;
}

/** The name by which a function or a signature is known, for messages. */
export function functionName(ts: TypeScript, fn: ts.Node): string {
  const isMember = ts.isClassElement(fn) || (ts.isTypeElement(fn) && fn.name !== undefined);
  if (isMember) return memberName(ts, fn);
  const holder = outermost(ts, fn).parent;
  if (ts.isPropertyDeclaration(holder) || ts.isPropertySignature(holder)) {
    return memberName(ts, holder);
  }
  const name = ts.isTypeAliasDeclaration(holder)
    ? holder.name
    : ts.getNameOfDeclaration(fn as ts.Declaration);
  return name?.getText() ?? "this function";
}
