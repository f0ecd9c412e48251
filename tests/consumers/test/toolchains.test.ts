import { afterAll, describe, expect, test } from "vitest";
import { closeBrowser, runtimes } from "../support/runtimes.js";
import { buildsOf, make, toolchains } from "../support/toolchains.js";

afterAll(closeBrowser);

describe.each(toolchains.map((it) => [it.name, it]))("%s", (_, toolchain) => {
  const builds = buildsOf(toolchain);
  const entry = toolchain.runtime ? "src/main.ts" : "out/main.js";
  const itsRuntimes = toolchain.runtime ? [toolchain.runtime] : runtimes;

  for (const build of builds) {
    test(`${build.setUp}, ${build.target}: the program prints the expected output`, async () => {
      const { folder, expected } = await make(build);
      for (const runtime of itsRuntimes) {
        expect(await runtime.run(folder, entry), runtime.name).toBe(expected);
      }
    });
  }

  for (const part of toolchain.legacyLacks ?? []) {
    test(`legacy: decorated ${part} are an error, and are not dropped in silence`, async () => {
      const build = { ...builds.find(({ setUp }) => setUp === "legacy"), parts: [part] };
      const outcome = make(build).then(({ folder }) => itsRuntimes[0].run(folder, entry));
      await expect(outcome).rejects.toThrow(/SyntaxError|decorat|accessor/i);
    });
  }
});
