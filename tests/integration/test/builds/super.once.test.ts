import { testInEveryBuild } from "./support/every-build.js";

testInEveryBuild(new URL("programs/super.ts", import.meta.url));
