// The part of a function's heap that its callers can reach, in a form of bounded size.
import { addTo, idOf } from "../model/cache.js";
import { trailAt } from "../model/finding.js";
import { COPIED, DEEP } from "../model/keys.js";
import { reachable } from "../model/reads.js";
import { cellsOfCopy } from "../model/stores.js";
import type { Store } from "../model/summary.js";
import { Fresh, isFromCaller, OUTSIDE, UNSET, type Ref, type Thing } from "../model/things.js";
import { isOwn, mapRefs, refTo, unionOf, valueOf, type Value } from "../model/values.js";
import { sizeOf } from "../source/scopes.js";
import { boundTargets } from "./walk/bound.js";
import type { Frame } from "./walk/frame.js";

/** Where one place may hold more new objects than this, a single one stands for them. */
const MOST_APART = 2;
/** What lies deeper than this in new objects is not followed. */
const DEEPEST = 4;
/** Once its cells hold this many alternatives, only the nearest of the new objects are. */
const MOST_ALTERNATIVES = 64;
/** Nor is a store to an object of the caller's at the end of a longer path. */
const LONGEST_PATH = 2;
/** Past this many stores, those that lead only to new objects are left out. */
const MOST_INERT = 12;
/** A summary that needs more than this, and one more for each node, is cut short and says so. */
const MOST_STORES = 256;

/** How the caller gets to a thing. */
interface Way {
  /** It is the same each time that the function is walked. */
  readonly name: string;
  readonly depth: number;
  /** Set for a thing that stands for several. */
  readonly members?: Value;
}

export class ExportedStores {
  private readonly ways = new Map<Thing, Way>();
  private readonly merged = new Map<string, Fresh>();

  /** @param outward Says how a value looks from outside the function. */
  constructor(
    private readonly frame: Frame,
    private readonly outward: (value: Value) => Value,
  ) {
    for (const owner of frame.heap.owners.filter(isFromCaller)) {
      this.ways.set(owner, { name: owner.name, depth: 0 });
    }
  }

  /** A value as the caller gets it, at the place called `name`. */
  handOut(value: Value, name: string, depth = 1): Value {
    const given = this.withFewerObjects(this.outward(value), { name, depth });
    for (const { thing } of given) {
      if (thing.kind === "fresh" && !this.ways.has(thing)) this.ways.set(thing, { name, depth });
    }
    return given;
  }

  private withFewerObjects(value: Value, way: Way): Value {
    if (value.length <= MOST_APART) return value;
    const isData = (thing: Thing): thing is Fresh =>
      thing.kind === "fresh" &&
      !thing.origin.closure &&
      boundTargets(this.frame, thing).length === 0;
    const members = new Set(value.map(({ thing }) => thing).filter(isData));
    if (members.size <= MOST_APART) return value;
    const one = this.standIn([...members], way);
    return mapRefs(value, (ref) => (members.has(ref.thing as Fresh) ? refTo(one, ref) : ref));
  }

  private standIn(members: readonly Fresh[], way: Way): Fresh {
    const key = members
      .map(({ name }) => name)
      .sort()
      .join();
    const known = this.merged.get(key);
    if (known) return known;
    const owner = members[0]!.origin.class;
    const name = `merged ${idOf(this.frame.unit)} ${way.name}`;
    const thing = new Fresh(name, {
      name,
      class: members.every(({ origin }) => origin.class === owner) ? owner : undefined,
      isList: members.every(({ origin }) => origin.isList) || undefined,
    });
    thing.isMany = true;
    this.merged.set(key, thing);
    this.ways.set(thing, { ...way, members: members.map((each) => each.ref(true)) });
    return thing;
  }

  /** What is stored in the caller's objects, and in all that has been handed out. */
  finish(): Store[] {
    const { state, task, unit } = this.frame;
    const isKnown = (ref: Ref): boolean =>
      ref.thing !== UNSET && (ref.isCertain || task.isThorough);
    const stores: Store[] = [];
    const lost: Value[] = [];
    let alternatives = 0;
    // The map grows during the loop, so nearer things come first.
    for (const [owner, { name, depth, members }] of this.ways) {
      if (depth > (alternatives < MOST_ALTERNATIVES ? DEEPEST : 1) || isFar(owner)) {
        if (task.isThorough) lost.push(members ?? state.storedIn(owner).flatMap(([, it]) => it));
        continue;
      }
      const cells = members ? [...cellsOfCopy(state, members)] : state.storedIn(owner);
      const mayHide = owner.kind === "given" || cells.some(([key]) => key === COPIED);
      for (const [key, all] of cells) {
        const value = this.handOut(all, `${name}.${key}`, depth + 1);
        const hides = mayHide && value.every(({ thing }) => thing !== UNSET);
        if (!hides && !value.some(isKnown)) continue;
        stores.push({ owner, key, value });
        alternatives += Math.max(value.length - 1, 0);
      }
    }
    // To keep an object deep in a result is not to change it, so that is no reason to withhold a tag.
    if (lost.length > 0 && !task.isForTags) this.doubt(reachable(state, unionOf(lost)));
    const kept = stores.length > MOST_INERT ? withoutInert(stores) : stores;
    if (kept.length <= MOST_STORES || kept.length <= MOST_STORES + sizeOf(unit)) return kept;
    this.frame.limit ??= "size";
    this.doubt(unionOf([this.frame.self, ...this.frame.args.listed, valueOf(OUTSIDE)]));
    return kept.slice(0, MOST_STORES);
  }

  private doubt(value: Value): void {
    const { log, unit } = this.frame;
    const objects = value.filter(({ thing }) => thing !== UNSET);
    log.needsReal(objects, trailAt(unit));
    log.doubt("limit", objects, trailAt(unit));
  }
}

function isFar(owner: Thing): boolean {
  if (owner.kind !== "given") return false;
  // The result of a call is a few steps away already.
  const longest = owner.root.kind === "result" ? 0 : LONGEST_PATH;
  return owner.keys.length > longest || owner.keys.includes(DEEP);
}

/** The first few stores, those that replace a part of the caller's, and those that lead to one. */
function withoutInert(stores: readonly Store[]): Store[] {
  const holders = new Map<Thing, Store[]>();
  const live = new Set<Store>();
  const isOlder = (ref: Ref): boolean =>
    ref.thing !== UNSET && (ref.thing !== OUTSIDE || !!ref.guard) && !isOwn(ref);
  const copies = new Set(stores.filter(({ key }) => key === COPIED).map(({ owner }) => owner));
  for (const store of stores) {
    for (const { thing } of store.value) if (thing.kind === "fresh") addTo(holders, thing, store);
    if (store.value.some(isOlder)) live.add(store);
  }
  const reached = new Set<Thing>();
  for (const { owner } of live) {
    if (reached.has(owner)) continue;
    reached.add(owner);
    for (const store of holders.get(owner) ?? []) live.add(store);
  }
  const hides = ({ owner, value }: Store): boolean =>
    (owner.kind === "given" ? owner.keys.length === 0 : copies.has(owner)) &&
    value.every(({ thing }) => thing !== UNSET);
  return stores.filter((store, at) => at < MOST_INERT || live.has(store) || hides(store));
}
