import { isClassUnderConstruction, shared } from "@constguard/core";
import { verify, type Checkpoint } from "./checks.js";

/** What is known of one instance. */
export interface Activity {
  /** Calls that have begun and not yet returned or settled. */
  calls: number;
  /** Whether its outermost decorated constructor has been seen to end. */
  isConstructed: boolean;
  /** Dropped once it has said no. */
  isHalfBuilt: (() => boolean) | undefined;
}

const activities = shared("activities", new WeakMap<object, Activity>());

export function activityOf(instance: object): Activity {
  let activity = activities.get(instance);
  if (!activity) {
    // An object that no constructor made, such as a copy, is complete. A prototype never is.
    const isHalfBuilt = (): boolean =>
      isClassUnderConstruction(instance) || Object.hasOwn(instance, "constructor");
    activity = { calls: 0, isConstructed: false, isHalfBuilt };
    activities.set(instance, activity);
  }
  return activity;
}

/** @mutates activity */
export function checkIfBuilt(instance: object, activity: Activity, checkpoint: Checkpoint): void {
  if (activity.isHalfBuilt?.()) return;
  activity.isHalfBuilt = undefined;
  // The methods that a check calls are inner calls.
  activity.calls++;
  try {
    verify(instance, checkpoint);
  } finally {
    activity.calls--;
  }
}
