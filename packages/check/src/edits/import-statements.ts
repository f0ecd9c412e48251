import type ts from "typescript";
import type { TextEdit, TypeScript } from "../report.js";
import { endWithComments, insertion, lineEndAt, separatorAt } from "./layout.js";
import { nodesIn } from "./nodes.js";

/** The module that a statement imports, if it is an import. */
export function importedBy(ts: TypeScript, statement: ts.Statement): ts.StringLiteral | undefined {
  let specifier: ts.Expression | undefined;
  if (ts.isImportDeclaration(statement)) specifier = statement.moduleSpecifier;
  if (ts.isImportEqualsDeclaration(statement)) {
    const reference = statement.moduleReference;
    if (ts.isExternalModuleReference(reference)) specifier = reference.expression;
  }
  return specifier && ts.isStringLiteral(specifier) ? specifier : undefined;
}

function firstString(ts: TypeScript, file: ts.SourceFile): ts.Node | undefined {
  return nodesIn(ts, file).find((it) => ts.isStringLiteral(it) && !ts.isJsxAttribute(it.parent));
}

/** The quotes and semicolons that a new import should have to look like the rest of the file. */
export function styleOf(ts: TypeScript, file: ts.SourceFile): { quote: string; semicolon: string } {
  const firstImport = file.statements.find((statement) => importedBy(ts, statement));
  const string = firstImport ? importedBy(ts, firstImport) : firstString(ts, file);
  const members = file.statements.filter(ts.isClassDeclaration).flatMap((it) => [...it.members]);
  const statement =
    firstImport ??
    file.statements.find(ts.isVariableStatement) ??
    members.find(ts.isPropertyDeclaration);
  return {
    quote: string?.getText(file).charAt(0) ?? '"',
    semicolon: !statement || statement.getText(file).endsWith(";") ? ";" : "",
  };
}

/** Adds `names` to the end of `{ a, b }`, on lines of their own if its last name has one. */
export function appendNames(
  file: ts.SourceFile,
  list: ts.NamedImports,
  names: readonly string[],
): TextEdit {
  const last = list.elements.at(-1);
  if (!last) return insertion(list.getStart(file) + 1, ` ${names.join(", ")} `);
  const separator = separatorAt(file, last.getStart(file));
  const hasComment = file.text.slice(last.end, list.end).includes("/");
  // After the last name, the new ones would come between that name and its comment.
  if (hasComment) {
    const first = list.elements[0]!.getFullStart();
    return insertion(first, names.map((name) => `${separator}${name},`).join(""));
  }
  return insertion(last.end, names.map((name) => `,${separator}${name}`).join(""));
}

/** Matches a comment that counts only at the top of a file, or that speaks for the whole file. */
const fileComment =
  /^\/\/\/\s*<|^\/\*!|@(ts-(no)?check|jsx|license|file|module)|eslint-disable(?!-)|copyright/i;

/** Where `statement` begins, with the comments that are about it rather than about the file. */
function startWithComments(ts: TypeScript, file: ts.SourceFile, statement: ts.Statement): number {
  const comments = ts.getLeadingCommentRanges(file.text, statement.getFullStart()) ?? [];
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  let start = statement.getStart(file);
  for (const comment of comments.reverse()) {
    const isDetached = lineOf(start) - lineOf(comment.end) > 1;
    if (isDetached || fileComment.test(file.text.slice(comment.pos, comment.end))) break;
    start = comment.pos;
  }
  return start;
}

/** Puts `text` below the imports and directives that open the file, or else above its code. */
export function insertImport(ts: TypeScript, file: ts.SourceFile, text: string): TextEdit {
  const isOpening = (statement: ts.Statement): boolean =>
    importedBy(ts, statement) !== undefined ||
    (ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression));
  const firstCode = file.statements.find((statement) => !isOpening(statement));
  const last = file.statements.filter((it) => !firstCode || it.end <= firstCode.pos).at(-1);
  if (last) {
    const end = endWithComments(ts, last);
    return insertion(end, lineEndAt(file, end) + text);
  }
  const start = firstCode ? startWithComments(ts, file, firstCode) : file.end;
  return insertion(start, text + lineEndAt(file, start).repeat(2));
}
