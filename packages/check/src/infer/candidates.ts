import type ts from "typescript";
import type { Project } from "../analysis/project/project.js";
import { contains, isStatic, keyOfName } from "../analysis/project/syntax.js";
import { parametersOf } from "../analysis/walk/guards.js";
import { placeBeyondLegacy } from "../rules/effective-decorator.js";

export type Candidate = (ts.MethodDeclaration | ts.GetAccessorDeclaration) & {
  readonly parent: ts.ClassLikeDeclaration;
};

/** Whether a node is an unmarked instance method or getter on which a decorator can safely go. */
export function isCandidate(project: Project, node: ts.Node): node is Candidate {
  const { ts, marks, members } = project;
  if (!ts.isMethodDeclaration(node) && !ts.isGetAccessorDeclaration(node)) return false;
  if (!ts.isClassLike(node.parent) || !node.body || isStatic(ts, node)) return false;
  const isDecorated = (ts.getDecorators(node)?.length ?? 0) > 0;
  const hasOwnThis = parametersOf(project, node).length < node.parameters.length;
  const isSettled = marks.ofClass(node.parent).constness !== undefined;
  if (isDecorated || hasOwnThis || isSettled || members.isPlaceholder(node)) return false;
  return compilerAllows(project, node, node.parent);
}

function compilerAllows(
  { ts, program, types }: Project,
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
    const declarations = ts.isTypeReferenceNode(node)
      ? types.checker.getSymbolAtLocation(node.typeName)?.declarations
      : [];
    return (declarations ?? []).some(
      (each) => !types.isLanguage(each) && !ts.isTypeParameterDeclaration(each),
    );
  };
  const signature = [member, ...member.parameters, ...(setter?.parameters ?? [])].map(
    ({ type }) => type,
  );
  return !emitDecoratorMetadata || !signature.some((type) => type && contains(type, namesOwnType));
}
