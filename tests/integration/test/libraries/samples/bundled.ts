// The libraries that end up in a browser's bundle, where they are minified.
import { dates } from "./dates.js";
import { immutable } from "./immutable.js";
import { reactives } from "./reactive.js";
import { rxjs } from "./rxjs.js";
import { values } from "./values.js";

export const samples = { ...dates, ...values, ...immutable, ...rxjs, ...reactives };
