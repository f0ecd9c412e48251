import { readFileSync } from "node:fs";
import { join } from "node:path";
import { testsRoot } from "./commands.js";
import type { SetUp } from "./compilers.js";
import { writeFiles } from "./projects.js";

/** What a `@readonly` field gets in a class that has no decorator of its own. */
export type BareField = "guarded" | "not guarded, warning";

const read = (name: string): string => readFileSync(join(testsRoot, "program", name), "utf8");

/** The files of the consumer program that a dialect can express. */
export function partsFor(setUp: SetUp): string[] {
  const common = ["views", "classes", "methods", "private-state", "lazy", "invariants"];
  const ofDialect = setUp === "standard" ? "private-accessors" : "parameters";
  return [...common, "accessors", ofDialect, "bare-field"];
}

export const LAST_LINE = "# end";

/** Writes those parts into `src`, with a `main.ts` that runs them in turn. */
export function writeProgram(folder: string, parts: string[], edit = (text: string) => text): void {
  const main = [
    ...parts.map((part, at) => `import { run as part${at} } from "./${part}.js";`),
    "async function main() {",
    ...parts.map((part, at) => `  console.log("# ${part}");\n  await part${at}();`),
    `  console.log("${LAST_LINE}");`,
    "}",
    "void main();",
  ];
  const files = [...parts, "report"].map((part) => [`src/${part}.ts`, edit(read(`${part}.ts`))]);
  writeFiles(folder, { ...Object.fromEntries(files), "src/main.ts": main.join("\n") });
}

export function expectedOutput(parts: string[], bareField: BareField = "guarded"): string {
  const sections = [...read("expected.txt").split(/^(?=# )/m), `# bare-field\n${bareField}\n`];
  const sectionOf = (part: string): string => sections.find((it) => it.startsWith(`# ${part}\n`))!;
  return `${parts.map(sectionOf).join("")}${LAST_LINE}\n`;
}
