import { createRequire } from "node:module";
import Ajv from "ajv";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { calling, faulty, helper, scratch, tsconfig } from "./scratch.js";

const schema = createRequire(import.meta.url)(
  "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
);

beforeEach(() => void vi.stubEnv("GITHUB_WORKSPACE", ""));
afterEach(() => void vi.unstubAllEnvs());

test("--format github escapes what the user wrote, and starts paths at the checkout", () => {
  const project = scratch({
    "app/tsconfig.json": tsconfig(),
    "app/src/a,b: 100%.ts": calling("./50%\\n::warning::"),
    "app/src/50%\n::warning::.ts": helper,
  });
  vi.stubEnv("GITHUB_WORKSPACE", project.root);
  const { status, stdout } = project.constguard("check --format github", { cwd: "app" });
  const [annotation, ...rest] = stdout.split("\n");
  expect([status, rest]).toEqual([1, ["Found 1 error in 1 file.", ""]]);
  expect(annotation).toMatch(
    /^::error file=app\/src\/a%2Cb%3A 100%25.ts,line=5,endLine=5,col=\d+,endColumn=\d+,title=constguard\/no-write::\S/,
  );
  expect(annotation).toContain("%0Aapp/src/50%25%0A::warning::.ts:1: ");
});

test("--format sarif fits the schema, and has the chain of calls", () => {
  const project = scratch({
    "src/a #1.ts": calling("./helper"),
    "src/b.ts": faulty,
    "src/helper.ts": helper,
  });
  const { status, stdout } = project.constguard("check --format sarif");
  const log = JSON.parse(stdout);
  const ajv = new Ajv({ schemaId: "auto", validateSchema: false, meta: false, format: "full" });
  ajv.validate(schema, log);
  expect([status, ajv.errors]).toEqual([1, null]);

  const [{ tool, results }] = log.runs;
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual([
    "no-write",
    "no-write",
  ]);
  const steps = results[0].codeFlows[0].threadFlows[0].locations.map(({ location }) => {
    const { artifactLocation, region } = location.physicalLocation;
    return `${artifactLocation.uri}:${region.startLine}`;
  });
  expect([steps[0], steps.at(-1)]).toEqual(["src/a%20%231.ts:5", "src/helper.ts:1"]);
});

test.each([
  ["--format xml", "Allowed choices are text, json, github, sarif"],
  ["--format sarif --json", "cannot be used with"],
  ["--watch --fix", "cannot be used with"],
])("`check %s` exits with 2", (line, cause) => {
  const result = scratch({ "src/a.ts": faulty }).constguard(`check ${line}`);
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("in SARIF, code that looks like a link stays text", () => {
  const project = scratch({ "src/a.ts": faulty.replace(".length = 0", '["push"](1)') });
  const [run] = JSON.parse(project.constguard("check --format sarif").stdout).runs;
  expect(run.results[0].message.text).toContain('this.items\\["push"\\](1)');
});
