import { createRequire } from "node:module";
import { isReadonly, readonly } from "@constguard/readonly";
import { transformSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";

const { boundMethod } = createRequire(import.meta.url)("autobind-decorator");
const { defineProperty } = Object;

/** Like autobind, but it keeps the bound method in a plain property with these attributes. */
const bindOnce =
  (attributes) =>
  (_target, key, { value }) => ({
    configurable: true,
    get() {
      const bound = value.bind(this);
      Object.defineProperty(this, key, { ...attributes, value: bound });
      return bound;
    },
  });

const SOURCE = `
  class Printer {
    @other print(@readonly a, b, @readonly c) { return [this, ...[a, b, c].map(isReadonly)]; }
  }`;
const compilerOptions = { experimentalDecorators: true, target: "es2022" };

// tsc discards what a parameter's decorator returns, and esbuild uses it.
const compilers = {
  tsc: () => ts.transpileModule(SOURCE, { compilerOptions }).outputText,
  esbuild: () => transformSync(SOURCE, { loader: "ts", tsconfigRaw: { compilerOptions } }).code,
};

describe.each(Object.entries(compilers))("@readonly parameters, compiled by %s", (_, compile) => {
  const define = new Function("readonly", "isReadonly", "other", `${compile()}; return Printer`);
  const printerWith = (other) => define(readonly, isReadonly, other);
  const fail = () => {
    throw new Error("Bad route");
  };

  test("let go of Object.defineProperty after another decorator has thrown", async () => {
    expect(() => printerWith(fail)).toThrow("Bad route");
    expect(() => printerWith(fail)).toThrow("Bad route");
    await null;
    expect(Object.defineProperty).toBe(defineProperty);
  });

  test("work in the next class, straight after that", () => {
    expect(() => printerWith(fail)).toThrow("Bad route");
    const printer = new (printerWith(() => {}))();
    expect(printer.print({}, {}, {})).toEqual([printer, true, false, true]);
    expect(Object.defineProperty).toBe(defineProperty);
  });

  test.each([
    ["autobind", boundMethod],
    ["a binder that stores a value", bindOnce({ configurable: true })],
  ])("stay guarded under %s, at every read", (_, bind) => {
    const printer = new (printerWith(bind))();
    const [first, second] = [printer.print, printer.print];
    expect(second).toBe(first);
    expect(second({}, {}, {})).toEqual([printer, true, false, true]);
    expect(Object.defineProperty).toBe(defineProperty);
  });
});

test("a binder that fixes its result in place is refused, with the way round", () => {
  class Printer {
    @bindOnce({}) print(@readonly _page: object) {}
  }
  expect(() => new Printer().print).toThrow(/Cannot guard.*Call asReadonly\(\)/);
});
