// How far an edit reaches.
import type ts from "typescript";
import { addTo, cached } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import { bodyEditOf, type BodyEdit } from "./body-edits.js";
import { nameOf } from "./functions.js";
import { isPlainModule, outwardFacts, reassignedNames } from "./outward-facts.js";
import { unitAround } from "./scopes.js";
import type { Source } from "./source.js";
import { surveyOf } from "./survey.js";
import { visit } from "./syntax.js";

/** What an edit means for the nodes of the program before it. */
export interface Change {
  /** Whether a walk of this unit may now go differently, even if all its callees are the same. */
  alters(unit: ts.Node): boolean;
  /** Whether a walk of this unit may have met nodes that the new program does not have. */
  reaches(unit: ts.Node): boolean;
  /** The same node in the new program. */
  twinOf(node: ts.Node): ts.Node | undefined;
}

function haveSameFiles(before: Source, after: Source): boolean {
  const describe = ({ program }: Source): string =>
    JSON.stringify([
      program.getCompilerOptions(),
      program.getSourceFiles().map((it) => it.fileName),
    ]);
  return before.ts === after.ts && describe(before) === describe(after);
}

/** By the name of each file, the files that import it. */
function importersIn({ ts, program, types }: Source): Map<string, ts.SourceFile[]> {
  const importers = new Map<string, ts.SourceFile[]>();
  for (const file of program.getSourceFiles()) {
    if (program.isSourceFileFromExternalLibrary(file) && file.isDeclarationFile) continue;
    for (const specifier of surveyOf(ts, file).specifiers) {
      const imported = types.declarationsNamed(specifier).map((each) => each.getSourceFile());
      for (const { fileName } of imported) addTo(importers, fileName, file);
    }
  }
  return importers;
}

/** The units of a file that use one of these names, and the nodes on the way up to them. */
function usersOf(ts: TypeScript, file: ts.SourceFile, names: readonly string[]): Set<ts.Node> {
  const users = new Set<ts.Node>();
  const present = new Set(names.filter((name) => file.text.includes(name)));
  if (present.size === 0) return users;
  visit(file, (node) => {
    const isName = ts.isMemberName(node) || ts.isStringLiteralLike(node);
    if (!isName || !present.has(node.text)) return;
    if (ts.isFunctionLike(node.parent) && node.parent.name === node) return;
    const unit = unitAround(ts, node);
    for (let each: ts.Node = node; each !== unit; each = each.parent) users.add(each.parent);
  });
  return users;
}

/** There is no answer if the edit may matter to any code at all. */
export function changeBetween(before: Source, after: Source): Change | undefined {
  if (!haveSameFiles(before, after)) return undefined;
  const { ts } = after;
  const oldOf = (file: ts.SourceFile): ts.SourceFile =>
    before.program.getSourceFile(file.fileName)!;
  const changed = after.program.getSourceFiles().filter((file) => file !== oldOf(file));
  const edits = new Map<ts.SourceFile, BodyEdit | undefined>(
    changed.map((file) => [oldOf(file), bodyEditOf(before, after, oldOf(file), file)]),
  );

  const importers = changed.length > 0 ? importersIn(after) : undefined;
  const withImporters = (files: readonly ts.SourceFile[]): ts.SourceFile[] => {
    const all = new Set(files);
    for (const { fileName } of all) for (const it of importers?.get(fileName) ?? []) all.add(it);
    return [...all];
  };
  const isPlain = (file: ts.SourceFile): boolean =>
    isPlainModule(ts, file) && isPlainModule(ts, oldOf(file));
  const tellsTheSame = (file: ts.SourceFile): boolean =>
    outwardFacts(before, oldOf(file)) === outwardFacts(after, file);

  // In these files, any name may have another type or meaning.
  const retyped = withImporters(changed.filter((file) => !edits.get(oldOf(file))));
  if (!retyped.every(isPlain) || ![...new Set([...changed, ...retyped])].every(tellsTheSame)) {
    return undefined;
  }
  const reached = withImporters(changed);
  const reachesAll = !reached.every(isPlain);
  const retypedFiles = new Set(retyped.map(oldOf));
  const reachedFiles = new Set(reached.map(oldOf));
  const isReached = (file: ts.SourceFile): boolean => reachesAll || reachedFiles.has(file);

  // A walk reads a little of a function without calling it, where it makes or names that function.
  const edited = [...edits.values()].flatMap((edit) => edit?.edited ?? []);
  const makers = edited.filter(ts.isExpression).map((fn) => unitAround(ts, fn));
  const altered = new Set<ts.Node>([...edited, ...makers]);
  const editedNames = edited.flatMap((fn) => nameOf(before, fn) ?? []);
  const reassigned = changed.flatMap((file) => reassignedNames(ts, oldOf(file), file));
  const usersIn = cached((file: ts.SourceFile) =>
    usersOf(ts, file, isReached(file) ? [...editedNames, ...reassigned] : reassigned),
  );

  function twinOf(node: ts.Node): ts.Node | undefined {
    const file = node.getSourceFile();
    return edits.has(file) ? edits.get(file)?.twins.get(node) : node;
  }
  function alters(unit: ts.Node): boolean {
    const file = unit.getSourceFile();
    return retypedFiles.has(file) || altered.has(unit) || !twinOf(unit) || usersIn(file).has(unit);
  }
  return { alters, reaches: (unit) => isReached(unit.getSourceFile()), twinOf };
}
