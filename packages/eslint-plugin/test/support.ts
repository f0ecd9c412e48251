import plugin from "@constguard/eslint-plugin";
import { ESLint } from "eslint";

export { calling, faulty, scratch, tsconfig, unmarked } from "../../check/test/cli/scratch.js";

// On CI the parser would take each run for a single one, and keep its first program for ever.
process.env.TSESTREE_SINGLE_RUN = "false";

export function eslintIn({ root }, configs = [plugin.configs.recommended], options = {}) {
  const inRoot = { languageOptions: { parserOptions: { tsconfigRootDir: root } } };
  return new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [
      ...configs,
      inRoot,
      { linterOptions: { reportUnusedDisableDirectives: "off" } },
    ],
    ...options,
  });
}

/** The messages for `files`, each as `file:line rule`, as the command's tests have them. */
export async function reportsOf(eslint, { root }, files = "src") {
  return (await eslint.lintFiles(files)).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => {
      const rule = ruleId?.replace("constguard/", "") ?? message;
      return `${filePath.slice(root.length + 1)}:${line} ${rule}`;
    }),
  );
}
