import { commandBuild, packageBuild } from "../../tsdown.package.ts";

export default [
  // Only the second entry needs Node, and the first imports nothing of it.
  { ...packageBuild(["src/index.ts", "src/workspace/linter.ts"]), platform: "node" },
  commandBuild({ cli: "src/cli/main.ts" }),
];
