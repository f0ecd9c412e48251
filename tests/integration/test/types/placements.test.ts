// Each decorator in each place. The compiler and the decorator itself must both accept the places
// listed here, and refuse all the others.
import * as invariant from "@constguard/invariant";
import * as lazy from "@constguard/lazy";
import * as readonly from "@constguard/readonly";
import ts from "typescript";
import { expect, test } from "vitest";
import { compilerSetUps, type SetUp } from "../../../support/compiler-set-ups.js";
import { takeWarnings } from "../../../support/warnings.js";
import { compile } from "./compile.js";

const options = compilerSetUps[process.env.SET_UP as SetUp];
const isLegacy = "experimentalDecorators" in options;

const members = {
  field: ["x = 1", "x?: string[]", "x: any", "x = () => 1"],
  accessor: ["accessor x = 1"],
  method: ["x(_a: string) {}", "async x<T>(..._a: T[]) {}"],
  getter: ["get x() { return 1; }"],
  setter: ["set x(_a: number) {}"],
};
const inClass = (member: string) => `class A { ${member} }`;

/** By kind of place, programs in which `%` stands for the decorator. */
const places: Record<string, string[]> = {
  class: [
    "% class A { constructor(_a: number) {} }",
    "% abstract class A<T> { x?: T }",
    "% class A { private constructor() {} }",
  ],
};
for (const [kind, forms] of Object.entries(members)) {
  places[kind] = forms.flatMap((form) =>
    ["", "static", "private"].map((modifier) => inClass(`% ${modifier} ${form}`)),
  );
  if (!isLegacy) places[`#${kind}`] = [inClass(`% ${forms[0].replace("x", "#x")}`)];
}
if (isLegacy) {
  places.parameter = [inClass("x(% _a: object) {}"), inClass("static x(% _a: object) {}")];
  places["constructor parameter"] = [inClass("constructor(% _a: object) {}")];
}

const methods = ["method", "#method"];
const getters = ["getter", "#getter"];
const fields = ["field", "accessor", "#accessor"];
const allowed: [decorators: string[], kinds: string[]][] = [
  [
    ["@readonly", "@readonly()"],
    ["class", "parameter", ...fields, ...methods, ...getters],
  ],
  [["@readonly({ deep: false })", "@readonly({ reassign: true })"], fields],
  [
    ["@mutable", "@mutable()"],
    ["class", "#field", ...fields, ...methods],
  ],
  [
    ["@guarded", "@guarded()"],
    ["class", "#accessor"],
  ],
  [["@guarded({ strict: true })", "@invariant(() => true)"], ["class"]],
  [["@readonlyArgs", "@readonlyArgs()", "@readonlyArgs(0, 2)"], methods],
  [["@lazy", "@lazy()", "@lazy({ dependsOn: () => [] })"], getters],
  [["@memoize", "@memoize()", "@memoize({ max: 2 })", "@memoize({ key: () => 1 })"], methods],
  [
    ["@nonmutating", "@nonmutating()"],
    [...methods, ...getters],
  ],
  [["@nonmutating({ args: true })"], methods],
  [["@invariant"], []],
];

// A legacy decorator gets the same type of descriptor for all of these.
const lookAlikes = isLegacy ? ["accessor", "getter", "setter", "method"] : [];
const typesCannotTell = (kind: string, kinds: string[]) =>
  lookAlikes.includes(kind) && (kinds.includes("accessor") || kinds.includes("getter"));

// To infer its callback's parameters, a decorator has one signature, with an optional descriptor.
const fitsLegacyField = (decorator: string) => isLegacy && /dependsOn|key:/.test(decorator);

const cases = allowed.flatMap(([decorators, kinds]) =>
  decorators.map((decorator, index) => ({
    decorator,
    file: `placement-${decorators[0].replace(/\W/g, "")}-${index}.ts`,
    programs: Object.entries(places).flatMap(([kind, programs]) =>
      programs.map((program) => ({
        text: `{ ${program.replace("%", decorator)} }`,
        isAllowed: kinds.includes(kind),
        isHiddenFromTypes:
          typesCannotTell(kind, kinds) || (kind === "field" && fitsLegacyField(decorator)),
      })),
    ),
  })),
);

const imports = [
  'import { guarded, mutable, nonmutating, readonly, readonlyArgs } from "@constguard/readonly";',
  'import { lazy, memoize } from "@constguard/lazy";',
  'import { invariant } from "@constguard/invariant";',
].join(" ");
const errorsOf = compile(
  Object.fromEntries(
    cases.map(({ file, programs }) => [
      file,
      [imports, ...programs.map((it) => it.text)].join("\n"),
    ]),
  ),
  options,
);

const exported = { ...readonly, ...lazy, ...invariant };

function isDefinable(text: string): boolean {
  const script = ts.transpile(text, { target: ts.ScriptTarget.ES2022, ...options });
  const define = new Function(...Object.keys(exported), script);
  try {
    define(...Object.values(exported));
    return true;
  } catch (error) {
    expect(String(error)).toMatch(/^TypeError: .*(cannot go on|Cannot guard|needs a check)/);
    return false;
  }
}

test.each(cases)("$decorator compiles only where it belongs", ({ file, programs }) => {
  const lines = errorsOf(file).map(({ line }) => line);
  const wrong = programs.filter(({ isAllowed, isHiddenFromTypes }, index) =>
    lines.includes(index + 2) ? isAllowed : !isAllowed && !isHiddenFromTypes,
  );
  expect(lines).not.toContain(1);
  expect(wrong.map(({ text }) => text)).toEqual([]);
});

test.each(cases)("$decorator throws wherever it does not belong", async ({ programs }) => {
  const wrong = programs.filter(({ text, isAllowed }) => isDefinable(text) !== isAllowed);
  expect(wrong.map(({ text }) => text)).toEqual([]);
  for (const warning of await takeWarnings()) expect(warning).toContain("field definition hides");
});
