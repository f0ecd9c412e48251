import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import { checkSamples } from "./support/check-samples.js";

const { outputFiles } = buildSync({
  entryPoints: [fileURLToPath(new URL("samples/bundled.ts", import.meta.url))],
  bundle: true,
  write: false,
  minify: true,
  platform: "node",
  format: "cjs",
  define: { "process.env.NODE_ENV": '"production"' },
});
const module: any = { exports: {} };
compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));

checkSamples(module.exports.samples);
