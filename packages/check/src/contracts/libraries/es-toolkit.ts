import type { Library } from "../contract.js";
import { lodashFunctions } from "./lodash.js";

/** Where it has a function of lodash's name, that function writes and shares in the same way. */
export const esToolkit: Library = {
  modules:
    /^es-toolkit(?:\/(?:compat|array|object|math|predicate|function)(?:\/(?<export>\w+))?)?$/,
  packages: /^es-toolkit$/,
  functions: {
    ...lodashFunctions,
    toMerged: { needsAllReal: "0 1", result: { perhaps: { copyOf: "0 1" } } },
    toFilled: { result: { list: { perhaps: "0.* 1" } } },
    windowed: { result: { list: { list: "0.*" } } },
  },
};
