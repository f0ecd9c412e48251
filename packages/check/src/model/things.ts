import type ts from "typescript";
import { idOf } from "./cache.js";
import { DEEP, isElementKey } from "./keys.js";

/** A path that has more keys than this ends in `DEEP`. */
export const LONGEST_PATH = 4;

export type FunctionNode = ts.FunctionLikeDeclaration;

/** The decorator, tag or call by which the user made something const. */
export interface Mark {
  /** As it is written: `@readonly`, `@const`, `asReadonly()`. */
  readonly name: string;
  readonly on: "member" | "class" | "parameter" | "call";
  /** The name of what it is on, such as `Cart.total`. A call has none. */
  readonly subject: string;
}

/** What makes a reference const. */
export interface Guard {
  /**
   * - `view`: a deep view.
   * - `shallow`: a view whose parts are free.
   * - `sealed`: an instance of a `@readonly` class, whose source nobody holds.
   * - `compared`: the real object under a comparison.
   * - `watched`: the real object in a watched call, whose public fields are views.
   * - `promised`: the real object, which a tag says is not changed.
   */
  readonly kind: "view" | "shallow" | "sealed" | "compared" | "watched" | "promised";
  readonly mark: Mark;
}

/**
 * What the type that a reference once had says of it, after it has passed to a looser one.
 *
 * @mutable
 */
export interface TypeClaim {
  /** The expression that had the type. */
  readonly node: ts.Node;
  below(key: string): TypeClaim | undefined;
  /** `key` is `undefined` for a change that is not to a property, such as `push` makes. */
  forbids(key: string | undefined): boolean;
  /** The references that carry this claim, by their forms without it. */
  readonly refs: Map<Ref, Ref>;
}

export interface Traits {
  readonly guard: Guard | undefined;
  /** Only what is certain is reported. What is in doubt still keeps `infer` from marking. */
  readonly isCertain: boolean;
  /** The shallow copy that the reference was read out of. */
  readonly copy: ts.Node | undefined;
  readonly claim: TypeClaim | undefined;
}

export interface Ref extends Traits {
  readonly name: string;
  readonly thing: Thing;
}

/** A place that holds a value: a variable, or one property of one thing. */
export interface Cell {
  /** Its place in each state of the function being walked. */
  readonly index: number;
  readonly owner?: Thing;
  readonly key: string;
  /** Until the function stores to it, it holds what it held before. Otherwise it holds nothing. */
  readonly isOlder: boolean;
}

export type Thing = Given | Fresh | Callable | Known;

/** @mutable */
abstract class Referent {
  /** It stands for several objects, so a store may not replace what one of them holds. */
  isMany = false;
  cells: Map<string, Cell> | undefined;
  private certain: Ref | undefined;
  private doubtful: Ref | undefined;
  private refs: Map<string, Ref> | undefined;

  /** @param name Unique within a function, and the same each time that function is walked. */
  constructor(readonly name: string) {}

  /** The one reference with these traits, so that references can be compared by identity. */
  ref(this: Thing & Referent, isCertain: boolean, guard?: Guard, copy?: ts.Node): Ref {
    const { name } = this;
    if (!guard && !copy) {
      if (isCertain) return (this.certain ??= newRef(name, this, isCertain));
      return (this.doubtful ??= newRef(`${name}?`, this, isCertain));
    }
    const why = guard ? `${guard.kind} ${guard.mark.name} ${guard.mark.subject}` : "";
    const traits = `${isCertain ? "" : "?"} ${why} ${copy ? idOf(copy) : ""}`;
    const ref = this.refs?.get(traits) ?? newRef(name + traits, this, isCertain, guard, copy);
    (this.refs ??= new Map()).set(traits, ref);
    return ref;
  }
}

function newRef(
  name: string,
  thing: Thing,
  isCertain: boolean,
  guard?: Guard,
  copy?: ts.Node,
): Ref {
  return { name, thing, guard, isCertain, copy, claim: undefined };
}

/** Who keeps an object that must be replaced and not changed, and what it is to them. */
export interface Holding {
  /** The library, such as `React`. */
  readonly by: string;
  /** Such as `state` or `context`. */
  readonly as: string;
}

/** Where a path starts. */
export type Root =
  | { readonly kind: "this" | "outside" | "exempt" | "unset" }
  | { readonly kind: "parameter" | "rest"; readonly index: number }
  /** What a function that the caller supplies has returned. */
  | { readonly kind: "result"; readonly callee: Given }
  /** A variable of an enclosing function, or its `this`, for which `node` is that function. */
  | { readonly kind: "captured"; readonly node: ts.Node }
  /** A module's `const`. */
  | { readonly kind: "constant"; readonly node: ts.Node }
  /** What a library handed out at the call `node`. */
  | { readonly kind: "held"; readonly node: ts.Node; readonly holding: Holding };

/** The key by which a path goes on. One that is too long, or goes in a circle, ends in `DEEP`. */
function nextKey(keys: readonly string[], wanted: string): string {
  const isRecursive = !isElementKey(wanted) && keys.includes(wanted);
  return isRecursive || keys.length >= LONGEST_PATH ? DEEP : wanted;
}

/** An object that existed before the function ran, known by the path that leads to it. */
export class Given extends Referent {
  readonly kind = "given";
  /** The start of its path. */
  readonly top: Given;
  private children: Map<string, Given> | undefined;

  constructor(
    name: string,
    readonly root: Root,
    readonly keys: readonly string[] = [],
    readonly parent?: Given,
  ) {
    super(name);
    this.top = parent?.top ?? this;
  }

  child(wanted: string): Given {
    if (isPathless(this) || this.keys.at(-1) === DEEP) return this;
    const key = nextKey(this.keys, wanted);
    let child = this.children?.get(key);
    if (!child) {
      child = new Given(`${this.name}.${key}`, this.root, [...this.keys, key], this);
      child.isMany = this.isMany || isElementKey(key);
      (this.children ??= new Map()).set(key, child);
    }
    return child;
  }
}

/** What made a fresh object. */
export interface Origin {
  readonly name: string;
  readonly class?: ts.ClassLikeDeclaration;
  /** A closure that has left the function that made it. Its cells hold what it captured. */
  readonly closure?: FunctionNode;
  /** An array, a collection or a built-in iterator: iterating it runs none of the user's code. */
  readonly isList?: boolean;
  /** It is new at every depth, as a deep copy is, and has parts that no cell lists. */
  readonly isDeep?: boolean;
}

/** An object that the function made, or had made for it. */
export class Fresh extends Referent {
  readonly kind = "fresh";
  /** The cell that is set on the paths on which it has been made. A part of another has none. */
  made: Cell | undefined;
  /** The expression or the call that made it. */
  site: ts.Node | undefined;
  /** The thing that stands for this one and others, where a value had too many. */
  mergedInto: Fresh | undefined;
  private children: Map<string, Fresh> | undefined;

  constructor(
    name: string,
    readonly origin: Origin,
    private readonly keys: readonly string[] = [],
  ) {
    super(name);
  }

  child(wanted: string): Fresh {
    if (this.keys.at(-1) === DEEP) return this;
    const key = nextKey(this.keys, wanted);
    let child = this.children?.get(key);
    if (!child) {
      const origin = { name: `${this.origin.name}.${key}`, isDeep: this.origin.isDeep };
      child = new Fresh(`${this.name}.${key}`, origin, [...this.keys, key]);
      child.isMany = this.isMany || isElementKey(key);
      (this.children ??= new Map()).set(key, child);
    }
    return child;
  }
}

/** A function whose source is in the program. */
export class Callable extends Referent {
  readonly kind = "function";

  constructor(readonly node: FunctionNode) {
    super(`function ${idOf(node)}`);
  }
}

/** A built-in or a library's function, as a value. */
export class Known extends Referent {
  readonly kind = "known";

  /** @param contract What it does. The model does not look inside. */
  constructor(readonly contract: object) {
    super(`known ${idOf(contract)}`);
  }
}

export const isCallable = (thing: Thing): boolean =>
  thing.kind === "function" ||
  thing.kind === "known" ||
  (thing.kind === "fresh" && thing.origin.closure !== undefined);

/** Module variables, globals and whatever unknown code returns. */
export const OUTSIDE = new Given("outside", { kind: "outside" });
/** Whatever `@mutable` or `defineGuard` has freed from the guards. */
export const EXEMPT = new Given("exempt", { kind: "exempt" });
/** In a cell, it stands for what the cell held before the function stored anything there. */
export const UNSET = new Given("unset", { kind: "unset" });

/** Whether the thing stands for all its parts too. */
export const isPathless = (thing: Thing): boolean =>
  thing === OUTSIDE || thing === EXEMPT || thing === UNSET;

/** Whether each caller supplies its own object for this thing. */
export function isFromCaller(thing: Thing): boolean {
  if (thing.kind !== "given") return false;
  const { kind } = thing.root;
  return kind !== "constant" && kind !== "held" && kind !== "outside" && !isPathless(thing);
}

/** Whether it is what a function of the caller's has returned, or a part of that. */
export const isResult = (thing: Thing): boolean =>
  thing.kind === "given" && thing.root.kind === "result";
