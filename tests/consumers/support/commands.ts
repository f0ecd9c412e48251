import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const testsRoot = fileURLToPath(new URL("..", import.meta.url));
export const repository = join(testsRoot, "../..");

export const readJson = (...path: string[]): Record<string, unknown> =>
  JSON.parse(readFileSync(join(...path), "utf8"));

/** A file of one of the tools that this package installs. */
export const toolFile = (path: string): string => join(testsRoot, "node_modules", path);

// What the package manager and the test runner added would let a project see into the checkout.
const inherited = /^(NODE_PATH|NODE_ENV|INIT_CWD|npm_(?!config_(registry|cache|userconfig)$).*)$/;
export const userEnvironment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  NO_COLOR: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
};

/** Runs a command and gives what it printed. A failure carries all of its output. */
export function run(cwd: string, command: string[], env?: NodeJS.ProcessEnv): Promise<string> {
  const [file, ...args] = command;
  const options = {
    cwd,
    env: { ...userEnvironment, ...env },
    maxBuffer: 2 ** 26,
    timeout: 540_000,
  };
  return new Promise((resolve, reject) => {
    execFile(file!, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${command.join(" ")} failed in ${cwd}:\n${stdout}${stderr}`));
      else resolve(stdout);
    });
  });
}

export const node = process.execPath;
export const npx = ["npx", "--yes", "--prefer-offline"];
export const npmInstall = ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"];
export const pnpm = [...npx, readJson(repository, "package.json").packageManager as string];
