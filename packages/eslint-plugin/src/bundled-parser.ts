// typescript-eslint cannot be installed beside TypeScript 7. So the build puts its parser in this
// file, from where all of it finds the plugin's own TypeScript.
export { parseForESLint } from "@typescript-eslint/parser";
