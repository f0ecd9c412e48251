// One contender of the edit benchmark: an ESLint that stays alive, as in an editor.
import constguard from "@constguard/eslint-plugin";
import * as parser from "@typescript-eslint/parser";
import { ESLint, type Linter } from "eslint";

export interface Edit {
  readonly path: string;
  readonly text: string;
  readonly hasWrite: boolean;
}

export interface Timing {
  readonly milliseconds: number;
  /** The heap, once its garbage is collected. */
  readonly megabytes: number;
}

const [name, folder] = process.argv.slice(2) as [string, string];

// On CI the parser would take each run for a single one, and keep its first program for ever.
process.env.TSESTREE_SINGLE_RUN = "false";

const typedParser: Linter.Config = {
  files: ["**/*.ts"],
  languageOptions: { parser, parserOptions: { projectService: true, tsconfigRootDir: folder } },
};
const configs: Record<string, Linter.Config[]> = {
  "parser alone": [typedParser],
  recommended: [constguard.configs.recommended],
  strict: [constguard.configs.strict],
  "strict, parser's program": [constguard.configs.strict, typedParser],
};
const eslint = new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig: configs[name] });

async function lint({ path, text, hasWrite }: Edit): Promise<Timing> {
  const before = process.cpuUsage();
  const [result] = await eslint.lintText(text, { filePath: path });
  const { user, system } = process.cpuUsage(before);

  const writes = result!.messages.filter((it) => it.fatal || it.ruleId === "constguard/no-write");
  if (writes.length !== Number(hasWrite && name !== "parser alone")) {
    throw new Error(`Wrong reports with ${name}: ${JSON.stringify(writes)}`);
  }
  gc!();
  return { milliseconds: (user + system) / 1000, megabytes: process.memoryUsage().heapUsed / 1e6 };
}

process.on("message", (edit: Edit) => void lint(edit).then((timing) => process.send!(timing)));
process.send!("ready");
