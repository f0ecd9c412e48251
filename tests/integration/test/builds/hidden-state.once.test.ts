import { testInEveryBuild } from "./support/every-build.js";

testInEveryBuild(new URL("programs/hidden-state.ts", import.meta.url));
