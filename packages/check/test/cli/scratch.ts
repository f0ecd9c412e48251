import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/run.js";
import { Terminal } from "../../src/cli/terminal.js";

export const packageRoot = join(import.meta.dirname, "../..");

/** A small `lib` keeps each run short. */
export const tsconfig = (compilerOptions = {}, rest: object = { include: ["src"] }) => ({
  compilerOptions: {
    target: "ES2022",
    module: "ESNext",
    moduleResolution: "Bundler",
    lib: ["ES2022"],
    types: [],
    strict: true,
    skipLibCheck: true,
    ...compilerOptions,
  },
  ...rest,
});

/** A project in a temporary folder. `installs` maps a package's name to one of our dependencies. */
export function scratch(
  files,
  installs: object = { "@constguard/readonly": "@constguard/readonly" },
) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "constguard-command-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const path = (name) => join(root, name);

  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isData = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(path(name), isData ? content : JSON.stringify(content));
  }

  function link(name, target) {
    mkdirSync(dirname(path(name)), { recursive: true });
    symlinkSync(target, path(name));
  }

  function constguard(line, { cwd = ".", isTTY = false } = {}) {
    const printed = { stdout: "", stderr: "" };
    const stream = (name): any => ({ isTTY, write: (text) => (printed[name] += text) });
    const before = process.cwd();
    process.chdir(path(cwd));
    try {
      const terminal = new Terminal(stream("stdout"), stream("stderr"));
      return { status: run(line.split(" ").filter(Boolean), terminal), ...printed };
    } finally {
      process.chdir(before);
    }
  }

  for (const [name, content] of Object.entries({ "tsconfig.json": tsconfig(), ...files })) {
    if (content !== undefined) write(name, content);
  }
  for (const [name, ours] of Object.entries(installs)) {
    link(`node_modules/${name}`, realpathSync(join(packageRoot, "node_modules", ours)));
  }
  return {
    root,
    path,
    write,
    link,
    constguard,
    read: (name) => readFileSync(path(name), "utf8"),
    bytes: (name) => readFileSync(path(name)),
    /** The reports of `check`, or of another command, each as `file:line rule`. */
    reports(line = "", { command = "check", ...options }: any = {}) {
      const { stdout, stderr } = constguard(`${command} --json ${line}`, options);
      if (!stdout) throw new Error(stderr);
      return JSON.parse(stdout).map(({ file, line, rule }) => `${file}:${line} ${rule}`);
    },
  };
}

/** Writes on line 5. */
export const faulty = `import { readonly } from "@constguard/readonly";
export class Cart {
  items: number[] = [];
  @readonly clear(): void {
    this.items.length = 0;
  }
}
`;

/** Writes on line 5, through the function `empty` of another module. */
export const calling = (from) =>
  `import { empty } from "${from}"; ${faulty.replace("this.items.length = 0", "empty(this.items)")}`;
export const helper = "export function empty(list: number[]): void { list.length = 0; }";

export const unmarked = `export class Counter {
  count = 0;
  twice(): number {
    return this.count * 2;
  }
}
`;

export const marked = `import { readonly } from "@constguard/readonly";

export class Counter {
  count = 0;
  @readonly
  twice(): number {
    return this.count * 2;
  }
}
`;
