import { afterAll, describe, expect, test } from "vitest";
import { closeBrowser, runtimes } from "../support/runtimes.js";
import { buildsOf, make, toolchains } from "../support/toolchains.js";

afterAll(closeBrowser);

for (const toolchain of toolchains) {
  describe(toolchain.name, () => {
    for (const build of buildsOf(toolchain)) {
      test(`${build.setUp}, ${build.target}: every runtime prints the expected output`, async () => {
        const { folder, expected } = await make(build);
        for (const runtime of runtimes) {
          expect(await runtime.run(folder), runtime.name).toBe(expected);
        }
      });
    }
  });
}
