import { expect, test } from "vitest";
import { node, run, toolFile } from "../support/commands.js";
import { tsc, writeTsconfig } from "../support/compilers.js";
import { addFixture, addLibraries, installedProject, writeFiles } from "../support/projects.js";

const libraries = ["@angular/core", "@angular/compiler", "@angular/platform-browser", "jsdom"];

const expected = {
  services: {
    Rates: [true, "readonly"],
    signal: [true, "readonly"],
    LocalRates: [true, "readonly"],
    Outermost: [true, "readonly"],
    Account: [true, "readonly-field"],
    Stock: [true, "invariant"],
    isShared: true,
  },
  first: "Shop|tea+milk 2|15 EUR|2",
  afterSet: "Shop|tea+milk 3|25 EUR|3",
  writes: ["changed", "changed", "readonly-field"],
  afterWrites: "Shop|tea+milk 3|25 EUR|3",
  component: { isInstance: true, isProvided: true, clicks: 1 },
};

/** Runs the application. Gives its result, and all else that it printed but Angular's greeting. */
async function outcomeIn(folder, isProduction) {
  const main = `
    if (${isProduction}) globalThis.ngDevMode = false;
    console.warn = console.error = console.log;
    await import("./page.js");
    await import("./out/main.js");`;
  writeFiles(folder, { "main.js": main });
  const lines = (await run(folder, [node, "main.js"])).trim().split("\n");
  const result = JSON.parse(lines.pop());
  return { ...result, warnings: lines.filter((line) => !line.includes("development mode")) };
}

const seeksItself = expect.stringMatching(/Bush asks Angular for its own class.*viewChildren\(\)/);

test.each([
  ["legacy-define", { children: [0, 1], warnings: [seeksItself] }],
  ["legacy", { children: [0, 1], warnings: [seeksItself] }],
  ["standard", { children: [1, 1], warnings: [] }],
])("compiled ahead of time as %s, services and components are guarded", async (setUp, limits) => {
  const folder = installedProject();
  addFixture(folder, "angular");
  addLibraries(folder, libraries);
  writeTsconfig({ folder, setUp, target: "ES2022" }, { skipLibCheck: true });
  await run(folder, [node, toolFile("@angular/compiler-cli/bundles/src/bin/ngc.js")]);
  for (const isProduction of [false, true]) {
    expect(await outcomeIn(folder, isProduction)).toEqual({ ...expected, ...limits });
  }
});

test("compiled just in time, a service is guarded with the decorators in either order", async () => {
  const job = { folder: installedProject(), setUp: "legacy-define", target: "ES2022" };
  addFixture(job.folder, "angular");
  addLibraries(job.folder, libraries);
  writeTsconfig(job, { skipLibCheck: true, emitDecoratorMetadata: true });
  await tsc("typescript")(job);
  const main = `
    import "reflect-metadata";
    import "./page.js";
    import { Injector } from "@angular/core";
    import { isReadonly } from "@constguard/readonly";
    import { Outermost, Rates, Region } from "./out/services.js";
    const injector = Injector.create({ providers: [Outermost, Rates, Region] });
    const isGuarded = (type) => injector.get(type) instanceof type && isReadonly(injector.get(type));
    console.log([Rates, Outermost].map(isGuarded).join());`;
  writeFiles(job.folder, { "main.js": main });
  expect(await run(job.folder, [node, "main.js"])).toBe("true,true\n");
});

test("the promises of zone.js are waited for, guarded, and not looked into", async () => {
  const folder = installedProject();
  addLibraries(folder, ["zone.js"]);
  const main = `
    import "zone.js/node";
    import { asReadonly, assertUnchanged, isReadonly } from "@constguard/readonly";
    const later = (action) => new Promise((resolve) => setTimeout(() => resolve(action())));
    const page = { visits: 0, rows: later(() => []) };
    const view = asReadonly(page).rows.then(isReadonly);
    const [length] = assertUnchanged(page, ({ rows }) => [rows.then((it) => it.length)]);
    const write = assertUnchanged(page, () => later(() => page.visits++)).catch((it) => it.path);
    console.log(Promise.name, await view, await length, await write);`;
  writeFiles(folder, { "main.js": main });
  expect(await run(folder, [node, "main.js"])).toBe("ZoneAwarePromise true 0 Object.visits\n");
});
