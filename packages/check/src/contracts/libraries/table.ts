import type { Library } from "../contract.js";

export const libraries: readonly Library[] = [];
