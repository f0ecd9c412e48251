import type ts from "typescript";
import type { TypeScript } from "../report.js";

/** `root` and all below it, level by level. A chain of operators can be too deep to recurse. */
export function nodesIn(ts: TypeScript, root: ts.Node): ts.Node[] {
  const nodes = [root];
  const add = (child: ts.Node): void => void nodes.push(child);
  for (const node of nodes) ts.forEachChild(node, add);
  return nodes;
}
