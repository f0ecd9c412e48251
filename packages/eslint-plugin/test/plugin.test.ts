import * as check from "@constguard/check";
import plugin from "@constguard/eslint-plugin";
import * as parser from "@typescript-eslint/parser";
import { afterEach, describe, expect, test } from "vitest";
import { calling, eslintIn, faulty, reportsOf, scratch, tsconfig, unmarked } from "./support.js";

const { recommended, scan, strict } = plugin.configs;

afterEach(() => parser.clearCaches());

test("each config has the rules of its command", () => {
  const idsOf = (names) => names.map((name) => `constguard/${name}`);
  expect(Object.keys(plugin.rules)).toEqual(check.ruleNames);
  expect([recommended, scan, strict].map(({ rules }) => Object.keys(rules))).toEqual(
    [check.recommendedRules, check.scanRules, check.strictRules].map(idsOf),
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
    ["before a parser without types", [recommended, typed({})]],
    ["after `project`", [typed({ project: "./tsconfig.json" }), recommended]],
    ["before `project`", [recommended, typed({ project: "./tsconfig.json" })]],
    ["before `projectService`", [recommended, typed({ projectService: true })]],
  ])("recommended works %s, and passes over JavaScript", async (_, configs) => {
    const project = scratch({ "src/a.ts": faulty, "src/b.js": "export {};" });
    expect(await reportsOf(eslintIn(project, configs), project)).toEqual(["src/a.ts:5 no-write"]);
  });

  test("scan reads JavaScript and JSX, with no config at all", async () => {
    const project = scratch({
      "tsconfig.json": undefined,
      "package.json": {},
      "src/a.jsx": `import { asReadonly } from "@constguard/readonly"; import { add } from "../lib/add";
        export const page = <p>{add(asReadonly([1]))}</p>;`,
      "lib/add.js": "export const add = (list) => { list[0] = 2; };",
    });
    expect(await reportsOf(eslintIn(project, [scan]), project)).toEqual(["src/a.jsx:2 no-write"]);
  });

  test("a file that no tsconfig includes is linted too", async () => {
    const project = scratch({ "src/a.ts": unmarked, "scripts/b.ts": faulty });
    const eslint = eslintIn(project);
    expect(await reportsOf(eslint, project, "scripts")).toEqual(["scripts/b.ts:5 no-write"]);
    const [{ messages }] = await eslint.lintText(faulty, { filePath: "src/unsaved.ts" });
    expect(messages).toMatchObject([{ line: 5, ruleId: "constguard/no-write" }]);
  });

  test("a block of code that a processor takes from a page is linted too", async () => {
    const project = scratch({ "src/a.ts": unmarked, "src/page.md": faulty });
    const processor = {
      preprocess: (text) => [{ text, filename: "0.ts" }],
      postprocess: (lists) => lists.flat(),
    };
    const eslint = eslintIn(project, [{ files: ["**/*.md"], processor }, recommended]);
    expect(await reportsOf(eslint, project)).toEqual(["src/page.md:5 no-write"]);
  });

  test("it works when ESLint is started below the tsconfig", async () => {
    const project = scratch({ "src/a.ts": faulty });
    const eslint = eslintIn({ root: project.path("src") });
    expect(await reportsOf(eslint, project, "a.ts")).toEqual(["src/a.ts:5 no-write"]);
  });

  test("other rules get types, and other plugins may parse the files that are imported", async () => {
    const create = ({ sourceCode: { parserServices }, languageOptions, report }) => ({
      PropertyDefinition(node) {
        const type = parserServices.getTypeAtLocation(node);
        const { body } = languageOptions.parser.parse("let a: 1;", { filePath: "/other/b.d.ts" });
        const name = parserServices.program.getTypeChecker().typeToString(type);
        report({ node, message: `${name} ${body[0].type}` });
      },
    });
    const neighbour = {
      plugins: { their: { rules: { rule: { create } } } },
      rules: { "their/rule": 2 },
    };
    const eslint = eslintIn(scratch({ "src/a.ts": unmarked }), [recommended, neighbour]);
    const [{ messages }] = await eslint.lintFiles("src");
    expect(messages).toMatchObject([{ message: "number VariableDeclaration" }]);
  });
});

test("reports what the command reports, at the same column, behind a byte-order mark", async () => {
  const project = scratch({ "src/a.ts": `\uFEFF${faulty.replaceAll("\n", " /* 😀 */ ")}` });
  const [{ line, column, message }] = JSON.parse(project.constguard("check --json").stdout);
  const [{ messages }] = await eslintIn(project).lintFiles("src");
  expect(messages).toMatchObject([{ line, column, message }]);
});

test.each([
  ["the plugin's program", []],
  ["the parser's program", [{ languageOptions: { parserOptions: { projectService: true } } }]],
])("sees an edit to a helper in another file, in %s", async (_, configs) => {
  const helper = (body) => `export function empty(list: number[]) {\n  ${body};\n}`;
  const project = scratch({
    "src/a.ts": calling("./helper"),
    "src/helper.ts": helper("list.at(0)"),
  });
  const eslint = eslintIn(project, [recommended, ...configs]);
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
