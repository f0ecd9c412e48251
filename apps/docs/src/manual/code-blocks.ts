import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import ts from "typescript";
import { dialects, type Dialect } from "../runner/dialect";
import { filesIn, read } from "./repository";

export interface CodeBlock {
  /** The file and the line of the opening fence. */
  readonly place: string;
  readonly source: string;
  readonly dialects: readonly Dialect[];
  /** The words after the language, on the opening fence. */
  readonly flags?: readonly string[];
  /** The nearest heading above it. */
  readonly heading?: string;
}

function blocksIn(path: string, node: Nodes, heading?: string): CodeBlock[] {
  if ("children" in node) {
    return node.children.flatMap((child) => {
      if (child.type === "heading")
        heading = child.children.find((it) => it.type === "text")?.value;
      return blocksIn(path, child, heading);
    });
  }
  if (node.type !== "code" || !["ts", "typescript"].includes(node.lang ?? "")) return [];
  const flags = node.meta?.split(" ") ?? [];
  const only = dialects.filter((dialect) => flags.includes(dialect));
  const place = `${path}:${node.position!.start.line}`;
  return [{ place, source: node.value, dialects: only.length ? only : dialects, flags, heading }];
}

const exportsByPackage = ["readonly", "lazy", "invariant"].map((name) => {
  const text = read(`packages/${name}/src/index.ts`);
  const names = ts
    .createSourceFile("index.ts", text, ts.ScriptTarget.Latest)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause as ts.NamedExports).elements)
    .map((element) => element.name.text);
  return { from: `@constguard/${name}`, names };
});

/** Imports the exports that a doc comment's example uses, on the example's own first line. */
function withImports(block: CodeBlock): CodeBlock {
  const source = exportsByPackage.reduce((text, { from, names }) => {
    const isUsed = (name: string): boolean => RegExp(`\\b${name}\\b`).test(text);
    const isBound = (name: string): boolean =>
      RegExp(`(import \\{[^}]*|const |class |function )\\b${name}\\b`).test(text);
    const wanted = names.filter((name) => isUsed(name) && !isBound(name));
    return wanted.length ? `import { ${wanted.join(", ")} } from "${from}"; ${text}` : text;
  }, block.source);
  return { ...block, source };
}

/** The doc comments of a source file as Markdown, each line where it was. */
const docCommentsOf = (path: string): string =>
  read(path)
    .split("\n")
    .map((line) => /^\s*\* ?(.*)/.exec(line)?.[1] ?? "")
    .join("\n");

export const codeBlocks: CodeBlock[] = filesIn("").flatMap((path) => {
  // The consumer tests follow each guide in a real project.
  if (path.startsWith("docs/guides/")) return [];
  if (/(?<!\.api|CHANGELOG)\.md$/.test(path)) return blocksIn(path, fromMarkdown(read(path)));
  if (!/^packages\/(core|readonly|lazy|invariant)\/src\/.*\.ts$/.test(path)) return [];
  return blocksIn(path, fromMarkdown(docCommentsOf(path))).map(withImports);
});
