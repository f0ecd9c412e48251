import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../../..", import.meta.url));

export const read = (path: string): string => readFileSync(join(root, path), "utf8");

/** The files below a folder of the repository, without what is installed or built. */
export function filesIn(folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(\.|(node_modules|dist|build)$)/.test(entry.name)) return [];
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    return entry.isDirectory() ? filesIn(path) : [path];
  });
}

export const exampleFiles = filesIn("apps/docs/examples").filter((path) => path.endsWith(".ts"));
