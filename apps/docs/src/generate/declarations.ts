import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { checkOptions, LIB_FOLDER, type Declarations } from "../runner/check";

const packages = ["core", "readonly", "lazy", "invariant"];

type File = [path: string, text: string];

// Comments are most of a `lib` file, and the checker reads none of them.
const printer = ts.createPrinter({ removeComments: true });

function libFiles(): File[] {
  const folder = join(ts.getDefaultLibFilePath(checkOptions), "..");
  const roots = checkOptions.lib!.map((name) => join(folder, name));
  return ts
    .createProgram(roots, checkOptions)
    .getSourceFiles()
    .map((file) => [`${LIB_FOLDER}/${basename(file.fileName)}`, printer.printFile(file)]);
}

function packageFiles(name: string): File[] {
  const folder = join(require.resolve(`@constguard/${name}/package.json`), "..");
  const types = readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".d.mts"))
    .map((path) => `dist/${path.replaceAll("\\", "/")}`);
  return ["package.json", ...types].map((path) => [
    `/node_modules/@constguard/${name}/${path}`,
    readFileSync(join(folder, path), "utf8"),
  ]);
}

/** TypeScript's `lib` files, and the types of the built packages. */
export const collectDeclarations = (): Declarations =>
  Object.fromEntries([...libFiles(), ...packages.flatMap(packageFiles)]);
