import type { Guard, Holding } from "../model/things.js";

/**
 * Some of the objects at a call, as a root and then keys, with dots between: `"0.*"`. Several
 * places go in one string, with spaces between: `"this 1+"`.
 *
 * | Root     | Is                                              |
 * | -------- | ----------------------------------------------- |
 * | `this`   | The receiver                                    |
 * | `0`, `1` | That argument                                   |
 * | `1+`     | That argument, and each after it                |
 * | `called` | What the callbacks in `calls` have returned     |
 * | `new`    | A new object, whose parts are all new too       |
 * | `other`  | An object from code out of sight                |
 *
 * | Key                | Leads to                                                           |
 * | ------------------ | ------------------------------------------------------------------ |
 * | a name             | That property                                                      |
 * | `*`                | Every element of an array or a Set, or every property's value      |
 * | `*?`               | Just one of those                                                  |
 * | `<key>`, `<value>` | Every key or value of a Map. `<value>?` is just one value.         |
 * | `<each>`           | What iterating over it yields. `<each>?` is just one of those.     |
 * | `<flat>`           | Its elements if it is an array, and otherwise itself               |
 * | `<replaced>`       | In `keeps`: new objects may have taken the places of its parts     |
 * | `@1`               | What lies at the path in argument 1, such as `"a.b"` or `["a", 0]` |
 * | `^1`               | The object that holds the last key of that path                    |
 */
export type Places = string;

/** A value that a call gives to a callback, stores or returns. `""` is a primitive. */
export type Shape =
  | Places
  /** Any of several. */
  | readonly Shape[]
  /** A new array, Set, iterator or dictionary with these contents. */
  | { readonly list: Shape }
  /** The same, where the call exists to make a shallow copy, as `slice` does. */
  | { readonly copiedList: Shape }
  /** A new object with these properties, or a tuple with these positions. */
  | { readonly object: Readonly<Record<string, Shape>> }
  /** The same, where the call exists to make a shallow copy, as `new Map(map)` does. */
  | { readonly copiedObject: Readonly<Record<string, Shape>> }
  /** A shallow copy of an object of any kind. */
  | { readonly copyOf: Places }
  /** An object that a library keeps, and that must be replaced and not changed. */
  | { readonly held: Holding }
  /** An object that is there to be written, such as a draft or a ref. No rule reports a write. */
  | { readonly free: true }
  /** A function that does what another contract says. */
  | { readonly does: Contract }
  /** The same objects, made const. */
  | { readonly guarded: Shape; readonly by: Guard }
  /** The same objects, which may or may not be what is really there. */
  | { readonly perhaps: Shape }
  /** The same objects, which are in doubt if an argument is a path of several keys, as `"a.b"` is. */
  | { readonly unlessByPath: Shape }
  /** One shape if the argument at this position is an object or a function, and another if not. */
  | { readonly ifGiven: number; readonly then: Shape; readonly otherwise: Shape };

/** A function among the arguments that is called, any number of times. */
export interface Callback {
  readonly fn: Places;
  readonly args?: readonly Shape[];
  /** Any argument after those. */
  readonly rest?: Shape;
  readonly receiver?: Shape;
  /** It is called just once, before the call returns. */
  readonly isOnce?: true;
  /** It is called only after the caller has ended or has reached an `await`. */
  readonly isLater?: true;
}

/** What data cannot describe. `analysis/walk/specials.ts` has the code for each. */
export type Special =
  | "apply"
  | "assign"
  | "asReadonly"
  | "assertUnchanged"
  | "decode"
  | "defineProperty"
  | "getProperty"
  | "match"
  | "merge"
  | "promise"
  | "reduce"
  | "reset"
  | "setProperty"
  | "settleAll"
  | "settleEach"
  | "unwrap"
  | "window";

/** All that one callable does with `this` and its arguments. It does nothing that is left out. */
export interface Contract {
  /** It changes these, in the way of `push` or `setTime`. */
  readonly writes?: Places;
  /** It sets or deletes properties of these. */
  readonly sets?: Places;
  /** It may change these. No rule reports that, and `infer` holds back. */
  readonly mayWrite?: Places;
  readonly freezes?: Places;
  /** What it stores, by the place that holds it afterwards: `{ "this.*": "0+" }`. The key `[]` is any one slot. */
  readonly keeps?: Readonly<Record<Places, Shape>>;
  /** It moves the elements of these lists about. */
  readonly reorders?: Places;
  /** It takes everything out of these. */
  readonly empties?: Places;
  readonly calls?: readonly Callback[];
  /** It turns these into strings or numbers, and so runs their `toString` or `valueOf`. */
  readonly converts?: Places;
  /** It reads every own property of these, and so runs their own getters. */
  readonly enumerates?: Places;
  /** It does that at every depth, and calls `toJSON`. */
  readonly serialises?: Places;
  /** It seeks its first argument among these, by identity: `"this.*"`. */
  readonly seeksIn?: Places;
  /** It compares its first two arguments by identity. */
  readonly compares?: true;
  /** A view in the place of one of these objects might change what it does. */
  readonly needsReal?: Places;
  /** The same, for anything in or below these. */
  readonly needsAllReal?: Places;
  /** It takes a structured clone of these, which fails on a view. */
  readonly clones?: Places;
  /** It reads any typed arrays among these natively, which a view defeats. */
  readonly readsBytes?: Places;
  /** It takes these for locales, and passes over the view of an `Intl.Locale` with no error. */
  readonly readsLocale?: Places;
  /** It keeps these where the analysis cannot follow them, and changes nothing in them. */
  readonly escapes?: Places;
  /** It hands these to code that may do anything with them. */
  readonly handsOver?: Places;
  /** What it returns. A promise stands for its value. By default it is a primitive. */
  readonly result?: Shape;
  readonly special?: Special;
  /** What holds instead for a call with no arguments, as when one method both gets and sets. */
  readonly withoutArguments?: Contract;
  /** What holds instead for a call whose first argument is a function. */
  readonly withFunctionFirst?: Contract;
}

/**
 * Contracts by name. A key lists several names, with spaces between them, and a name that ends in
 * `*` is a prefix.
 */
export type Contracts = Readonly<Record<string, Contract>>;

/** What the checker knows of one library. */
export interface Library {
  /** Matches the specifiers that it is imported by. A group named `export` picks one export. */
  readonly modules: RegExp;
  /** Matches the names of the packages that hold its types, without `@types/`. */
  readonly packages: RegExp;
  /** Its exports. `default` is for a call of the module itself. */
  readonly functions?: Contracts;
  /** The methods of its classes and interfaces, by their names. `()` is a call of the object. */
  readonly methods?: Readonly<Record<string, Contracts>>;
  /** The same for properties whose value is worth knowing. Only `result` counts. */
  readonly properties?: Readonly<Record<string, Contracts>>;
}
