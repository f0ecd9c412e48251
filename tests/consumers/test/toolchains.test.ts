import { afterAll, describe, expect, test } from "vitest";
import { closeBrowser, runtimes } from "../support/runtimes.js";
import { buildsOf, lackedIn, make, toolchains } from "../support/toolchains.js";

afterAll(closeBrowser);

describe.each(toolchains.map((it) => [it.name, it]))("%s", (_, toolchain) => {
  const builds = buildsOf(toolchain);
  const entry = toolchain.runtime ? "src/main.ts" : "out/main.js";
  const itsRuntimes = toolchain.runtime ? [toolchain.runtime] : runtimes;

  async function runAlone(setUp, part) {
    const { folder } = await make({ ...builds.find((it) => it.setUp === setUp), parts: [part] });
    return itsRuntimes[0].run(folder, entry);
  }

  for (const build of builds) {
    test(`${build.setUp}, ${build.target}: the program prints the expected output`, async () => {
      const { folder, expected } = await make(build);
      for (const runtime of itsRuntimes) {
        expect(await runtime.run(folder, entry), runtime.name).toBe(expected);
      }
    });
  }

  for (const part of lackedIn(toolchain, "legacy")) {
    test(`legacy: decorated ${part} are an error, and are not dropped in silence`, async () => {
      await expect(runAlone("legacy", part)).rejects.toThrow(/SyntaxError|decorat|accessor/i);
    });
  }

  for (const part of lackedIn(toolchain, "standard")) {
    test(`standard: decorated ${part} fail at each use, in the tool's own helper`, async () => {
      expect(await runAlone("standard", part)).toMatch(/^# .*\n(.*ReferenceError.*\n)+# end\n$/);
    });
  }
});
