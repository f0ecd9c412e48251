import { extendRoute, type Route, type Step } from "../model/route.js";
import type { Change } from "./compare.js";
import type { Recorded } from "./record.js";
import { sizeOf, type Snapshot } from "./snapshot.js";

/** The route to the object that changed, or to its property, given the route to each root. */
export function routeOf({ recorded, key }: Change, routeToRoot: (root: Recorded) => Route): Route {
  const steps: Step[] = key === undefined ? [] : [key];
  let link = recorded;
  for (; link.parent; link = link.parent) {
    if (link.step !== undefined) steps.push(link.step);
  }
  return steps.reduceRight((route, step) => extendRoute(route, step), routeToRoot(link));
}

/** A root, or one of its fields. */
export interface Branch {
  readonly root: Recorded;
  readonly step: Step | undefined;
  size: number;
}

/** The field of a root that leads to the most values, or the root, if it holds more itself. */
export function largestBranch({ records }: Snapshot): Branch | undefined {
  const branches = new Map<Recorded, Branch>();
  let largest: Branch | undefined;
  for (const recorded of records) {
    const above = recorded.parent && branches.get(recorded.parent);
    const branch: Branch =
      above?.step === undefined
        ? { root: above?.root ?? recorded, step: above && recorded.step, size: 0 }
        : above;
    branches.set(recorded, branch);
    branch.size += sizeOf(recorded);
    if (!largest || branch.size > largest.size) largest = branch;
  }
  return largest;
}
