import { deferredBuilders, linkOf } from "@constguard/core";
import { extendRoute, type Route } from "../model/route.js";
import type { Plan } from "../model/view.js";
import { compare, type Change } from "./compare.js";
import { record, stepTo, type Extent, type Recorded } from "./record.js";

/** All that can be reached from some objects, as it was. A view guards itself, and is left out. */
export class Snapshot {
  /** How many values it holds, which is what it costs to take or to compare. */
  size = 0;
  private readonly records = new Map<unknown, Recorded>();

  constructor(private readonly planOf: (object: object) => Plan) {}

  has(object: unknown): boolean {
    return this.records.has(object);
  }

  add(root: object, plan: Plan, extent: Extent): void {
    if (this.records.has(root)) return;
    // A queue instead of recursion, so that depth is no limit.
    const queue = [record(root, plan, extent)];
    this.records.set(root, queue[0]!);
    for (const parent of queue) {
      const { properties, stored, contents } = parent;
      this.size += properties.length + stored.length + (contents?.length ?? 0);
      for (const { value } of properties) this.reach(value, parent, queue);
      for (const value of stored) this.reach(value, parent, queue);
      for (const value of contents ?? []) this.reach(value, parent, queue);
    }
  }

  private reach(value: unknown, parent: Recorded, queue: Recorded[]): void {
    if (typeof value !== "object" || value === null || this.records.has(value)) return;
    if (deferredBuilders.has(value) || linkOf(value)) return;
    const plan = this.planOf(value);
    if (plan.constness === "mutable") return;
    const recorded = record(value, plan, "everything", parent);
    this.records.set(value, recorded);
    queue.push(recorded);
  }

  changes(): Change[] {
    const changes: Change[] = [];
    for (const recorded of this.records.values()) compare(recorded, changes);
    return changes;
  }
}

/** The route to the object that changed, or to its property, given the route to each root. */
export function routeOf({ recorded, key }: Change, routeToRoot: (root: object) => Route): Route {
  const chain = [recorded];
  for (let link = recorded.parent; link; link = link.parent) chain.push(link);
  let route = routeToRoot(chain.pop()!.object);
  for (const { object, parent } of chain.reverse()) {
    route = extendRoute(route, stepTo(object, parent!));
  }
  return key === undefined ? route : extendRoute(route, key);
}
