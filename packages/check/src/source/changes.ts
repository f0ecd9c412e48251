// How far an edit reaches.
import type ts from "typescript";
import { addTo } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import type { Source } from "./source.js";
import { surveyOf } from "./survey.js";
import { keyOfName } from "./syntax.js";
import { tagsOf } from "./tags.js";

/**
 * The names of the files that have changed, and of those that import them at any remove. There is
 * no answer if the edit may matter to a file that does not import it.
 */
export function affectedFiles(before: Source, after: Source): Set<string> | undefined {
  const { ts, program, types } = after;
  const [older, files] = [before.program.getSourceFiles(), program.getSourceFiles()];
  const optionsOf = (source: Source): string => JSON.stringify(source.program.getCompilerOptions());
  const areSameFiles =
    older.length === files.length &&
    files.every((file, at) => file.fileName === older[at]!.fileName);
  if (before.ts !== ts || !areSameFiles || optionsOf(before) !== optionsOf(after)) return undefined;

  const affected = new Set<string>();
  for (const [at, file] of files.entries()) {
    const old = older[at]!;
    if (file === old) continue;
    const isSelfContained = [old, file].every((each) => isPlainModule(ts, each));
    if (!isSelfContained || outwardFacts(ts, old) !== outwardFacts(ts, file)) return undefined;
    affected.add(file.fileName);
  }
  const importers = new Map<string, string[]>();
  for (const file of affected.size > 0 ? files : []) {
    if (program.isSourceFileFromExternalLibrary(file) && file.isDeclarationFile) continue;
    for (const specifier of surveyOf(ts, file).specifiers) {
      const imported = types.declarationsNamed(specifier).map((each) => each.getSourceFile());
      for (const { fileName } of imported) addTo(importers, fileName, file.fileName);
    }
  }
  for (const name of affected)
    for (const importer of importers.get(name) ?? []) affected.add(importer);
  const isReached = (file: ts.SourceFile): boolean => affected.has(file.fileName);
  return files.filter(isReached).every((file) => isPlainModule(ts, file)) ? affected : undefined;
}

/** Whether a file declares nothing globally, nor in another module. */
const isPlainModule = (ts: TypeScript, file: ts.SourceFile): boolean =>
  ts.isExternalModule(file) &&
  !file.isDeclarationFile &&
  !file.statements.some(
    (node) =>
      ts.isModuleDeclaration(node) &&
      (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0),
  );

/** What a file tells the code that it imports: its overrides, assignments to fields, and marks. */
function outwardFacts(ts: TypeScript, file: ts.SourceFile): string {
  const { heirs, assignments, decorated, tagged, definitions } = surveyOf(ts, file);
  const nameOf = (node: ts.Node): string => keyOfName(ts, (node as ts.NamedDeclaration).name) ?? "";
  const textsOf = (nodes: readonly ts.Node[] = []): string =>
    nodes.map((it) => it.getText()).join();
  const isForeign = (target: ts.PropertyAccessExpression): boolean =>
    target.expression.kind !== ts.SyntaxKind.ThisKeyword ||
    ts.findAncestor(target, ts.isClassLike)?.heritageClauses !== undefined;
  const facts = [
    textsOf(
      file.statements.filter((it) => ts.isImportDeclaration(it) || ts.isExportDeclaration(it)),
    ),
    ...heirs.map(
      (heir) =>
        `${nameOf(heir)} ${textsOf(heir.heritageClauses)} ` +
        [...heir.members].map((member) => `${member.kind} ${nameOf(member)}`).join(),
    ),
    ...assignments.filter(isForeign).map(({ parent }) => parent.getText()),
    ...decorated.flatMap((node) =>
      ts.isFunctionLike(node)
        ? []
        : `${nameOf(node)} ${textsOf(ts.getDecorators(node as ts.HasDecorators))}`,
    ),
    ...tagged.map((node) => `${nameOf(node)} ${tagsOf(ts, node).map(({ name }) => name)}`),
    ...definitions
      .filter((call) => ts.isObjectLiteralExpression(call.arguments[1]!))
      .map((it) => it.getText()),
  ];
  return [...new Set(facts)].join("\n");
}
