import { testInEveryBuild } from "./support/every-build.js";

testInEveryBuild(new URL("programs/comparisons.ts", import.meta.url));
