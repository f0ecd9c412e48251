import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { compileWith, OWN_SOURCE } from "./tests/support/compile-with.js";
import { compilerSetUps, type SetUp } from "./tests/support/compiler-set-ups.js";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// TEST_BUILT=1 runs the same suite against what is published. `npm test` sets it, because Node
// loads the built files much faster than Vitest loads their source.
const entry = process.env.TEST_BUILT ? "dist/index.mjs" : "src/index.ts";
const alias = [
  {
    find: /^@constguard\/(core|readonly|lazy|invariant|check|eslint-plugin)$/,
    replacement: fromRoot(`packages/$1/${entry}`),
  },
];

/** `x.standard.test.ts` and `x.legacy.test.ts` run in one dialect, `x.once.test.ts` in one set-up. */
function suiteIn(setUp: SetUp): TestProjectInlineConfiguration {
  const skipped = setUp === "standard" ? "legacy" : "{standard,once}";
  return {
    oxc: { include: OWN_SOURCE, target: "es2022" },
    plugins: [compileWith(setUp)],
    resolve: { alias },
    test: {
      name: setUp,
      include: ["{packages/{core,readonly,lazy,invariant},tests/integration}/test/**/*.test.ts"],
      exclude: ["**/node_modules/**", `**/*.${skipped}.test.ts`],
      setupFiles: [fromRoot("tests/support/each-test.ts")],
      env: { SET_UP: setUp },
      execArgv: ["--expose-gc"],
      server: { deps: { external: [/packages\/\w+\/dist\//] } },
      testTimeout: 60_000,
    },
  };
}

/**
 * The checker has no decorators of its own, so its tests run once. Unlike the guards, it keeps no
 * global state, so its test files share a process, where TypeScript is loaded and warmed up once.
 */
const checkerSuite: TestProjectInlineConfiguration = {
  resolve: { alias },
  test: {
    name: "checker",
    isolate: false,
    include: ["packages/{check,eslint-plugin}/test/**/*.test.ts"],
    server: { deps: { external: [/packages\/[\w-]+\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};

const appsSuite: TestProjectInlineConfiguration = {
  test: {
    name: "apps",
    isolate: false,
    include: ["apps/*/test/**/*.test.ts"],
    testTimeout: 120_000,
  },
};

export default defineConfig({
  test: {
    // The default leaves a core free, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    projects: [...(Object.keys(compilerSetUps) as SetUp[]).map(suiteIn), checkerSuite, appsSuite],
  },
});
