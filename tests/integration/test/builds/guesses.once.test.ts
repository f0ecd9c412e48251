import { testInEveryBuild } from "./support/every-build.js";

testInEveryBuild(new URL("programs/guesses.ts", import.meta.url));
