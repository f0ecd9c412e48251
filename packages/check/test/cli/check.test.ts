import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { faulty, packageRoot, scratch, unmarked } from "./scratch.js";

describe("output", () => {
  test("a clean project exits with 0, and says how much was checked", () => {
    const project = scratch({ "src/a.ts": unmarked });
    const stdout = "Found no errors in 1 file.\n";
    expect(project.constguard("check")).toEqual({ status: 0, stdout, stderr: "" });
    expect(project.constguard("check --json")).toEqual({ status: 0, stdout: "[]\n", stderr: "" });
  });

  test("a report has its place, its rule and its line of code", () => {
    const { status, stdout } = scratch({ "src/a.ts": faulty }).constguard("check");
    expect(status).toBe(1);
    expect(stdout).toMatch(/^src\/a.ts:5:5 - error constguard\/no-write: \S/);
    expect(stdout).toMatch(/\n5 {5}this.items.length = 0;\n {6}~+\n/);
    expect(stdout).toMatch(/\n\nFound 1 error in 1 file.\n$/);
  });

  test("--json counts from 1, and has five keys", () => {
    const { status, stdout } = scratch({ "src/a.ts": faulty }).constguard("check --json");
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual([
      { file: "src/a.ts", line: 5, column: 5, rule: "no-write", message: expect.any(String) },
    ]);
  });

  test("a write in a helper comes with the way to it", () => {
    const project = scratch({
      "src/a.ts": `import { empty } from "./b";\n${faulty.replace("this.items.length = 0", "empty(this.items)")}`,
      "src/b.ts": "export function empty(list: number[]) {\n  list.length = 0;\n}",
    });
    expect(project.constguard("check").stdout).toMatch(/^src\/a.ts:6:[^]*\n {2}src\/b.ts:2:3/);
  });

  test("a terminal gets colours, and progress that is erased again", () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const name of ["NO_COLOR", "FORCE_COLOR", "TERM"]) vi.stubEnv(name, "");
    const { stdout, stderr } = scratch({ "src/a.ts": faulty }).constguard("check", { isTTY: true });
    expect(stdout).toContain("\u001b[91merror");
    expect(stderr).toContain("\r\u001b[KAnalysing tsconfig.json");
    expect(stderr.endsWith("\r\u001b[K")).toBe(true);
  });

  test("the built command gives the same exit codes", () => {
    const { root } = scratch({ "src/a.ts": faulty, "src/b.ts": unmarked });
    const bin = join(packageRoot, "bin/constguard.js");
    const statusOf = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: root }).status;
    expect([statusOf("check", "src/b.ts"), statusOf("check"), statusOf("x")]).toEqual([0, 1, 2]);
  });
});

describe("arguments", () => {
  test.each([
    ["", "Usage: constguard"],
    ["chekc", "Did you mean check?"],
    ["check --write", "unknown option '--write'"],
    ["check --project", "argument missing"],
    ["check src/nope.ts", "src/nope.ts does not exist"],
    ["check other.ts", "tsconfig.json does not include other.ts"],
    ["check --project nope.json", "nope.json, given by --project, does not exist"],
  ])("`constguard %s` exits with 2", (line, cause) => {
    const result = scratch({ "src/a.ts": unmarked, "other.ts": faulty }).constguard(line);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  });

  test.each(["--help", "--version", "infer --help"])("`constguard %s` exits with 0", (line) => {
    expect(scratch({}).constguard(line)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^(\d|Usage)/),
      stderr: "",
    });
  });

  test("files and folders narrow what is reported", () => {
    const project = scratch({
      "src/a.ts": faulty,
      "src/ab/b.ts": faulty,
      "src/abc.ts": faulty,
      "src/types.d.ts": "",
    });
    expect(project.reports("src/a.ts src/ab src/types.d.ts")).toEqual([
      "src/a.ts:5 no-write",
      "src/ab/b.ts:5 no-write",
    ]);
  });
});

describe("--fix", () => {
  const comparing = (body) => `import { readonly } from "@constguard/readonly";
export class Shelf {
  first = { id: 1 };
  second = { id: 2 };
  @readonly has(a: { id: number }, b: { id: number }) {
    ${body}
  }
}
`;

  test("imports once for many fixes, and leaves nothing for a second run", () => {
    const project = scratch({
      "src/a.ts": comparing("return this.first === a || this.second !== b;"),
    });
    expect(project.constguard("check").stdout).toContain("--fix corrects 2.");
    expect(project.constguard("check --fix")).toMatchObject({
      status: 0,
      stdout: "Fixed 1 file.\nFound no errors in 1 file.\n",
    });
    const fixed = comparing("return same(this.first, a) || !same(this.second, b);");
    expect(project.read("src/a.ts")).toBe(fixed.replace("{ readonly }", "{ readonly, same }"));
    expect(project.constguard("check --fix").stdout).toBe("Found no errors in 1 file.\n");
  });

  test("fixes one comparison inside another", () => {
    const project = scratch({
      "src/a.ts": comparing("return this.first === (this.second === a ? a : b);"),
    });
    expect(project.constguard("check --fix").status).toBe(0);
    expect(project.read("src/a.ts")).toMatch(
      /same\(this.first, \(?same\(this.second, a\) \? a : b\)/,
    );
  });

  test("reports what is left at its new place", () => {
    const source = comparing("if (this.first === a) this.first.id++;");
    const project = scratch({ "src/a.ts": source });
    const [report, ...others] = JSON.parse(project.constguard("check --fix --json").stdout);
    expect([report, others]).toMatchObject([{ rule: "no-write", line: 6, column: 30 }, []]);
  });

  test.each([
    ["a silenced report", "return this.first === a; // eslint-disable-line"],
    ["a file with syntax errors", "return this.first === a; let;;)"],
  ])("leaves %s alone", (_, body) => {
    const project = scratch({ "src/a.ts": comparing(body) });
    project.constguard("check --fix");
    expect(project.read("src/a.ts")).toBe(comparing(body));
  });
});

test("prints what the README shows", () => {
  const readme = readFileSync(join(packageRoot, "../../README.md"), "utf8");
  const [, source] = /```ts\n(.*?)```/s.exec(readme)!;
  const [, shown] = /\$ npx constguard scan\n(.*?)```/s.exec(readme)!;
  expect(scratch({ "src/options.ts": source }).constguard("scan").stdout).toBe(shown);
});
