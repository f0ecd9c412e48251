import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";

function textOf(node: Nodes): string {
  if ("children" in node) return node.children.map(textOf).join("");
  return node.type === "text" || node.type === "inlineCode" ? node.value : "";
}

/** Gives each cell the heading of its column. On a phone, the cells stand one below the other. */
export const tableLabels = () => (tree: Root) =>
  visit(tree, "table", ({ children: [head, ...rows] }) => {
    const labels = head!.children.map(textOf);
    for (const { children: cells } of rows) {
      for (const [at, cell] of cells.entries()) {
        const data = { ...cell.data, hProperties: { "data-label": labels[at] || undefined } };
        cell.data = data;
      }
    }
  });
