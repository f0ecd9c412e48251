import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";
import { npx, run } from "./commands.js";
import { bundle } from "./compilers.js";
import { LAST_LINE } from "./program.js";

export interface Runtime {
  name: string;
  /** Runs a file of the project, and gives what it printed. */
  run(folder: string, file?: string): Promise<string>;
}

// These come from npm when first needed, so that a plain install stays small.
function fromNpm(name: string, npmPackage: string, ...flags: string[]): Runtime {
  const whereAmI = npmPackage.startsWith("deno") ? ["eval", "-p"] : ["-p"];
  let executable: Promise<string> | undefined;
  return {
    name,
    async run(folder, file = "out/main.js") {
      executable ??= run(tmpdir(), [...npx, npmPackage, ...whereAmI, "process.execPath"]);
      return run(folder, [(await executable).trim(), ...flags, file]);
    },
  };
}

export const bun = fromNpm("Bun 1.5", "bun@1.5.0", "--no-install");
export const deno = fromNpm("Deno 2.9", "deno@2.9.6", "run", "--sloppy-imports");

export function findChromium(): string {
  const onPath = process.env
    .PATH!.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!found) throw new Error("Put chromium on PATH, or set CHROMIUM_PATH.");
  return found;
}

let browser: Promise<Browser> | undefined;

async function runInChromium(folder: string): Promise<string> {
  const content = await bundle(folder);
  const page = await (
    await (browser ??= chromium.launch({ executablePath: findChromium() }))
  ).newPage();
  let output = "";
  try {
    return await new Promise((resolve, reject) => {
      page.on("pageerror", reject);
      page.on("console", (message) => {
        output += `${message.text()}\n`;
        if (message.text() === LAST_LINE) resolve(output);
      });
      page.addScriptTag({ content, type: "module" }).catch(reject);
    });
  } finally {
    await page.close();
  }
}

export const closeBrowser = async (): Promise<void> => (await browser)?.close();

export const runtimes: Runtime[] = [
  fromNpm("Node 20", "node@20.20.2"),
  fromNpm("Node 22", "node@22.23.3"),
  fromNpm("Node 24", "node@24.21.0"),
  bun,
  deno,
  { name: "Chromium", run: runInChromium },
];
