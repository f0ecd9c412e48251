// Generated methods are run, to see that the marks which `infer` gives them are right.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { scratch, tsconfig } from "../cli/scratch.js";
import {
  classOf,
  contentsOf,
  everyRun,
  isChanged,
  isSearch,
  load,
  OPTIONS,
  randomBodies,
  singleBodies,
  timeout,
} from "./oracle-programs.js";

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

const random = (seed) => randomBodies(seed, 80, 7);
const files = [
  {
    name: "src/fixed.ts",
    bodies: [...singleBodies().values(), ...random(15)],
    adapt: withFixedSize,
  },
  { name: "src/growing.ts", bodies: random(16), adapt: (text) => text },
].map(({ adapt, ...file }) => ({ ...file, before: adapt(classOf(file.bodies, "")) }));

const newProject = () =>
  scratch({
    "tsconfig.json": tsconfig({ ...OPTIONS, lib: ["ESNext", "WebWorker"] }),
    ...Object.fromEntries(files.map(({ name, before }) => [name, before])),
  });

test("methods behave as before once infer has given them decorators", { timeout }, async () => {
  const project = newProject();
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
  if (isSearch) return console.log(count("@readonly"), count("@nonmutating"));
  expect(count("@readonly")).toBeGreaterThanOrEqual(123);
  expect(count("@nonmutating")).toBeGreaterThanOrEqual(51);
});

test("infer --tags marks no method that changes its object", { timeout }, async () => {
  const marks = JSON.parse(newProject().constguard("infer --tags --json").stdout);
  const tagged = marks.filter(({ name, tag }) => tag && /^Subject\.m\d+$/.test(name));
  const wrong = [];
  for (const { name, bodies, before } of files) {
    const built = load(before);
    for (const mark of tagged.filter(({ file }) => file === name)) {
      const at = mark.name.slice("Subject.m".length);
      const runs = await everyRun(built, bodies[at], (subject) => isChanged(subject, `m${at}`));
      if (runs.includes(true)) wrong.push(bodies[at]);
    }
  }
  expect(wrong).toEqual([]);
  if (isSearch) return console.log(tagged.length);
  expect(tagged.length).toBeGreaterThanOrEqual(197);
});
