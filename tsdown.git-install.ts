// npm installs only the root of a git repository, so the root is all the packages in one.
import type { UserConfig } from "tsdown";
import { commandBuild, packageBuild, pluginBuilds } from "./tsdown.package.ts";

const common: UserConfig = { tsconfig: "tsconfig.git-install.json", logLevel: "warn" };

const runTime = packageBuild([
  "packages/{readonly,lazy,invariant}/src/index.ts",
  "packages/{readonly,invariant}/src/off.ts",
]);

// The tools carry their libraries with them, so that a program gains no dependency by them.
const selfContained: UserConfig = {
  sourcemap: false,
  deps: { onlyBundle: false, neverBundle: ["eslint", /^typescript(\/|$)/] },
};

const fallback = "dist/node_modules/typescript";

export default [
  { ...runTime, ...common },
  {
    ...commandBuild({ cli: "packages/check/src/cli/main.ts" }),
    ...common,
    ...selfContained,
    outDir: "dist/check",
    // write-file-atomic is CommonJS, and reads `__filename`.
    shims: true,
    // For a project that has TypeScript 7 or none. Only the command and the plugin find it here.
    copy: [
      { from: "node_modules/typescript/{package.json,*.txt}", to: fallback },
      {
        from: "node_modules/typescript/lib/{typescript.js,tsserverlibrary.js,lib*.d.ts}",
        to: `${fallback}/lib`,
      },
    ],
  },
  ...pluginBuilds("packages/eslint-plugin/src").map((build) => ({
    ...build,
    ...common,
    ...selfContained,
    outDir: "dist/eslint-plugin",
  })),
] satisfies UserConfig[];
