import { testInEveryBuild } from "./support/every-build.js";

testInEveryBuild(new URL("programs/harness.ts", import.meta.url));
