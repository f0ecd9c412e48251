import { testInEveryBuild } from "./support/every-build.js";

testInEveryBuild(new URL("programs/reactive.ts", import.meta.url));
