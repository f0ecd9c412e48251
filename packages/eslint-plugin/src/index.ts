import { recommendedRules, scanRules, strictRules, type RuleName } from "@constguard/check";
import type { ESLint, Linter } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { parser } from "./parser.js";
import { rules } from "./rules.js";

interface Plugin extends ESLint.Plugin {
  readonly configs: {
    /** The rules of `constguard check`, for TypeScript files. */
    readonly recommended: Linter.Config;
    /** The rules of `constguard scan`, for TypeScript and JavaScript files. */
    readonly scan: Linter.Config;
    /** The rules of `constguard scan --strict`, for TypeScript and JavaScript files. */
    readonly strict: Linter.Config;
  };
}

const typeScript = ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"];
const allCode = [...typeScript, "**/*.js", "**/*.jsx", "**/*.mjs", "**/*.cjs"];

function configOf(name: string, files: string[], names: readonly RuleName[]): Linter.Config {
  return {
    name: `constguard/${name}`,
    files,
    languageOptions: { parser },
    rules: Object.fromEntries(names.map((rule) => [`constguard/${rule}`, "error"])),
  };
}

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "constguard" },
  rules,
  configs: {
    recommended: configOf("recommended", typeScript, recommendedRules),
    scan: configOf("scan", allCode, scanRules),
    strict: configOf("strict", allCode, strictRules),
  },
};
for (const config of Object.values(plugin.configs)) config.plugins = { constguard: plugin };

export default plugin;
