// Writes the file that the compiler's worker fetches at its first check.
import { writeFileSync } from "node:fs";
import { collectDeclarations } from "./declarations";
import { DECLARATIONS_FILE } from "./paths";

writeFileSync(DECLARATIONS_FILE, JSON.stringify(collectDeclarations()));
