import ts from "typescript";
import { filesIn, read } from "./repository";

/** The text of a string expression, with `…` for each part that is computed. */
function templateOf(node: ts.Node): string {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isBinaryExpression(node)) return templateOf(node.left) + templateOf(node.right);
  if (!ts.isTemplateExpression(node)) return "…";
  return [node.head, ...node.templateSpans.map((it) => it.literal)].map((it) => it.text).join("…");
}

function nodesIn(paths: RegExp): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  for (const path of filesIn("packages").filter((it) => paths.test(it))) {
    visit(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true));
  }
  return nodes;
}

const runTimeCalls = nodesIn(/^packages\/(core|readonly|lazy|invariant)\/src\/.*\.ts$/).filter(
  ts.isCallOrNewExpression,
);

/** The messages that the run-time packages give to `callee`, such as `console.warn`. */
export const messagesGivenTo = (callee: string): string[] =>
  runTimeCalls
    .filter((call) => call.expression.getText() === callee)
    .flatMap((call) => call.arguments?.slice(0, 1).map(templateOf) ?? [])
    .filter((message) => /\w+ \w+ \w+/.test(message));

/** The sentences in a rule's own file. Its page shows only some of the reports that it can make. */
export const messagesOfRule = (rule: string): string[] =>
  nodesIn(RegExp(`^packages/check/src/rules/(.*/)?${rule}\\.ts$`))
    .filter((node) => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node))
    .map(templateOf)
    .filter((message) => /(\w+ ){4}\w/.test(message));
