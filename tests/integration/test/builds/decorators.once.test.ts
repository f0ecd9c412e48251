import { testInEveryBuild } from "./support/every-build.js";

for (const name of ["caches", "invariants", "strays", "dialects"]) {
  testInEveryBuild(new URL(`programs/${name}.ts`, import.meta.url));
}
