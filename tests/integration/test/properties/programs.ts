// Generated sequences of operations. Each step acts on something that an earlier one reached.
import { unwrap } from "@constguard/readonly";
import fc from "fast-check";
import { isObject, kindOf } from "./graphs.js";
import { readers, writers, type Operations } from "./operations.js";

const choice = fc.noBias(fc.nat(999));

/** `writeShare` is the number of steps in ten that write. */
export const programs = (writeShare: number) =>
  fc.array(
    fc.record({
      writes: fc.noBias(fc.nat(9)).map((roll) => roll < writeShare),
      target: choice,
      operation: choice,
      value: choice,
      n: fc.nat(4),
    }),
    { maxLength: 40, size: "max" },
  );

export type Program = ReturnType<typeof programs> extends fc.Arbitrary<infer T> ? T : never;

export interface Outcome {
  name: string;
  writes: boolean;
  values: unknown[];
  error?: Error;
}

const pick = <T>(list: T[], choice: number) => list[choice % list.length];

const operationsFor = (target: object, operations: Operations) =>
  Object.entries(operations)
    .filter(([kinds]) => kinds.split(" ").includes(kindOf(target)))
    .flatMap(([, byName]) => Object.entries(byName));

/**
 * Runs a program from `root`, a step at a time. A step that writes acts on what `toWritable` makes
 * of its target and its value.
 */
export function* run(program: Program, root: object[], toWritable = (it: any) => it) {
  const held = new Set<unknown>([root, ...root]);
  for (const { writes, n, ...choices } of program) {
    const target = pick([...held].filter(isObject), choices.target);
    const value = pick([...held], choices.value);
    const [name, operate] = pick(
      operationsFor(target, writes ? writers : readers),
      choices.operation,
    );
    const changesNothing = name === "freeze" && Object.isFrozen(unwrap(target));
    const outcome: Outcome = { name, writes: writes && !changesNothing, values: [] };
    try {
      outcome.values = writes
        ? [operate(toWritable(target), toWritable(value), n)]
        : (operate(target, value, n) as unknown[]);
    } catch (error) {
      outcome.error = error as Error;
    }
    yield outcome;
    if (!writes) for (const it of outcome.values) held.add(it);
  }
}
