import ts from "typescript";
import type { Dialect } from "../../src/runner/dialect";
import { runInNode } from "./run-in-node";

/** What a comment says that its statement prints or throws. */
export interface Claim {
  readonly statement: ts.Node;
  readonly firstLine: number;
  readonly lastLine: number;
  readonly text: string;
  readonly isThrow: boolean;
}

const THROWS = /^(throws\b:? ?|(?=\w*Error\b))/;

export function claimsIn(source: string): Claim[] {
  const file = ts.createSourceFile("block.ts", source, ts.ScriptTarget.Latest, true);
  const lineAt = (at: number): number => file.getLineAndCharacterOfPosition(at).line + 1;
  const claims: Claim[] = [];
  const visit = (statement: ts.Node): void => {
    statement.forEachChild(visit);
    if (!ts.isExpressionStatement(statement) && !ts.isClassDeclaration(statement)) return;
    const [, beside, below] =
      /^ *\/\/(.*)|^((?:\n *\/\/(?! @ts-).*)+)/.exec(source.slice(statement.end)) ?? [];
    const text = (beside ?? below?.replaceAll(/\n *\/\//g, " "))?.trim();
    if (text === undefined) return;
    const isThrow = !statement.getText().startsWith("console.");
    if (isThrow && !THROWS.test(text)) return;
    claims.push({
      statement,
      firstLine: lineAt(statement.getStart()),
      lastLine: lineAt(statement.end),
      text: isThrow ? text.replace(THROWS, "") : text,
      isThrow,
    });
  };
  visit(file);
  return claims;
}

/** Lets the program go on after each statement that is said to throw. No line moves. */
function catchingThrows(source: string, claims: Claim[]): string {
  const edits = claims
    .filter(({ isThrow }) => isThrow)
    .flatMap(({ statement }) => [
      { at: statement.getStart(), text: "try { " },
      { at: statement.end, text: " } catch (thrown) { console.error(thrown); }" },
    ])
    .sort((a, b) => b.at - a.at);
  return edits.reduce((all, { at, text }) => all.slice(0, at) + text + all.slice(at), source);
}

const squash = (text: string): string => text.replaceAll(/\s+/g, " ").trim();

function holds({ text, isThrow }: Claim, actual: string): boolean {
  const pattern = squash(text)
    .replaceAll(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replaceAll(/ ?… ?/g, ".*");
  return RegExp(`^${pattern}${isThrow ? "" : "$"}`).test(squash(actual));
}

/** Runs a block, and lists each way in which it does not do what its comments say. */
export async function surprisesIn(source: string, dialect: Dialect): Promise<string[]> {
  const claims = claimsIn(source);
  const unclaimed = new Set(await runInNode(catchingThrows(source, claims), dialect));
  const surprises = claims.flatMap((claim) => {
    const printed = [...unclaimed].filter(
      ({ printedOn = 0, kind }) =>
        printedOn >= claim.firstLine &&
        printedOn <= claim.lastLine &&
        (claim.isThrow ? kind === "error" : true),
    );
    printed.forEach((entry) => unclaimed.delete(entry));
    const actual = printed.map(({ text }) => text).join(" ");
    if (printed.length && holds(claim, actual)) return [];
    return [`line ${claim.lastLine} says "${claim.text}" but gave "${actual}"`];
  });
  const unexpected = [...unclaimed].filter(
    ({ isUncaught, kind, text }) =>
      isUncaught || (kind === "warning" && text.startsWith("constguard:")),
  );
  return [...surprises, ...unexpected.map(({ line, text }) => `line ${line}: ${text}`)];
}
