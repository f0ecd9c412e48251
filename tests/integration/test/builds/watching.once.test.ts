import { testInEveryBuild } from "./support/every-build.js";

testInEveryBuild(new URL("programs/watching.ts", import.meta.url));
