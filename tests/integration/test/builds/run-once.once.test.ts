import { testInEveryBuild } from "./support/every-build.js";

testInEveryBuild(new URL("programs/run-once.ts", import.meta.url));
