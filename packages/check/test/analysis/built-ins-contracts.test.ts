// Holds the table of built-ins to what really happens when each entry meets a view.
import { inspect } from "node:util";
import { asReadonly, ReadonlyError } from "@constguard/readonly";
import { beforeAll, expect, test, vi } from "vitest";
import { builtIns } from "../../src/contracts/built-ins/table.js";
import { DATA, generateCalls, makeData, OPTIONS } from "./built-ins-calls.js";
import { compile, IMPORTS } from "./host.js";

const isObject = (value) => typeof value === "object" && value !== null;
const isIterator = (value) => typeof value?.next === "function";

/** What a value looks like to a program, whether or not there are views in it. */
function appearanceOf(value, depth = 0) {
  if (!isObject(value) || depth > 3) return isObject(value) ? "…" : inspect(value);
  const parts = Symbol.iterator in value && !isIterator(value) ? [...value] : Object.values(value);
  const more = [
    value.lastIndex,
    value.byteLength,
    value.size,
    value.getTime?.(),
    value.resolvedOptions?.().locale,
  ];
  return `${more} [${parts.map((part) => appearanceOf(part, depth + 1))}]`;
}

/** Runs a call on new data, with or without a view as `this`. */
async function run(call, isView) {
  const data = makeData(call);
  let text = `(${call})`;
  try {
    const method = new Function("real", `"use strict"; return ${call}`);
    const returned = method.call(isView ? asReadonly(data) : data, data);
    const isPromise = returned instanceof Promise;
    if (isPromise) text = `(await ${call})`;
    const awaited = isPromise ? await returned : returned;
    if (isIterator(awaited)) text = `[...${text}]`;
    const result = isIterator(awaited) ? [...awaited] : awaited;
    return {
      result,
      text,
      looks: [result, ...Object.values(data)].map((it) => appearanceOf(it)).join(),
    };
  } catch (error) {
    return { error, text };
  }
}

function refusesWrites(object) {
  try {
    object.touched = 1;
    delete object.touched;
    return false;
  } catch (error) {
    return error instanceof ReadonlyError;
  }
}

/** A write to the result, and to one object at each level below it: a view, if there is one. */
function* writesTo(value, text, depth = 0) {
  if (!isObject(value) || depth > 2 || Object.hasOwn(value, "constructor")) return;
  const keys = Object.keys(value).filter((each) => isObject(value[each]));
  const key = keys.find((each) => refusesWrites(value[each])) ?? keys[0];
  yield { code: `${text}.touched = 1`, isRefused: refusesWrites(value) };
  if (key)
    yield* writesTo(value[key], `${text}[${/^\d+$/.test(key) ? key : `'${key}'`}]`, depth + 1);
}

async function observe(calls) {
  const cases = [];
  for (const [code, entry] of calls) {
    const real = await run(code, false);
    // Its declaration allowed more than the built-in does.
    if (real.error) continue;
    const view = await run(code, true);
    const isRefused = view.error instanceof ReadonlyError;
    const fails = !isRefused && view.error !== undefined;
    const differs = view.looks !== real.looks;
    cases.push({ code: view.text, entry, isRefused, fails, differs });
    if (!differs) cases.push(...writesTo(view.result, view.text));
  }
  return cases;
}

const classOf = (cases, mark, parameter) => {
  const methods = cases.map(({ code }, at) => {
    const modifier = code.includes("await") ? "async" : "";
    return `${mark} ${modifier} m${at}(${parameter}) { ${code}; }`;
  });
  return `${IMPORTS}declare const real: Data; export ${DATA}\n${methods.join("\n")}\n}`;
};

let calls, families, cases, markedThoughDifferent;
beforeAll(async () => {
  ({ calls, families } = generateCalls());
  // A view warns of some of these calls.
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  cases = await observe(calls).finally(() => warn.mockRestore());
  const different = cases.filter(({ differs }) => differs);
  const text = classOf(cases, "@readonly", "real: Data");
  const project = compile(
    { "marked.ts": text, "unmarked.ts": classOf(different, "", "") },
    OPTIONS,
  );
  for (const { start, rule } of project.check("marked.ts")) {
    const line = text.slice(text.lastIndexOf("\n", start), start);
    const found = cases[/ m(\d+)\(/.exec(line)[1]];
    if (rule === "no-write") found.isReported = true;
    else if (rule === "no-view-identity") found.isCompared = true;
    else found.isWarnedOf = true;
  }
  markedThoughDifferent = project
    .infer("unmarked.ts")
    .filter(({ decorator }) => decorator === "readonly")
    .map(({ name }) => different[name.slice("Data.m".length)].code);
});

const codeWhere = (holds) => cases.filter(holds).map(({ code }) => code);

test("the calls go through the whole table, but for what prints, needs a browser or takes no object", () => {
  const isCovered = (key) => key.split(" ").some((name) => families.has(name));
  expect(Object.keys(builtIns).filter((key) => !isCovered(key))).toEqual([
    "Console",
    "Performance",
    "History",
  ]);
});

test("each entry that can take an object is called, but for those that only fail", () => {
  const called = new Set(cases.map(({ entry }) => entry));
  const uncalled = [...new Set(calls.values())].filter((entry) => !called.has(entry));
  // The callback that `flatMap` is given returns nothing to iterate.
  const newer = "flatMap" in [].values() ? ["real.iterator.flatMap"] : [];
  expect(uncalled).toEqual([...newer, "Promise.reject", "Intl.PluralRules"]);
  expect(called.size).toBeGreaterThanOrEqual(469);
});

/** Expects that `holds` is true of just the calls that the exceptions match, and each matches some. */
function expectOnly(holds, exceptions) {
  const found = codeWhere(holds);
  expect(found.filter((code) => !exceptions.some((each) => each.test(code)))).toEqual([]);
  expect(exceptions.filter((each) => !found.some((code) => each.test(code)))).toEqual([]);
}

test("no write is reported that a view allows", () => {
  expectOnly(
    (it) => it.isReported && !it.isRefused && !it.fails,
    // The view of an ArrayBuffer is a copy, so this write is lost and not refused.
    [/^\((Buffer\.from|new Uint8Array|new DataView)\(this\.memory\)\)\.touched/],
  );
});

test("each write that a view refuses is reported", () => {
  expectOnly(
    (it) => it.isRefused && !it.isReported && !it.isWarnedOf,
    [
      // It is taken for an array, which `concat` would spread.
      /concat\(this\.(buffer|bytes)\)/,
      // With flags it would give a new pattern.
      /^\(RegExp\(/,
      // A later source would hide the view, if it were not the target itself.
      /Object\.assign\(real\.item, .*this\.item, real\.item/,
      // A replacer may be given what a `toJSON` has made.
      /JSON\.stringify\(.*b\.touched/,
    ],
  );
});

test("each call that fails on a view is reported", () => {
  expectOnly(
    (it) => it.fails && !it.isWarnedOf && !it.isReported,
    // The call works. It is the later use of an object that inherits from a view that fails.
    [/setPrototypeOf\(real\.item, this/],
  );
});

test("no call is reported that works on a view as it does on the real object", () => {
  expectOnly(
    (it) => it.isWarnedOf && it.differs === false,
    // The locale is lost, though these two words sort alike in each.
    [/localeCompare\(/],
  );
});

test("each call that a view changes with no error is reported", () => {
  expectOnly(
    (it) => it.differs && !it.isRefused && !it.fails && !it.isWarnedOf && !it.isCompared,
    [
      // A view leaves its pattern's `lastIndex` alone, which is what const asks for.
      /this\.(sticky|everywhere)\b/,
      /(isFrozen|ownKeys)\(this\.date\)/,
      // The collection gains the view beside its source.
      /real\.(map\.set|set\.add)\(this\.item/,
      // So does a real Set that reads the members of a view, where the engine has these methods.
      ...("union" in new Set()
        ? [/real\.set\.(union|symmetricDifference|isSupersetOf)\(this/]
        : []),
    ],
  );
});

test("infer adds @readonly to no call that a view would change", () => {
  expect(markedThoughDifferent).toEqual([]);
});
