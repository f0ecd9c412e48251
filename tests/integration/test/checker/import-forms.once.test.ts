import { createRequire } from "node:module";
import { createChecker } from "@constguard/check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { lineOf, programOf } from "./support/program.js";

const writing = {
  'import _ from "lodash";': "_.merge",
  'import * as _ from "lodash";': "_.merge",
  'import { merge } from "lodash";': "merge",
  'import { merge as mix } from "lodash";': "mix",
  'import _ from "lodash"; const { merge } = _;': "merge",
  'import _ = require("lodash");': "_.merge",
  'import merge from "lodash/merge";': "merge",
  'import mix from "lodash/merge.js";': "mix",
  'import merge from "lodash.merge";': "merge",
  'import { merge } from "lodash-es";': "merge",
  'import _ from "lodash-es";': "_.merge",
  'import merge from "lodash-es/merge.js";': "merge",
  'import { merge } from "es-toolkit";': "merge",
  'import { merge } from "es-toolkit/object";': "merge",
  'import { merge } from "es-toolkit/object/merge";': "merge",
  'import { merge } from "es-toolkit/compat";': "merge",
  'import _ from "es-toolkit/compat";': "_.merge",
  'import merge from "es-toolkit/compat/merge";': "merge",
  'import { merge } from "./by-name.js";': "merge",
  'import { merge } from "./by-star.js";': "merge",
  '/// <reference types="lodash" />': "_.merge",
};

const writingInJavaScript = {
  'const _ = require("lodash");': "_.merge",
  'var _ = require("lodash");': "_.merge",
  'const { merge } = require("lodash");': "merge",
  'const merge = require("lodash").merge;': "merge",
  'const merge = require("lodash/merge");': "merge",
  'const merge = require("lodash.merge");': "merge",
  'const { merge } = require("es-toolkit/compat");': "merge",
  // These two are not installed, and so have no types.
  'const merge = require("lodash.defaultsdeep");': "merge",
  'import assignIn from "lodash.assignin";': "assignIn",
};

const notWriting = {
  'import fp from "lodash/fp";': "fp.merge",
  'import { merge } from "lodash/fp.js";': "merge",
  'import merge from "lodash/fp/merge.js";': "merge",
  'import { merge } from "rxjs";': "merge",
  "declare const _: { merge(one: object, other: object): object };": "_.merge",
};

const cases = [
  ...Object.entries(writing).map((form) => [...form, "ts", true]),
  ...Object.entries(writingInJavaScript).map((form) => [...form, "js", true]),
  ...Object.entries(notWriting).map((form) => [...form, "ts", false]),
];

describe("a call of merge", () => {
  const files = cases.map(([top, callee, extension], at) => [
    `${at}.${extension}`,
    `${top}\n/** @const */\nexport function mix_(options) { ${callee}(options, { a: 1 }); }`,
  ]);
  const { program, fileOf } = programOf(
    {
      ...Object.fromEntries(files),
      "by-name.ts": 'export { merge } from "lodash-es";',
      "by-star.ts": 'export * from "lodash-es";',
    },
    { allowUmdGlobalAccess: true },
  );
  const checker = createChecker(ts, program);

  test.each(cases.map((each, at) => [each[0], each[3], files[at][0]]))(
    "after %s is reported: %s",
    (_, isReported, name) => {
      const file = fileOf(name);
      const lines = checker.check(file, ["no-write"]).map(({ start }) => lineOf(file, start));
      expect(lines).toEqual(isReported ? [2] : []);
    },
  );
});

test.each([
  ["lodash/merge.js", { a: 1 }],
  ["lodash.merge", { a: 1 }],
  ["lodash/fp/merge.js", {}],
])("the real %s leaves its first argument as %j", (specifier, expected) => {
  const target = {};
  createRequire(import.meta.url)(specifier)(target, { a: 1 });
  expect(target).toEqual(expected);
});
