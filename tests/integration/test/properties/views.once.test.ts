// PROPERTY_RUNS and PROPERTY_SEED search further than the suite does.
import { asReadonly, borrow, configure, copy, isReadonly, unwrap } from "@constguard/readonly";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blueprints, build, isObject, survey, type Blueprint } from "./graphs.js";
import { readers, writers } from "./operations.js";
import { programs, run, type Outcome, type Program } from "./programs.js";

fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 20),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
});

type Guard = (source: object[]) => any;
type Law = (guard: Guard, blueprint: Blueprint, program: Program) => void;

/** Outcomes as flat data. An object stands for its place in the graph, or among the new ones. */
function transcript(source: object, outcomes: Iterable<Outcome>) {
  const known = survey(source).objects;
  const label = (value: unknown) => {
    if (!isObject(value)) return value;
    if (!known.includes(unwrap(value))) known.push(unwrap(value));
    return `#${known.indexOf(unwrap(value))}`;
  };
  return [...outcomes].map(({ name, values, error }) => [name, error?.name, ...values.map(label)]);
}

// The steps that write are the owner's here, so the view must also follow them.
const readsAsTheSource: Law = (guard, blueprint, program) => {
  const [control, source] = [build(blueprint), build(blueprint)];
  expect(transcript(source, run(program, guard(source), unwrap))).toEqual(
    transcript(control, run(program, control)),
  );
};

const changesNothing: Law = (guard, blueprint, program) => {
  const source = build(blueprint);
  const before = survey(source);
  for (const { name, writes, error } of run(program, guard(source))) {
    expect(error?.name, name).toBe(writes ? "ReadonlyError" : undefined);
  }
  const after = survey(source);
  expect([after.state, after.locks]).toEqual([before.state, before.locks]);
  expect(after.objects.every((it, at) => it === before.objects[at])).toBe(true);
};

const reachesOnlyViews: Law = (guard, blueprint, program) => {
  const source = build(blueprint);
  for (const { name, values } of run(program, guard(source))) {
    expect(values.filter(isObject).every(isReadonly), name).toBe(true);
  }
};

const warnsAndWrites: Law = (guard, blueprint, program) => {
  let reports = 0;
  configure({ mode: "warn", onViolation: () => reports++ });
  const [control, source] = [build(blueprint), build(blueprint)];
  function* counted() {
    for (const outcome of run(program, guard(source))) {
      expect(reports > 0, outcome.name).toBe(outcome.writes);
      reports = 0;
      yield outcome;
    }
  }
  const [got, wanted] = [transcript(source, counted()), transcript(control, run(program, control))];
  const [after, unguarded] = [survey(source), survey(control)];
  expect([after.state, after.locks]).toEqual([unguarded.state, unguarded.locks]);
  expect(got).toEqual(wanted);
};

const shallow: Guard = (source) => asReadonly(source, { deep: false });
const stale: Guard = (source) => asReadonly(source.toReversed());

describe.each([
  ["reading gives the same on a view as on its source", readsAsTheSource, 2, stale],
  ["no sequence through a view changes the source", changesNothing, 5, shallow],
  ["all that is reached from a view is a view", reachesOnlyViews, 1, shallow],
  ["in warn mode the source ends as it would have unguarded", warnsAndWrites, 5, stale],
])("%s", (_, law, writeShare, faultyGuard) => {
  const property = (guard: Guard) =>
    fc.property(blueprints(), programs(writeShare), (...args) => law(guard, ...args));

  test("holds for asReadonly", () => fc.assert(property(asReadonly)));

  test("fails for a faulty guard", () => {
    expect(fc.check(property(faultyGuard), { endOnFailure: true }).failed).toBe(true);
  });
});

test("a copy has the shape of its source, and shares nothing with it", () => {
  fc.assert(
    fc.property(blueprints("vault"), (blueprint) => {
      const source = build(blueprint);
      const [original, copied] = [survey(source), survey(copy(asReadonly(source)))];
      expect(copied.state).toEqual(original.state);
      expect(copied.objects.filter((it) => original.objects.includes(it))).toEqual([]);
      expect(copied.locks).not.toContain(false);
    }),
  );
});

test("all that is reached in a borrow ends with it, and other views live on", () => {
  fc.assert(
    fc.property(blueprints(), programs(0), (blueprint, program) => {
      const source = build(blueprint);
      const read = (view: any) => transcript(source, run(program, view));
      const kept = borrow(source, (view: any) =>
        [...run(program, view)].flatMap((it) => it.values),
      );
      for (const view of kept.filter(isObject)) {
        expect(() => (view as any).toString).toThrow("its borrow() has ended");
      }
      expect(read(asReadonly(source))).toEqual(borrow(source, read));
    }),
  );
});

test("the generated programs use every operation", () => {
  const samples = fc.sample(fc.tuple(blueprints(), programs(5)));
  const used = samples.flatMap(([blueprint, program]) => [...run(program, build(blueprint))]);
  const names = [readers, writers].flatMap((it) => Object.values(it).flatMap(Object.keys));
  expect(names.filter((name) => !used.some((it) => it.name === name && !it.error))).toEqual([]);
});
