import { brandError } from "@constguard/core";

/**
 * A lazy value that needs itself.
 *
 * @example
 * ```ts
 * const total: Lazy<number> = lazy(() => total.value + 1);
 * try {
 *   total.value;
 * } catch (error) {
 *   if (error instanceof LazyCycleError) console.log(error.chain.length); // 2
 * }
 * ```
 */
export class LazyCycleError extends Error {
  readonly code = "lazy-cycle";
  /** The values that led to each other. The first comes again at the end. */
  readonly chain: readonly string[];

  constructor(chain: readonly string[]) {
    super(`A lazy value needs itself: ${chain.join(" -> ")}. Compute one without the next.`);
    this.chain = chain;
  }
}
brandError(LazyCycleError, "LazyCycleError");
