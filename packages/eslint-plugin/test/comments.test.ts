import { expect, test } from "vitest";
import { eslintIn, reportsOf, scratch, tsconfig } from "./support.js";

// `SILENT` and `LOUD` each stand for a write, which the comments around it do or do not silence.
const cases = [
  "SILENT; // eslint-disable-line\nLOUD;",
  "/* eslint-disable-line constguard/no-write */ SILENT;",
  "// eslint-disable-next-line\nSILENT;\nLOUD;",
  "LOUD; // eslint-disable-next-line constguard/no-write -- a reason, with a comma\nSILENT;",
  "/* eslint-disable-next-line no-eval,\n   'constguard/no-write' */\nSILENT;",
  "// eslint-disable-next-line -- constguard/decorator-order\nSILENT;",
  "// eslint-disable-next-line constguard/decorator-order\nLOUD;",
  "// eslint-disable-next-line\n\nLOUD;",
  "LOUD; /* eslint-disable */ SILENT; /* eslint-enable */\nLOUD;",
  "/* eslint-disable constguard/no-write */\nSILENT;\n/* eslint-enable no-eval */\nSILENT;",
  "/* eslint-disable */\nSILENT;\n/* eslint-enable constguard/no-write */\nLOUD;",
  "/* eslint-disable constguard/no-write */\nSILENT;\n/* eslint-enable */\nLOUD;",
  "/*\n  eslint-disable\n*/\nSILENT;",
  'SILENT;\n/* eslint constguard/no-write: "off" */',
  "/* eslint constguard/no-write: [0], no-eval: 2 */\nSILENT;",
  '/* eslint constguard/no-write: "error" */\nLOUD;',
  "// eslint-disable\nLOUD;",
  "/** eslint-disable */\nLOUD;",
  "// not eslint-disable-next-line\nLOUD;",
  '"/* eslint-disable */"; `${1}// eslint-disable-next-line`;\nLOUD;',
  "// constguard-ignore no-write -- a reason\nSILENT;\nLOUD;",
  "LOUD; /* constguard-ignore decorator-order, constguard/no-write */\nSILENT;",
  "// constguard-ignore -- no-view-identity\nSILENT;",
  "// constguard-ignore decorator-order -- no-write\nLOUD;",
  "// constguard-ignore no-write\n// prettier-ignore\nSILENT;\nLOUD;",
  "// constguard-ignore no-write\n\nLOUD;",
  "// constguard-ignored no-write\nLOUD;",
  "`// constguard-ignore no-write`;\nLOUD;",
  "<p>\n{/* constguard-ignore no-write */}\n{SILENT}\n</p>;",
  "<p>/* eslint-disable */</p>;\nLOUD;",
  "<p>\n{/* eslint-disable-next-line */}\n{SILENT}\n</p>;",
];

test("each form of comment silences the command just as it does ESLint", async () => {
  const files = cases.map((body, at) => ({
    name: `src/${String(at).padStart(2, "0")}.tsx`,
    text: `import { readonly } from "@constguard/readonly";
      export class A { count = 0; @readonly m() {\n${body}\n} }`,
  }));
  const project = scratch({
    "tsconfig.json": tsconfig({ jsx: "preserve" }),
    ...Object.fromEntries(
      files.map(({ name, text }) => [name, text.replaceAll(/SILENT|LOUD/g, "this.count++")]),
    ),
  });
  const expected = files.flatMap(({ name, text }) =>
    text
      .split("\n")
      .flatMap((line, at) => (line.includes("LOUD") ? `${name}:${at + 1} no-write` : [])),
  );
  expect(await reportsOf(eslintIn(project), project)).toEqual(expected);
  expect(project.reports()).toEqual(expected);
});
