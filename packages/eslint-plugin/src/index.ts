import { recommendedRules } from "@constguard/check";
import type { ESLint, Linter } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { parser } from "./parser.js";
import { rules } from "./rules.js";

interface Plugin extends ESLint.Plugin {
  readonly configs: {
    /** Every rule but `prefer-const-method`, for TypeScript files, with a parser that has types. */
    readonly recommended: Linter.Config;
  };
}

const recommended: Linter.Config = {
  name: "constguard/recommended",
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  languageOptions: { parser },
  rules: Object.fromEntries(recommendedRules.map((name) => [`constguard/${name}`, "error"])),
};

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "constguard" },
  // typescript-eslint has its own types for a rule, which ESLint's do not accept.
  rules: rules as unknown as ESLint.Plugin["rules"],
  configs: { recommended },
};
recommended.plugins = { constguard: plugin };

export default plugin;
