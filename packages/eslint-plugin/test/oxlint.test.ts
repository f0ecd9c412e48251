// Oxlint is another process, so these tests use the built plugin.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startServer } from "./language-server.js";
import { faulty, scratch, tsconfig } from "./support.js";

const packageRoot = join(import.meta.dirname, "..");
const oxlint = join(packageRoot, "node_modules/oxlint/bin/oxlint");

function projectWith(files) {
  const project = scratch({
    ".oxlintrc.json": {
      extends: ["./node_modules/@constguard/eslint-plugin/dist/oxlint/scan.json"],
      categories: { correctness: "off" },
    },
    ".gitignore": "node_modules",
    "tsconfig.json": tsconfig({ experimentalDecorators: true }),
    ...files,
  });
  project.link("node_modules/@constguard/eslint-plugin", packageRoot);
  return project;
}

const field = 'import { readonly } from "@constguard/readonly";\nclass A { @readonly id = 1; }\n';
const above = (comment) => faulty.replace("    this.items", `    ${comment}\n    this.items`);

test("Oxlint reports, fixes and is silenced as the command is", () => {
  const comparing = `\uFEFF/* é 😀 */ ${faulty}`
    .replace(/clear[^]*0;/, "has(it: number[]) { return this.items === it;")
    .replaceAll("\n", "\r\n");
  const project = projectWith({
    "src/fix.ts": comparing,
    "src/suggestion.ts": field,
    "src/loud.ts": above("// oxlint-disable-next-line no-eval"),
    "src/ours.ts": above("// constguard-ignore no-write -- on purpose"),
    "src/eslint.ts": above("// eslint-disable-next-line constguard/no-write"),
    "src/next-line.ts": above("// oxlint-disable-next-line constguard/no-write -- on purpose"),
    "src/stretch.ts": above("// oxlint-disable constguard/no-write\n"),
    "src/page.vue": '<script lang="ts">export const a = 1;</script>',
  });
  const options = { cwd: project.root, encoding: "utf8", timeout: 60_000 } as const;
  const lint = (...args) => spawnSync(process.execPath, [oxlint, ...args], options).stdout;
  const reports = [...lint("--fix", "--format", "unix").matchAll(/^(.*?:\d+):.*\((.*)\)\]$/gm)];
  const expected = ["src/loud.ts:6 no-write", "src/suggestion.ts:2 effective-decorator"];
  expect(reports.map(([, place, rule]) => `${place} ${rule}`).sort()).toEqual(expected);
  expect(project.reports()).toEqual(expected);
  expect(project.read("src/fix.ts")).toBe(
    comparing
      .replace("{ readonly }", "{ readonly, same }")
      .replace("this.items === it", "same(this.items, it)"),
  );
  lint("--fix-suggestions", "src/suggestion.ts");
  expect(project.read("src/suggestion.ts")).toContain("@guarded");
});

test("in its language server, an unsaved edit brings the report, and its undoing clears it", async () => {
  const clean = faulty.replace(" = 0", " > 0");
  const project = projectWith({ "src/a.ts": clean });
  const editor = await startServer(oxlint, project.root);
  expect(await editor.open("src/a.ts", clean)).toEqual([]);
  expect(await editor.change("src/a.ts", faulty)).toMatchObject([
    { code: "constguard(no-write)", range: { start: { line: 4, character: 4 } } },
  ]);
  expect(await editor.change("src/a.ts", clean)).toEqual([]);

  const [diagnostic] = await editor.change("src/a.ts", field);
  const actions = await editor.actionsFor("src/a.ts", diagnostic);
  expect(actions.map(({ title }) => title)).toContain("Put @guarded on A");
});
