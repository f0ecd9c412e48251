export { addDecorator } from "./decorators.js";
export { importOf } from "./imports.js";
