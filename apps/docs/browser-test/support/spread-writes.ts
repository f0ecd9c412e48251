const start = `import { asReadonly } from "@constguard/readonly";
const view: any = asReadonly({ total: 1, items: [1] });
`;

/** Statements of several lines, each with one refused write, on the line that says `// here`. */
export const spreadWrites = Object.entries({
  "an assignment in an argument": "Math.max(\n  1,\n  (view.total = 2), // here\n  3,\n);",
  "a call in an argument": "Math.max(\n  1,\n  view.items.push(2), // here\n);",
  "a write in a condition": "if (\n  view.total > 0 &&\n  delete view.total // here\n) {}",
  "a write in a callback": "[1].map(\n  (n) =>\n    (view.total += n), // here\n);",
  "a call at the end of a chain": "view\n  .items\n  .sort(); // here",
}).map(([name, statement]) => {
  const source = start + statement;
  const line = source.split("\n").findIndex((text) => text.endsWith("// here")) + 1;
  return { name, source, line };
});
