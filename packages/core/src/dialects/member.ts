import type { Class, Fn, Key } from "../objects.js";

export type MemberKind =
  "class" | "field" | "accessor" | "method" | "getter" | "setter" | "parameter";

export interface Accessor {
  get: Fn;
  set: Fn;
}

/** Takes over a plain field of each object that gets one. */
export interface FieldInterceptor {
  /**
   * The property to define instead. `isSet` is false for a field that is only declared. `entry`
   * is the setter, when an assignment and not a declaration creates the field.
   */
  describe(owner: object, value: unknown, isSet: boolean, entry?: object): PropertyDescriptor;
  /** Called, once the class is complete, if the compiler's own definition hides that property. */
  onHidden(owner: object): void;
}

/** A decorator's place, the same in both dialects. Each method applies to the kinds that it names. */
export interface Member {
  readonly kind: MemberKind;
  readonly key: Key;
  /** For messages: `the field Order.items`. */
  readonly label: string;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  /** The object that carries the rules of this class. */
  readonly holder: object;
  /** The position of a parameter. */
  readonly index?: number;
  /** A method, a getter, or the method of a parameter. */
  wrapFunction(wrap: (fn: Fn) => Fn): void;
  wrapAccessor(wrap: (accessor: Accessor) => Accessor): void;
  interceptField(interceptor: FieldInterceptor): void;
  replaceClass(replace: (type: Class) => Class): Class;
}

/** Decorates the member, and returns what the dialect expects back from a decorator. */
export type Dialect = (args: unknown[], decorate: (member: Member) => void) => unknown;
