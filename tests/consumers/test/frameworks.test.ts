import { beforeAll, describe, expect, test } from "vitest";
import { node, run } from "../support/commands.js";
import { tsc, writeTsconfig } from "../support/compilers.js";
import { addFixture, addLibraries, installedProject, writeFiles } from "../support/projects.js";

const injected = (code) => [true, 12, "north", code];
const services = {
  ReadonlyInside: injected("readonly"),
  ReadonlyOutside: injected("readonly"),
  GuardedInside: injected("readonly-field"),
  GuardedOutside: injected("readonly-field"),
  InvariantInside: injected("invariant"),
  InvariantOutside: injected("invariant"),
};
const validation = {
  valid: [],
  invalid: ["email", "lines.0.count"],
  view: ["email", "lines.0.count"],
  assignedAfterNew: "readonly",
  handedOutAsView: "readonly",
  passedToConstructor: 2,
};

describe.each(["legacy", "legacy-define"])("%s", (setUp) => {
  const folder = installedProject();

  beforeAll(async () => {
    const job = { folder, setUp, target: "ES2022" };
    addFixture(folder, "frameworks");
    addLibraries(folder, ["tsyringe", "@nestjs/common", "@nestjs/core", "reflect-metadata-0.1"]);
    addLibraries(folder, ["class-validator", "class-transformer"]);
    writeTsconfig(job, { emitDecoratorMetadata: true, skipLibCheck: true });
    await tsc("typescript")(job);
  });

  describe.each([
    ["reflect-metadata", "@constguard/invariant"],
    ["@constguard/invariant", "reflect-metadata"],
    ["reflect-metadata-0.1", "@constguard/invariant"],
    ["@constguard/invariant", "reflect-metadata-0.1"],
  ])("%s imported before %s", (first, second) => {
    async function resultOf(program) {
      const imports = [first, second, `./out/${program}.js`];
      writeFiles(folder, { "main.js": imports.map((it) => `await import("${it}");`).join("\n") });
      return JSON.parse(await run(folder, [node, "main.js"]));
    }

    test("NestJS injects into each kind of class, with the decorators in either order", async () => {
      expect(await resultOf("nest")).toEqual(services);
    });

    // tsyringe files a class under its identity, so it has to see the class that ours returns.
    test("tsyringe injects when its decorator is on top, and throws when it is not", async () => {
      const unknown = ["ReadonlyOutside", "GuardedOutside", "InvariantOutside"].map((name) => [
        name,
        `TypeInfo not known for "${name}"`,
      ]);
      expect(await resultOf("tsyringe")).toEqual({ ...services, ...Object.fromEntries(unknown) });
    });

    test("class-validator validates guarded instances", async () => {
      expect(await resultOf("validation")).toEqual(validation);
    });
  });
});
