import { expect, test } from "vitest";
import { blocksOf } from "./pages.js";
import { scratch, tsconfig, unmarked } from "./scratch.js";

const stack = `declare function send(value: unknown): void;
export class Stack {
  items: number[] = [];
  /** The newest item. */
  top() {
    return this.items.at(-1);
  }
  pop() {
    return this.items.pop();
  }
  drop() {
    this.pop();
  }
  share() {
    send(this.items);
  }
  version() {
    return 1;
  }
  /** @const */
  size() {
    return this.items.length;
  }
}
`;

const table = `  Marked already  1
  Can be marked   1
  Write           2
  In doubt        1
  Not suited      1
The commonest reasons for doubt:
  1  hands an object to code that has no source here
`;

test("lists what can take a tag, and ends with a table", () => {
  const project = scratch({ "src/a.ts": stack }, {});
  expect(project.constguard("infer --tags")).toEqual({
    status: 0,
    stdout: `src/a.ts:5:3 - Stack.top can be @const
Found 1 member to mark. --write adds the tags.
Of 6 members (--explain gives each reason):
${table}`,
    stderr: "",
  });
  expect(JSON.parse(project.constguard("infer --tags --json").stdout)).toEqual([
    {
      file: "src/a.ts",
      line: 5,
      column: 3,
      name: "Stack.top",
      decorator: null,
      cacheFields: [],
      tag: "const",
    },
  ]);
  expect(project.read("src/a.ts")).toBe(stack);
});

test("--explain gives the reason and the line behind it, in the JSON too", () => {
  const project = scratch({ "src/a.ts": stack }, {});
  expect(project.constguard("infer --tags --explain").stdout).toContain(`
src/a.ts:11:3 - Stack.drop changes its object
    src/a.ts:12:5  this.pop();
    src/a.ts:9:12  return this.items.pop();
`);
  const rows = JSON.parse(project.constguard("infer --explain --json").stdout);
  expect(rows.find(({ name }) => name === "Stack.share")).toMatchObject({
    line: 14,
    decorator: null,
    status: "doubt",
    reason: "unknown-code",
    cause: { file: "src/a.ts", line: 15, column: 5, code: "send(this.items);" },
  });
});

test("--write needs no package and no compiler setting, and a second run changes nothing", () => {
  const files = { "tsconfig.json": tsconfig({ erasableSyntaxOnly: true }), "src/a.ts": stack };
  const project = scratch(files, {});
  expect(project.constguard("infer").stderr).toContain("Use `constguard infer --tags`");
  const tagged = stack.replace("item. */", "item. @const */");
  expect(project.constguard("infer --tags --write").stdout).toContain("Marked 1 member in 1 file.");
  expect(project.read("src/a.ts")).toBe(tagged);
  expect(project.reports()).toEqual([]);
  expect(project.constguard("infer --tags --write").stdout).toContain("Marked already  2");
  expect(project.read("src/a.ts")).toBe(tagged);
});

test("--write marks the source that a tsconfig reaches only by imports", () => {
  const project = scratch({
    "tsconfig.json": tsconfig({}, { files: ["src/main.ts"] }),
    "src/main.ts": 'import "./app/counter";',
    "src/app/counter.ts": unmarked,
  });
  project.constguard("infer --tags --write");
  project.constguard("infer --write");
  expect(project.read("src/app/counter.ts")).toContain("  /** @const */\n  @readonly\n  twice");
});

test("prints what its page shows", () => {
  const blocks = blocksOf("docs/reference/infer.md");
  const { name, text } = blocks.find(({ language }) => language === "ts");
  const { stdout } = scratch({ [name]: text }, {}).constguard("infer --tags --explain");
  expect(stdout).toBe(blocks.find(({ language }) => language === "text").text);
});
