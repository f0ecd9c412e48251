import type { Contract } from "../../contracts/contract.js";
import { trailAt } from "../../model/finding.js";
import { isFromCaller, type Ref, type Thing } from "../../model/things.js";
import { argumentsFrom, union, UNKNOWN, valueOf, type Value } from "../../model/values.js";
import { applyContract } from "./apply-contract.js";
import { boundCall, boundTargets } from "./bound.js";
import { callBack, callUnknown, noteCalled } from "./closures.js";
import { perFrame, type Call, type Frame } from "./frame.js";
import { callSource } from "./source-calls.js";

/** A function that reaches itself through callbacks has shown all that it does after two rounds. */
const MOST_REENTRIES = 2;
const MOST_NESTED = 32;

const activeIn = perFrame((): Thing[] => []);

/** Calls whatever `callee` refers to. */
export function invoke(frame: Frame, callee: Value, call: Call): Value {
  if (callee.length === 1) return invokeOne(frame, callee[0]!, call);
  const things = new Map(callee.map((ref) => [ref.thing, ref]));
  return frame.either([...things.values()].map((ref) => () => invokeOne(frame, ref, call)));
}

function invokeOne(frame: Frame, ref: Ref, call: Call): Value {
  const { thing } = ref;
  const active = activeIn(frame);
  frame.heap.steps++;
  if (active.filter((each) => each === thing).length >= MOST_REENTRIES) return UNKNOWN;
  if (active.length >= MOST_NESTED) frame.limit ??= "nesting";
  if (active.length >= MOST_NESTED || (active.length > 1 && frame.isOverBudget())) return UNKNOWN;
  noteCalled(frame, thing);
  active.push(thing);
  frame.depth += 2;
  const result = callThing(frame, ref, call);
  frame.depth -= 2;
  active.pop();
  return result;
}

function callThing(frame: Frame, ref: Ref, call: Call): Value {
  const { thing } = ref;
  if (thing.kind === "function") return callSource(frame, thing.node, call);
  if (thing.kind === "known") return applyContract(frame, thing.contract as Contract, call);
  if (thing.kind === "given") {
    const { site, receiver, args, isInherited = false } = call;
    const invocation = { callee: thing, receiver, args, site, isDeferred: frame.log.isDeferred };
    const result = frame.invocations.add(invocation, isInherited);
    if (result) {
      frame.mayThrow();
      callBack(frame, site, argumentsFrom(args, 0));
      return valueOf(result);
    }
    if (frame.task.isForTags && isFromCaller(thing)) {
      callBack(frame, site, argumentsFrom(args, 0));
      frame.reachUnknown([ref], trailAt(site), "vouched");
      return UNKNOWN;
    }
  } else if (thing.origin.closure) return callSource(frame, thing.origin.closure, call, thing);
  const targets = boundTargets(frame, thing);
  if (targets.length > 0) return invoke(frame, targets, boundCall(frame, thing, call));
  return callUnknown(frame, { ...call, receiver: union(call.receiver, [ref]) });
}
