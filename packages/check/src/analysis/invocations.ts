import { DEEP } from "../model/keys.js";
import type { Invocation } from "../model/summary.js";
import { Given, isFromCaller } from "../model/things.js";
import { argumentAt, argumentsFrom, union } from "../model/values.js";

const MOST = 256;
/** A callee's calls of what `this` holds are seldom resolved further up, and there are many. */
const MOST_INHERITED_ON_THIS = 8;
/** More are kept of those that hand on an object which the function was given. */
const MOST_HANDING_ON = 64;
const LONGEST_PATH = 3;

/** The calls that a function makes of functions which its caller supplies. */
export class Invocations {
  /** One was left out that the caller could have resolved. */
  hasOverflowed = false;
  private readonly byCallee = new Map<Given, Invocation>();
  private readonly results = new Map<Given, Given>();

  get all(): Invocation[] {
    return [...this.byCallee.values()];
  }

  /** Leaves a call to the caller, and gives its result. One that cannot be left has none. */
  add(call: Invocation, isInherited: boolean): Given | undefined {
    const { callee } = call;
    const earlier = this.byCallee.get(callee);
    if (!earlier && !this.hasRoomFor(call, isInherited)) return undefined;
    this.byCallee.set(callee, earlier ? together(earlier, call) : call);
    const result =
      this.results.get(callee) ?? new Given(`${callee.name}()`, { kind: "result", callee });
    this.results.set(callee, result);
    return result;
  }

  private hasRoomFor({ callee, args }: Invocation, isInherited: boolean): boolean {
    const { root, keys } = callee;
    // No caller could tell which function lies at the end of such a path.
    const isLost = keys.length > LONGEST_PATH - (isInherited ? 1 : 0) || keys.includes(DEEP);
    if (!isFromCaller(callee) || root.kind === "result" || isLost) return false;
    const { size } = this.byCallee;
    const isRemote = root.kind === "this" || keys.length > 1;
    const handsOn = argumentsFrom(args, 0).some(
      ({ thing, isCertain }) => isCertain && isFromCaller(thing),
    );
    if (isInherited && isRemote && !handsOn) return size < MOST_INHERITED_ON_THIS;
    const hasRoom = !isInherited || size < (isRemote ? MOST_HANDING_ON : MOST);
    this.hasOverflowed ||= !hasRoom;
    return hasRoom;
  }
}

function together(earlier: Invocation, call: Invocation): Invocation {
  const length = Math.max(earlier.args.listed.length, call.args.listed.length);
  const listed = Array.from({ length }, (_, index) =>
    union(argumentAt(earlier.args, index), argumentAt(call.args, index)),
  );
  return {
    ...earlier,
    isDeferred: earlier.isDeferred && call.isDeferred,
    receiver: union(earlier.receiver, call.receiver),
    args: { listed, rest: union(earlier.args.rest, call.args.rest) },
  };
}
