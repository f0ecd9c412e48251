import { testInEveryBuild } from "./support/every-build.js";

testInEveryBuild(new URL("programs/callbacks.ts", import.meta.url));
