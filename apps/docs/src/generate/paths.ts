import { join } from "node:path";

// This folder's scripts are bundled into dist/generate, and run from there.
export const DECLARATIONS_FILE = join(__dirname, "../static/workers/declarations.json");
