// Where a decorator may stand, as call signatures for both dialects. A decorator's type is the
// intersection of its places, so any other place is a compile error where types can tell.

type Key = string | symbol;
type Method = (...args: never[]) => unknown;

/** A class, an abstract one or one with a private constructor too. */
export interface OnClass {
  (type: { prototype: object } & NewableFunction, context?: { kind: "class" }): void;
}

/** A public field. */
export interface OnField {
  (value: undefined, context: { kind: "field"; private: false }): void;
  (target: object, key: Key, descriptor?: undefined): void;
}

/** A `#private` field. */
export interface OnPrivateField {
  (value: undefined, context: { kind: "field"; private: true }): void;
}

/** An `accessor` field. */
export interface OnAccessor {
  (value: object, context: { kind: "accessor" }): void;
  <T>(target: object, key: Key, descriptor: TypedPropertyDescriptor<T>): void;
}

/** An `accessor #field`, which only standard decorators reach. */
export interface OnPrivateAccessor {
  (value: object, context: { kind: "accessor"; private: true }): void;
}

/** A method. */
export interface OnMethod {
  (value: Method, context: { kind: "method" }): void;
  <T extends Method>(target: object, key: Key, descriptor: TypedPropertyDescriptor<T>): void;
}

/** A getter. */
export interface OnGetter {
  (value: Method, context: { kind: "getter" }): void;
  <T>(target: object, key: Key, descriptor: TypedPropertyDescriptor<T>): void;
}

/** A method's parameter, which only legacy decorators reach. */
export interface OnParameter {
  (target: object, key: Key, index: number): void;
}
