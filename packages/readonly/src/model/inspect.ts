/** The key of the hook through which Node prints an object. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");
