import { afterAll, describe, expect, test } from "vitest";
import { closeBrowser, runtimes } from "../support/runtimes.js";
import { buildsOf, make, toolchains } from "../support/toolchains.js";

afterAll(closeBrowser);

for (const toolchain of toolchains) {
  describe(toolchain.name, () => {
    for (const build of buildsOf(toolchain)) {
      test(`${build.setUp}, ${build.target}: the program prints the expected output`, async () => {
        const { folder, expected } = await make(build);
        const entry = toolchain.runtime ? "src/main.ts" : "out/main.js";
        for (const runtime of toolchain.runtime ? [toolchain.runtime] : runtimes) {
          expect(await runtime.run(folder, entry), runtime.name).toBe(expected);
        }
      });
    }
  });
}
