import type ts from "typescript";
import type { Context } from "../contracts/book.js";
import { contains, isStatic, keyOfName, parametersOf } from "../source/syntax.js";
import { placeBeyondLegacy } from "../rules/effective-decorator.js";

export type Candidate = (ts.MethodDeclaration | ts.GetAccessorDeclaration) & {
  readonly parent: ts.ClassLikeDeclaration;
};

/** Whether a node is an unmarked instance method or getter on which a decorator can safely go. */
export function isCandidate(context: Context, node: ts.Node): node is Candidate {
  const { ts, marks, members } = context;
  if (!ts.isMethodDeclaration(node) && !ts.isGetAccessorDeclaration(node)) return false;
  if (!ts.isClassLike(node.parent) || !node.body || isStatic(ts, node)) return false;
  const isDecorated = (ts.getDecorators(node)?.length ?? 0) > 0;
  const hasOwnThis = parametersOf(ts, node).length < node.parameters.length;
  const isSettled =
    (marks.ofClass(node.parent).seal ?? marks.ofClass(node.parent).freedom) !== undefined;
  if (isDecorated || hasOwnThis || isSettled || members.isPlaceholder(node)) return false;
  return compilerAllows(context, node, node.parent);
}

function compilerAllows(
  { ts, program, types, platform }: Context,
  member: ts.MethodDeclaration | ts.GetAccessorDeclaration,
  owner: ts.ClassLikeDeclaration,
): boolean {
  const { experimentalDecorators, emitDecoratorMetadata } = program.getCompilerOptions();
  if (!/\.[cm]?tsx?$/.test(member.getSourceFile().fileName)) return false;
  if (!experimentalDecorators) return true;
  if (placeBeyondLegacy(ts, member) !== undefined) return false;
  const key = keyOfName(ts, member.name);
  const setter = owner.members
    .filter(ts.isSetAccessor)
    .find((each) => keyOfName(ts, each.name) === key);
  // Legacy decorators go on only one accessor of a pair.
  if (setter && ts.getDecorators(setter)) return false;
  // Metadata turns a type in the signature into a value, which may not be loaded yet.
  const namesOwnType = (node: ts.Node): boolean => {
    const declarations = ts.isTypeReferenceNode(node) ? types.declarationsNamed(node.typeName) : [];
    return declarations.some(
      (each) => !platform.isLanguage(each) && !ts.isTypeParameterDeclaration(each),
    );
  };
  const signature = [member, ...member.parameters, ...(setter?.parameters ?? [])].map(
    ({ type }) => type,
  );
  return !emitDecoratorMetadata || !signature.some((type) => type && contains(type, namesOwnType));
}
