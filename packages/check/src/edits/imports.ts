import type ts from "typescript";
import type { TextEdit, TypeScript } from "../report.js";
import { appendNames, importedBy, insertImport, styleOf } from "./import-statements.js";
import { namesIn } from "./names.js";
import { isReadonlyPackage, specifierFor } from "./specifier.js";

export interface Imports {
  /** What the file is to call each export, by the name under which it is exported. */
  readonly names: ReadonlyMap<string, string>;
  /** Empty if the file imports them all already. */
  readonly edits: TextEdit[];
}

type Binding = ts.NamedImportBindings | ts.ImportEqualsDeclaration;

/** The file's imports of values from `@constguard/readonly`. */
function bindingsIn(ts: TypeScript, file: ts.SourceFile): Binding[] {
  return file.statements.flatMap((statement): Binding[] => {
    if (!isReadonlyPackage(importedBy(ts, statement)?.text ?? "")) return [];
    if (ts.isImportEqualsDeclaration(statement)) return statement.isTypeOnly ? [] : [statement];
    const clause = (statement as ts.ImportDeclaration).importClause;
    return clause?.namedBindings && !clause.isTypeOnly ? [clause.namedBindings] : [];
  });
}

function existingName(ts: TypeScript, file: ts.SourceFile, exportName: string): string | undefined {
  const { isShadowed } = namesIn(ts, file);
  for (const binding of bindingsIn(ts, file)) {
    if (!ts.isNamedImports(binding)) {
      if (!isShadowed(binding.name.text)) return `${binding.name.text}.${exportName}`;
      continue;
    }
    for (const { isTypeOnly, propertyName, name } of binding.elements) {
      const isWanted = !isTypeOnly && (propertyName ?? name).text === exportName;
      if (isWanted && !isShadowed(name.text)) return name.text;
    }
  }
  return undefined;
}

/** Whether the file is written as `import x = require()` and `export =`, and so may allow no other. */
function usesRequire(ts: TypeScript, file: ts.SourceFile): boolean {
  const isCommonJs = (statement: ts.Statement): boolean =>
    ts.isExportAssignment(statement)
      ? statement.isExportEquals === true
      : importedBy(ts, statement) !== undefined;
  const importsValues = (statement: ts.Statement): boolean =>
    ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly;
  const statements = file.statements.filter(
    (statement) => !ts.isImportDeclaration(statement) || importsValues(statement),
  );
  return !statements.some(importsValues) && statements.some(isCommonJs);
}

function addImports(ts: TypeScript, file: ts.SourceFile, exportNames: readonly string[]): Imports {
  const { unused } = namesIn(ts, file);
  const names = new Map(exportNames.map((name) => [name, unused(name)]));
  const elements = [...names].map(([name, local]) =>
    name === local ? name : `${name} as ${local}`,
  );
  const list = bindingsIn(ts, file).find(ts.isNamedImports);
  if (list) return { names, edits: [appendNames(file, list, elements)] };

  const imported = file.statements.flatMap((statement) => importedBy(ts, statement)?.text ?? []);
  const { quote, semicolon } = styleOf(ts, file);
  const module = quote + specifierFor(ts, file, imported) + quote;
  if (!usesRequire(ts, file)) {
    const statement = `import { ${elements.join(", ")} } from ${module}${semicolon}`;
    return { names, edits: [insertImport(ts, file, statement)] };
  }
  const whole = unused("guards");
  return {
    names: new Map(exportNames.map((name) => [name, `${whole}.${name}`])),
    edits: [insertImport(ts, file, `import ${whole} = require(${module})${semicolon}`)],
  };
}

/** Makes exports of `@constguard/readonly` usable everywhere in `file`, with one import at most. */
export function importsOf(
  ts: TypeScript,
  file: ts.SourceFile,
  exportNames: Iterable<string>,
): Imports {
  const names = new Map<string, string>();
  const missing: string[] = [];
  for (const exportName of [...new Set(exportNames)].sort()) {
    const name = existingName(ts, file, exportName);
    if (name) names.set(exportName, name);
    else missing.push(exportName);
  }
  if (missing.length === 0) return { names, edits: [] };
  const added = addImports(ts, file, missing);
  return { names: new Map([...names, ...added.names]), edits: added.edits };
}

/** What `file` is to call one export of `@constguard/readonly`, and the edits that import it. */
export function importOf(
  ts: TypeScript,
  file: ts.SourceFile,
  exportName: string,
): { name: string; edits: TextEdit[] } {
  const { names, edits } = importsOf(ts, file, [exportName]);
  return { name: names.get(exportName)!, edits };
}
