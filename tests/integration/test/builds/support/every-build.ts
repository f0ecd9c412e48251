import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import * as invariant from "@constguard/invariant";
import * as lazy from "@constguard/lazy";
import * as readonly from "@constguard/readonly";
import { describe, test } from "vitest";
import { builds, compile, type Build } from "./builds.js";

/** Asserts with `node:assert`, and may be async. */
export type Program = (build: Build) => unknown;

/** The copies that the other tests use: the source, or `dist` under TEST_BUILT. */
const packages = {
  "@constguard/invariant": invariant,
  "@constguard/lazy": lazy,
  "@constguard/readonly": readonly,
};

function load(file: string, build: Build): Record<string, Record<string, Program>> {
  const requireThere = createRequire(file);
  const module = { exports: {} };
  const filename = `${file} (${build.name})`;
  const run = compileFunction(compile(file, build), ["module", "require"], { filename });
  run(module, (name: string) => packages[name] ?? requireThere(name));
  return module.exports;
}

/**
 * Makes a test of each program in each build. Each export of the file is an object of programs.
 * `npm run test:builds -- -t "legacy es2020 minified"` picks one build.
 */
export function testInEveryBuild(url: URL): void {
  for (const build of builds) {
    describe(build.name, () => {
      for (const programs of Object.values(load(fileURLToPath(url), build))) {
        for (const [name, program] of Object.entries(programs)) test(name, () => program(build));
      }
    });
  }
}
