import type { UserConfig } from "tsdown";
import { packageBuild } from "./tsdown.package.ts";

// npm installs only the root of a git repository, so the root is all four packages in one.
export default {
  ...packageBuild([
    "packages/{readonly,lazy,invariant}/src/index.ts",
    "packages/{readonly,invariant}/src/off.ts",
  ]),
  tsconfig: "tsconfig.git-install.json",
  logLevel: "warn",
} satisfies UserConfig;
