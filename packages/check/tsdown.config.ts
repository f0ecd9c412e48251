import { commandBuild, packageBuild } from "../../tsdown.package.ts";

export default [packageBuild(["src/index.ts"]), commandBuild({ cli: "src/cli/main.ts" })];
