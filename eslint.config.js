import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist/", "**/build/", "**/.docusaurus/", "**/.turbo/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      "no-eval": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{packages,apps}/*/src/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["packages/*/src/**"],
    ignores: ["packages/check/src/{cli,workspace}/**", "packages/eslint-plugin/**"],
    rules: {
      "no-new-func": "error",
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
    },
  },
  {
    // Tests define classes and read members only to see what that does.
    files: ["**/test/**"],
    rules: {
      "no-unused-private-class-members": "off",
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
);
