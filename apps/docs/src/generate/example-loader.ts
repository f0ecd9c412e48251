// The bundler's loader for a file in examples/. It checks the example while the site is built, so
// that a page can show the reports without loading TypeScript.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { checkWith, type Declarations } from "../runner/check";
import { parseExample, type CheckedExample } from "../runner/example-file";
import { DECLARATIONS_FILE } from "./paths";

const check = checkWith(JSON.parse(readFileSync(DECLARATIONS_FILE, "utf8")) as Declarations);

// Each example is loaded twice, for the server's bundle and for the browser's.
const modules = new Map<string, string>();

function toModule(name: string, file: string): string {
  const example = parseExample(file);
  const verdict = check({ source: example.source, dialect: "standard" });
  const checked: CheckedExample = { ...example, name, verdict };
  return `export default ${JSON.stringify(checked)};`;
}

interface LoaderContext {
  readonly resourcePath: string;
  cacheable(is: boolean): void;
}

export default function load(this: LoaderContext, file: string): string {
  // The result depends on the checker too, which the bundler's cache knows nothing of.
  this.cacheable(false);
  if (!modules.has(file)) modules.set(file, toModule(basename(this.resourcePath), file));
  return modules.get(file)!;
}
