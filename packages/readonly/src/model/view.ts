// What the folders below `proxy/` know of a view. These types refer to each other, so they share
// one file.
import type { Accessor, Fn, Key, Rule, ViewLink } from "@constguard/core";
import type { ReadonlyErrorCode } from "./error-codes.js";
import type { Route, Step } from "./route.js";
import type { Table } from "./source-table.js";

export type GetTrap = (standIn: unknown, key: Key, receiver: unknown) => unknown;

/**
 * The state of one view.
 *
 * @mutable
 */
export interface View extends ViewLink {
  readonly scope: Scope;
  plan: Plan;
  readonly route: Route;
  /** Notes that it was reached by `step`. */
  moveTo(from: Route, step: Step): void;
  /** Gives it a whole route, such as one that starts at a decorator. */
  follow(route: Route): void;
  /** Notes that `asReadonly` has handed it out. */
  restart(): void;
  /** `value` as a view, if it is an object. Without a step, its route stays as it is. */
  guard(value: unknown, step?: Step): unknown;
  /** The view of another object. An instance of a `@mutable` class has none. */
  viewOf(object: object, scope?: Scope): View | undefined;
  /** The current plan of any object. */
  planOf(object: object): Plan;
  /** What to hand out for this view. */
  reach(parent?: View, step?: Step): object;
  /** Hands out a new view of the same source, in place of a twin that no longer fits it. */
  renew(): object;
  /** Throws, unless the mode lets the operation through. The stack starts where `entry` was called. */
  refuse(code: ReadonlyErrorCode, operation: string, entry: object, step?: Step): void;
  refuseCall(name: Key, entry: object, code?: ReadonlyErrorCode): void;
  /** Reads a property that needs no special getter. */
  read(key: Key, receiver: unknown): unknown;
  write(key: Key, value: unknown, entry: object): boolean;
  get: GetTrap;
  ownKeys(standIn: object): Key[];
  getOwnPropertyDescriptor(standIn: object, key: Key): PropertyDescriptor | undefined;
}

/** A family of views. Within it, a source has one view. */
export interface Scope {
  readonly views: Table<View>;
  readonly deep: boolean;
  /** Told of each new view. Only a borrow has it. */
  readonly opened?: (view: View) => void;
}

/** One prototype in an object's chain. */
export interface Level {
  readonly object: object;
  /** Its name, if the language or the platform made it. Such code checks for a real object. */
  readonly system: string | undefined;
}

export type Getter = (view: View) => unknown;

/** Makes the form of a built-in method that a view hands out. */
export type Reader = (method: Fn) => Fn;

/** How views treat one built-in type and its subclasses. Its getters run on the real object. */
export interface BuiltIn {
  /** By a pattern that must match a method's whole name. Any other method is refused. */
  readonly readers: Readonly<Record<string, Reader>>;
  /** All its state is in properties, so its own methods work on a proxy too. */
  readonly isGeneric?: boolean;
  readonly refusal?: ReadonlyErrorCode;
  /** Properties that a view answers itself. */
  readonly getters?: readonly (readonly [Key, Getter])[];
  /** A real instance to serve as the view, in place of a proxy. */
  readonly twin?: (view: View) => object | undefined;
  /** Brings a twin up to date when one of its members is read. */
  readonly touched?: (view: View) => void;
  /** A `get` trap for one view, to stand in front of the usual one. */
  readonly trap?: (view: View, usual: GetTrap) => GetTrap;
  /** What to hand out each time the view is reached. */
  readonly reached?: (view: View, parent?: View, step?: Step) => object;
  /** The internal state as a flat list, so that a snapshot can compare and restore it. */
  readonly contents?: {
    readonly read: (source: object) => unknown[];
    /** How a path names the items, in turn. Without it, each is `values()`. */
    readonly steps?: readonly Step[];
    /** Missing where a change cannot be undone. */
    readonly write?: (source: object, contents: unknown[]) => void;
  };
  /** The live memory of a type whose internal state is bytes. */
  readonly bytes?: (source: object) => Uint8Array;
}

/** A kind of the platform's live objects, such as streams. A snapshot does not look inside one. */
export interface LiveKind {
  /** A class is of this kind if it has all the members in one of these lists. */
  readonly marks: readonly (readonly string[])[];
  /** Fields that are the platform's, whatever a subclass says. */
  readonly internals: readonly string[];
}

/** How a library's method runs for a view: in the form that a reader makes, or not at all. */
export type MethodUse = Reader | "writer";

/** How views run the members of a third-party type. */
export interface Library {
  /** A method for which this gives nothing runs as that of any class does. */
  readonly method?: (key: Key, levels: readonly Level[]) => MethodUse | undefined;
  /** Its getters, own ones too, run on the real object. */
  readonly hasRealGetters?: boolean;
  /** A `get` trap for one view, to stand in front of the usual one. */
  readonly trap?: BuiltIn["trap"];
  /** How a path names an object that has no class. */
  readonly name?: string;
}

/** A method, and the form in which views hand it out. */
export interface Method {
  readonly key: Key;
  readonly real: Fn;
  readonly guarded: Fn;
}

/**
 * What views need to know about a class, worked out once.
 *
 * @mutable
 */
export interface Plan {
  /** The plan is out of date once the rule book has a later edition. */
  readonly edition: number;
  readonly name: string;
  readonly levels: readonly Level[];
  /** Whether user code declared a class, as opposed to plain data or a bare built-in. */
  readonly isClass: boolean;
  readonly builtIn: BuiltIn | undefined;
  readonly live: LiveKind | undefined;
  readonly library: Library | undefined;
  reached: BuiltIn["reached"];
  readonly trap: BuiltIn["trap"];
  constness: Rule["constness"];
  strict: boolean | undefined;
  /** From `defineGuard`. */
  readers: Key[] | undefined;
  /** Keys that cannot be read in the ordinary way. Most classes have none. */
  getters: Map<Key, Getter> | undefined;
  readonly mutableKeys: Set<Key>;
  /** Undecorated `accessor` fields: public state that is stored privately. */
  readonly accessors: Map<Key, Accessor>;
  /** Where the class has any other setter that user code wrote. */
  readonly setters: { readonly holder: object; readonly key: Key }[];
  /** Filled as methods are met. */
  readonly methods: Map<Key, Method>;
  /** A loop calls one method again and again, and this is quicker than the Map. */
  lastMethod: Method | undefined;
}
