import type ts from "typescript";

/** The key of any element or property, where the code does not name one. */
export const ANY = "*";
/** The key of everything below an object. It ends a path that has grown too long. */
export const DEEP = "**";
export const MAP_KEY = "<key>";
export const MAP_VALUE = "<value>";
/** The cell of a shallow copy that holds the objects it was copied from. */
export const COPIED = "<copied>";

const LONGEST_PATH = 4;

export const isElementKey = (key: string): boolean =>
  key === ANY || key === DEEP || key === MAP_KEY || key === MAP_VALUE;

/** What makes a reference const. */
export interface Guard {
  /**
   * `view` is a deep view, and `shallow` one whose parts are free. `sealed` is an instance of a
   * `@readonly` class, whose source nobody holds. `compared` is the real object under a comparison.
   * `watched` is the real object in a watched call, whose public fields are views.
   */
  readonly kind: "view" | "shallow" | "sealed" | "compared" | "watched";
  /** A clause for messages, such as "Cart.lines is @readonly". */
  readonly reason: string;
}

export interface Ref {
  readonly name: string;
  readonly thing: Thing;
  readonly guard: Guard | undefined;
  /** Only what is certain is reported. What is in doubt still keeps `infer` from marking. */
  readonly isCertain: boolean;
}

/** One property of one thing. */
export interface Cell {
  readonly owner: Thing;
  readonly key: string;
}

export type Thing = Given | Fresh | Callable;

abstract class Referent {
  /** It stands for several objects, so a store may not replace what one of them holds. */
  isMany = false;
  cells: Map<string, Cell> | undefined;
  private plain: Ref | undefined;
  private refs: Map<string, Ref> | undefined;

  /** @param name Unique within a function, and the same each time that function is walked. */
  constructor(readonly name: string) {}

  cell(this: Thing, key: string): Cell {
    const cell = this.cells?.get(key) ?? { owner: this, key };
    (this.cells ??= new Map()).set(key, cell);
    return cell;
  }

  /** The one reference with these traits, so that references can be compared by identity. */
  ref(this: Thing & Referent, guard: Guard | undefined, isCertain: boolean): Ref {
    if (!guard && isCertain)
      return (this.plain ??= { name: this.name, thing: this, guard, isCertain });
    const traits = `${isCertain ? "" : "?"}${guard ? ` ${guard.kind} ${guard.reason}` : ""}`;
    const ref = this.refs?.get(traits) ?? {
      name: this.name + traits,
      thing: this,
      guard,
      isCertain,
    };
    (this.refs ??= new Map()).set(traits, ref);
    return ref;
  }
}

export type Root =
  | { readonly kind: "this" | "outside" | "exempt" | "unset" }
  | { readonly kind: "parameter" | "rest"; readonly index: number }
  | { readonly kind: "result"; readonly callee: Given };

/** An object that existed before the function ran, known by the path that leads to it. */
export class Given extends Referent {
  readonly kind = "given";
  private children: Map<string, Given> | undefined;

  constructor(
    name: string,
    readonly root: Root,
    readonly keys: readonly string[] = [],
    readonly parent?: Given,
  ) {
    super(name);
  }

  child(wanted: string): Given {
    if (!isFromCaller(this) || this.keys.at(-1) === DEEP) return this;
    const isRecursive = wanted !== ANY && this.keys.includes(wanted);
    const key = isRecursive || this.keys.length >= LONGEST_PATH ? DEEP : wanted;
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
  /** An array, a collection or a built-in iterator: iterating it runs none of the user's code. */
  readonly isList?: boolean;
}

/** An object that the function made, or had made for it. */
export class Fresh extends Referent {
  readonly kind = "fresh";

  constructor(
    name: string,
    readonly origin: Origin,
  ) {
    super(name);
  }
}

export type FunctionNode = ts.FunctionLikeDeclaration;

/** A function whose source is known. A closure shares the variables of the function being walked. */
export class Callable extends Referent {
  constructor(
    readonly kind: "function" | "closure",
    id: number,
    readonly node: FunctionNode,
  ) {
    super(`${kind} ${id}`);
  }
}

export const isCallable = (thing: Thing): thing is Callable => thing instanceof Callable;

/** Module variables, globals and whatever unknown code returns. */
export const OUTSIDE = new Given("outside", { kind: "outside" });
/** Whatever `@mutable` or `defineGuard` has freed from the guards. */
export const EXEMPT = new Given("exempt", { kind: "exempt" });
/** In a cell, it stands for what the property held before the function stored anything there. */
export const UNSET = new Given("unset", { kind: "unset" });

/** Whether each caller supplies its own object for this thing. */
export const isFromCaller = (thing: Thing): boolean =>
  thing.kind === "given" && thing !== OUTSIDE && thing !== EXEMPT && thing !== UNSET;
