import * as check from "@constguard/check";
import plugin from "@constguard/eslint-plugin";
import * as parser from "@typescript-eslint/parser";
import { afterEach, describe, expect, test, vi } from "vitest";
import { eslintIn, faulty, reportsOf, scratch, tsconfig, unmarked } from "./support.js";

const { recommended } = plugin.configs;

vi.mock("@constguard/check", { spy: true });
afterEach(() => parser.clearCaches());

test("recommended has every rule but prefer-const-method", () => {
  const all = Object.keys(plugin.rules).map((name) => `constguard/${name}`);
  expect(all).toHaveLength(6);
  expect([...Object.keys(recommended.rules), "constguard/prefer-const-method"].sort()).toEqual(
    all.sort(),
  );
});

describe("set-up", () => {
  const typed = (parserOptions) => ({
    files: ["**/*.ts"],
    languageOptions: { parser, parserOptions },
  });

  test.each([
    ["alone", [recommended]],
    ["after a parser without types", [typed({}), recommended]],
    ["after `project`", [typed({ project: "./tsconfig.json" }), recommended]],
    ["before `project`", [recommended, typed({ project: "./tsconfig.json" })]],
    ["before `projectService`", [recommended, typed({ projectService: true })]],
  ])("recommended works %s, and passes over JavaScript", async (_, configs) => {
    const project = scratch({ "src/a.ts": faulty, "src/b.js": "export {};" });
    expect(await reportsOf(eslintIn(project, configs), project)).toEqual(["src/a.ts:5 no-write"]);
  });

  test("without type information, the error says what to set", async () => {
    const project = scratch({ "src/a.ts": faulty });
    await expect(eslintIn(project, [recommended, typed({})]).lintFiles("src")).rejects.toThrow(
      /needs type information.*src.a\.ts.*projectService/,
    );
  });
});

test("reports what the command reports, at the same column, behind a byte-order mark", async () => {
  const project = scratch({ "src/a.ts": `\uFEFF${faulty.replaceAll("\n", " /* 😀 */ ")}` });
  const [{ line, column, message }] = JSON.parse(project.constguard("check --json").stdout);
  const [{ messages }] = await eslintIn(project).lintFiles("src");
  expect(messages).toMatchObject([{ line, column, message }]);
});

// A built plugin is loaded by Node, past the spy.
test.skipIf(process.env.TEST_BUILT)("all rules and files share one analysis", async () => {
  const project = scratch({ "src/a.ts": faulty, "src/b.ts": faulty });
  vi.mocked(check.createChecker).mockClear();
  expect(await reportsOf(eslintIn(project), project)).toHaveLength(2);
  expect(check.createChecker).toHaveBeenCalledTimes(1);
});

test("sees an edit to a helper in another file", async () => {
  const helper = (body) => `export function visit(list: number[]) {\n  ${body};\n}`;
  const project = scratch({
    "src/a.ts": `import { visit } from "./helper"; ${faulty.replace("this.items.length = 0", "visit(this.items)")}`,
    "src/helper.ts": helper("list.at(0)"),
  });
  const eslint = eslintIn(project);
  const messages = async () =>
    (await eslint.lintFiles("src/a.ts"))[0].messages.map((it) => it.message);
  expect(await messages()).toEqual([]);

  // As an editor does it: the helper is linted as it is typed, before it is saved.
  await eslint.lintText(helper("list.pop()"), { filePath: "src/helper.ts" });
  expect(await messages()).toEqual([expect.stringContaining("See src/helper.ts:2.")]);
  await eslint.lintText(helper("list.at(1)"), { filePath: "src/helper.ts" });
  expect(await messages()).toEqual([]);
});

test("fixes as the command does", async () => {
  const source = `\uFEFFimport { guarded } from '@constguard/readonly'\r\n@guarded\r\n@entity\r\n${unmarked.replaceAll("\n", "\r\n")}`;
  const project = scratch({ "src/a.ts": `${source}function entity(..._: unknown[]) {}` });
  const configs = [recommended, { rules: { "constguard/prefer-const-method": "error" } }];
  const [{ output, messages }] = await eslintIn(project, configs, { fix: true }).lintFiles("src");
  expect(messages).toEqual([]);
  project.constguard("check --fix");
  project.constguard("infer --write");
  expect(output).toBe(project.read("src/a.ts"));
  expect(output).toContain("@entity\r\n@guarded\r\n");
  expect(output).toContain("  @readonly\r\n  twice");
});

test("offers suggestions, and does not apply them", async () => {
  const project = scratch({
    "tsconfig.json": tsconfig({ experimentalDecorators: true }),
    "src/a.ts": 'import { readonly } from "@constguard/readonly";\nclass A { @readonly id = 1; }',
  });
  const [{ output, messages }] = await eslintIn(project, [recommended], { fix: true }).lintFiles(
    "src",
  );
  expect(output).toBeUndefined();
  expect(messages).toMatchObject([{ suggestions: [{ desc: "Put @guarded on A" }] }]);
});
