import {
  bareOrCalled,
  callback,
  checkOptions,
  isDecoratorCall,
  isFunction,
  isGenerator,
  misplaced,
  requireFunction,
  type OnMethod,
} from "@constguard/core";
import { declareCached } from "./caches.js";
import { memoized } from "./memoized.js";

export interface MemoizeOptions<Args extends unknown[] = never[]> {
  /** Calls for which this gives the same value share a result. */
  key?: (...args: Args) => unknown;
  /** How many results to keep, per instance. The least recently used goes first. */
  max?: number;
}

/** The method `F`. One signature serves both dialects, or `F` could not be inferred. */
export type OnMethodOf<F> = (
  methodOrTarget: object,
  contextOrKey: { kind: "method"; access: { get(object: never): F } } | string | symbol,
  descriptor?: TypedPropertyDescriptor<F>,
) => void;

// The decorator's signatures come first, or a method would pass for a plain function.
export type MemoizeFunction = OnMethod & {
  <F extends (...args: never[]) => unknown>(fn: F, options?: MemoizeOptions<Parameters<F>>): F;
  (options?: { key?: undefined; max?: number }): OnMethod;
  <F extends (...args: never[]) => unknown>(options: MemoizeOptions<Parameters<F>>): OnMethodOf<F>;
};

type Options = MemoizeOptions<unknown[]>;

const isLimit = (value: unknown): boolean =>
  value === Infinity || (Number.isInteger(value) && (value as number) > 0);

const check = (options: unknown): Options =>
  checkOptions<Options>(
    "memoize",
    {
      key: callback,
      max: ["a whole number from 1", isLimit],
    },
    options,
  );

const GENERATOR_ADVICE = "Its first caller would use up the generator. Return an array.";

/**
 * Caches a method's results per instance and arguments, or a function's per arguments. Objects
 * count by identity, seen through views, and are held weakly.
 *
 * @example
 * ```ts
 * const square = memoize((n: number) => ({ area: n * n }), { max: 100 });
 * console.log(square(3) === square(3)); // true
 * ```
 */
export const memoize = ((...args: unknown[]) => {
  const [plain, plainOptions] = args;
  if (isFunction(plain) && !isDecoratorCall(args)) {
    if (isGenerator(plain)) throw new TypeError(`memoize() cannot cache this. ${GENERATOR_ADVICE}`);
    return memoized(plain, check(plainOptions));
  }
  return bareOrCalled(args, (given, ...extra) => {
    if (extra.length) requireFunction("memoize()", given);
    const options = check(given);
    return (member) => {
      if (member.kind !== "method") {
        misplaced("memoize", member, "Put it on a method, or use @lazy or memoize(fn).");
      }
      declareCached(member);
      member.wrapFunction((fn) => {
        if (isGenerator(fn)) misplaced("memoize", member, GENERATOR_ADVICE);
        return memoized(fn, options, member.key);
      });
    };
  });
}) as MemoizeFunction;
