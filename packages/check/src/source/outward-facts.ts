// What a file tells code that need not import it. `Survey` lists the ways in which it can.
import type ts from "typescript";
import { addTo } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import { assignedNamesIn } from "./scopes.js";
import type { Source } from "./source.js";
import { surveyOf } from "./survey.js";
import { functionOf, keyOfName } from "./syntax.js";
import { tagsOf } from "./tags.js";

const nameOf = (ts: TypeScript, node: ts.Node | undefined): string =>
  keyOfName(ts, (node as ts.NamedDeclaration | undefined)?.name) ?? "";

const textsOf = (nodes: readonly ts.Node[] = []): string => nodes.map((it) => it.getText()).join();

/** Whether a file declares nothing globally, nor in another module. */
export const isPlainModule = (ts: TypeScript, file: ts.SourceFile): boolean =>
  ts.isExternalModule(file) &&
  !file.isDeclarationFile &&
  !file.statements.some(
    (node) =>
      ts.isModuleDeclaration(node) &&
      (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0),
  );

/** What a member is to the callers of one that it overrides. They learn of its body by its summary. */
function describeMember({ ts, members }: Source, member: ts.ClassElement): string {
  if (ts.isConstructorDeclaration(member)) return textsOf(member.parameters);
  const fn = functionOf(ts, member);
  const form = fn ? members.isPlaceholder(fn) : member.getText();
  return [nameOf(ts, member), member.kind, ts.getCombinedModifierFlags(member), form].join(" ");
}

function describeHeir(source: Source, heir: ts.Node): string {
  const { ts, lineage } = source;
  const parents = lineage.parentsOf(heir).map((it) => it.getSourceFile().fileName + nameOf(ts, it));
  // It may implement an interface with a member that it inherits.
  const members = lineage
    .lineOf(heir)
    .filter(ts.isClassLike)
    .filter((owner) => !owner.getSourceFile().isDeclarationFile)
    .flatMap((owner) => owner.members.map((member) => describeMember(source, member)));
  return [nameOf(ts, heir), ...parents, ...members].join();
}

/** Its imports, overrides, accessors and marks, as a text that changes if any of them does. */
export function outwardFacts(source: Source, file: ts.SourceFile): string {
  const { ts } = source;
  const { heirs, accessors, decorated, tagged, definitions, specifiers } = surveyOf(ts, file);
  const isImportOrExport = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
  const decoratorsOf = (node: ts.Node): string =>
    textsOf(ts.getDecorators(node as ts.HasDecorators));
  return [
    textsOf(file.statements.filter(isImportOrExport)),
    textsOf(specifiers),
    ...heirs.map((heir) => describeHeir(source, heir)),
    ...accessors.map((node) => `${node.kind} ${nameOf(ts, node)}`),
    ...decorated
      .filter((node) => !ts.isFunctionLike(node))
      .map((node) => `${nameOf(ts, node)} ${decoratorsOf(node)}`),
    ...tagged.map((node) => `${nameOf(ts, node)} ${tagsOf(ts, node).map(({ name }) => name)}`),
    textsOf(definitions.filter((call) => source.imports.of(call.expression))),
  ].join("\n");
}

function assignmentsIn(ts: TypeScript, file: ts.SourceFile): Map<string, string[]> {
  const byName = new Map<string, string[]>();
  for (const name of assignedNamesIn(ts, file)) addTo(byName, name, "variable");
  for (const { name, parent } of surveyOf(ts, file).assignments) {
    const owner = nameOf(ts, ts.findAncestor(parent, ts.isClassLike));
    addTo(byName, name.text, `${owner} ${parent.getText(file)}`);
  }
  return byName;
}

/** The properties and variables that two versions of a file do not assign alike. */
export function reassignedNames(ts: TypeScript, old: ts.SourceFile, file: ts.SourceFile): string[] {
  const [older, newer] = [assignmentsIn(ts, old), assignmentsIn(ts, file)];
  return [...older.keys(), ...newer.keys()].filter(
    (name) => older.get(name)?.join("\n") !== newer.get(name)?.join("\n"),
  );
}
