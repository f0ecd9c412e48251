// Whether a member's text shows that it needs the real object, as a view asks before it runs one.
import type ts from "typescript";
import type { Source } from "./source.js";
import { bare, classOf, contains, isInside, isStatic, keyOfName } from "./syntax.js";

/** Whether it uses a `#private` member of an instance. A static one is no state of an object. */
function usesPrivateState({ ts }: Source, member: ts.Node): boolean {
  const isOfInstance = (name: ts.PrivateIdentifier): boolean => {
    const declares = (each: ts.ClassElement): boolean => keyOfName(ts, each.name) === name.text;
    const owner = ts.findAncestor(name, (it) => ts.isClassLike(it) && it.members.some(declares));
    const declaration = owner && ts.isClassLike(owner) && owner.members.find(declares);
    return !!declaration && !isStatic(ts, declaration) && !isInside(declaration, member);
  };
  const body = (member as ts.FunctionLikeDeclaration).body ?? member;
  return contains(body, (node) => ts.isPrivateIdentifier(node) && isOfInstance(node));
}

/** The variable outside a member in which `node` looks up `this`, as `secrets.get(this)` does. */
function mapKeyedByThis(source: Source, member: ts.Node, node: ts.Node): ts.Node | undefined {
  const { ts, types } = source;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
  const { expression: map, name } = node.expression;
  const [key] = node.arguments;
  if (!key || bare(ts, key).kind !== ts.SyntaxKind.ThisKeyword || !ts.isIdentifier(map)) return;
  const isLocal = types.declarationsOf(map).some((each) => isInside(each, member));
  return ["get", "set", "has"].includes(name.text) && !isLocal ? map : undefined;
}

/** Whether it is sure to use state that a proxy lacks: `#private`, or in a WeakMap keyed by `this`. */
export function usesHiddenState(source: Source, member: ts.Node): boolean {
  const isInWeakMap = (node: ts.Node): boolean => {
    const map = mapKeyedByThis(source, member, node);
    return map !== undefined && source.types.of(map).isPlatform(/^WeakMap$/);
  };
  return usesPrivateState(source, member) || contains(member, isInWeakMap);
}

/** The same, or it looks `this` up in any map, or reads a built-in through `super`. */
export function needsSource(source: Source, member: ts.Node): boolean {
  const { ts, types, members, platform } = source;
  const isKeyedByThis = (node: ts.Node): boolean =>
    mapKeyedByThis(source, member, node) !== undefined;
  const passesProxy = (node: ts.Node): boolean => {
    if (!ts.isPropertyAccessExpression(node)) return false;
    if (node.expression.kind !== ts.SyntaxKind.SuperKeyword) return false;
    const inherited = members.exactlyOf(types.of(node.expression))(node.name.text);
    // The methods of arrays and of plain objects work on a proxy.
    const isNative = (each: ts.Node): boolean =>
      platform.declares(each) && !/^(Array|Object|Error)$/.test(platform.ownerOf(each));
    const isAbove = (each: ts.Node): boolean => classOf(ts, each) !== classOf(ts, member);
    return (
      inherited.declarations.some(isNative) ||
      [...inherited.functions, ...inherited.getters].some(
        (each) => isAbove(each) && needsSource(source, each),
      )
    );
  };
  return (
    usesPrivateState(source, member) ||
    contains(member, (node) => isKeyedByThis(node) || passesProxy(node))
  );
}
