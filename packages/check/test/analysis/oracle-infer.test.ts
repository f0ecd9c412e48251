// Generated methods are run before and after `infer --write`, and must do just the same.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { scratch, tsconfig } from "../cli/scratch.js";
import {
  classOf,
  contentsOf,
  everyRun,
  load,
  OPTIONS,
  randomBodies,
  singleBodies,
} from "./oracle-programs.js";

const { ORACLE_SEED, ORACLE_RUNS } = process.env;

const show = (value) => inspect(value, { depth: null, showProxy: true });

/** What a method gives and does, and what follows when its caller writes to all that it got. */
async function behaviourOf(built, subject, name) {
  try {
    const returned = await subject[name]();
    const got = [typeof returned === "function" ? returned() : returned, ...built.kept];
    const seen = [show(got), show(subject)];
    for (const object of contentsOf(got).keys()) object.touched = true;
    return [...seen, show(subject)];
  } catch (error) {
    return String(error);
  }
}

async function behaviours(text, bodies) {
  const built = load(text);
  const all = [];
  for (const [at, body] of bodies.entries()) {
    all.push(await everyRun(built, body, (subject) => behaviourOf(built, subject, `m${at}`)));
  }
  return all.map(show);
}

/** Where the types fix the object's size, `infer` may choose `@nonmutating` as well. */
const withFixedSize = (text) =>
  text
    .replace("tags: string[] }", "tags: [string] }")
    .replace("items = [makeItem()];", "items: [Item] = [makeItem()];")
    .replace("nested = { items: [makeItem()] };", "nested = { items: [makeItem()] as [Item] };")
    .replace(
      "byId = new Map([[1, makeItem()]]);",
      "get byId() { return new Map([[1, this.own]]); }",
    );

test("methods behave as before once infer has marked them", async () => {
  const random = (seed) =>
    randomBodies(seed + Number(ORACLE_SEED ?? 0), Number(ORACLE_RUNS ?? 80), 7);
  const files = [
    {
      name: "src/fixed.ts",
      bodies: [...singleBodies().values(), ...random(15)],
      adapt: withFixedSize,
    },
    { name: "src/growing.ts", bodies: random(16), adapt: (text) => text },
  ].map(({ adapt, ...file }) => ({ ...file, before: adapt(classOf(file.bodies, "")) }));
  const project = scratch({
    "tsconfig.json": tsconfig({ ...OPTIONS, lib: ["ESNext", "WebWorker"] }),
    ...Object.fromEntries(files.map(({ name, before }) => [name, before])),
  });
  const { status, stdout, stderr } = project.constguard("infer --write");
  expect(status, stdout + stderr).toBe(0);

  for (const { name, bodies, before } of files) {
    const [old, now] = [
      await behaviours(before, bodies),
      await behaviours(project.read(name), bodies),
    ];
    expect(bodies.filter((_, at) => old[at] !== now[at])).toEqual([]);
  }

  // With few marks, this test would show little. The floors are what was last measured.
  const marked = files.map(({ name }) => project.read(name)).join();
  const count = (mark) => marked.split(mark).length - 1;
  if (ORACLE_SEED ?? ORACLE_RUNS) return;
  expect(count("@readonly")).toBeGreaterThanOrEqual(129);
  expect(count("@nonmutating")).toBeGreaterThanOrEqual(49);
});
