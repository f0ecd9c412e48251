import type { Library } from "../contract.js";
import { angular } from "./angular.js";
import { esToolkit } from "./es-toolkit.js";
import { immer } from "./immer.js";
import { lodash, lodashPackages } from "./lodash.js";
import { moment } from "./moment.js";
import { react } from "./react.js";
import { redux } from "./redux.js";
import { rxjs } from "./rxjs.js";
import { zustand } from "./zustand.js";

export const libraries: readonly Library[] = [
  angular,
  esToolkit,
  immer,
  lodash,
  lodashPackages,
  moment,
  react,
  redux,
  rxjs,
  zustand,
];
