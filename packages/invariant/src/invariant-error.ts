import { brandError } from "@constguard/core";

/** When an invariant was found broken. */
export type InvariantPhase = "construct" | "before" | "after";

const advice: Record<InvariantPhase, string> = {
  construct: "Check the constructor's arguments.",
  before: "Something broke it earlier, such as a direct write to a field.",
  after: "Restore it before the call ends, or check the arguments first.",
};

/**
 * A broken invariant. If the method threw as well, that error is the `cause`.
 *
 * @example
 * ```ts
 * @invariant((range: Range) => range.from <= range.to, "from is not after to")
 * class Range {
 *   constructor(public from: number, public to: number) {}
 * }
 * try {
 *   new Range(2, 1);
 * } catch (error) {
 *   if (error instanceof InvariantError) console.log(error.phase); // construct
 * }
 * ```
 */
export class InvariantError extends Error {
  readonly code = "invariant";
  readonly className: string;
  /** The method or setter, or `"constructor"`. */
  readonly member: string;
  readonly phase: InvariantPhase;

  constructor(
    className: string,
    member: string,
    phase: InvariantPhase,
    rule: string,
    options?: { cause: unknown },
  ) {
    const when =
      phase === "construct" ? "after its constructor" : `${phase} ${className}.${member}`;
    super(`An invariant of ${className} is broken ${when}: ${rule}. ${advice[phase]}`, options);
    this.className = className;
    this.member = member;
    this.phase = phase;
  }
}
brandError(InvariantError, "InvariantError");
