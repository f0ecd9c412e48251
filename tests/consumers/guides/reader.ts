import { mkdtempSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, inject } from "vitest";
import { run } from "../support/commands.js";
import { writeFiles } from "../support/projects.js";
import { fileOf, patched, patternOf, sectionsOf, type Block } from "./page.js";

/**
 * npm sees the registry as it was on this day. That pins the templates and all that they install,
 * which have no lockfile. Move the day on to try the guides with newer releases.
 */
const REGISTRY_DAY = "2026-12-20";

const readersEnvironment = {
  // On a build server, Oxlint prints colours or annotations in place of what a reader sees.
  CI: undefined,
  GITHUB_ACTIONS: undefined,
  npm_config_before: REGISTRY_DAY,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_yes: "true",
};

/**
 * Does what a page says, starting in an empty folder.
 *
 * - A `sh` block is run. It must succeed, unless a `text` block follows.
 * - A `text` block has lines that the command before it must print, and fail with.
 * - A `diff` block changes, and any other block writes, the file that its first line names.
 */
export class Reader {
  folder: string = mkdtempSync(join(inject("scratch"), "guide-"));
  readonly #unread: Map<string, Block[]>;

  constructor(page: string) {
    this.#unread = sectionsOf(page);
  }

  get unreadSections(): string[] {
    return [...this.#unread.keys()];
  }

  async follow(heading: string): Promise<void> {
    expect(heading, "the next section that has code").toBe(this.unreadSections[0]);
    const blocks = this.#unread.get(heading)!;
    this.#unread.delete(heading);
    for (const [at, block] of blocks.entries()) {
      const next = blocks[at + 1];
      if (block.language === "text") expect(blocks[at - 1]?.language).toBe("sh");
      else if (block.language !== "sh") this.#edit(block);
      else if (next?.language === "text") await this.#expectFailure(block.text, next.text);
      else for (const line of block.text.split("\n")) await this.#type(line);
    }
  }

  run(command: string): Promise<string> {
    const tarballs = dirname(inject("tarballs").core!);
    const script = command.replaceAll("/path/to/constguard/tarballs", `'${tarballs}'`);
    return run(this.folder, ["bash", "-c", `exec 2>&1; ${script}`], readersEnvironment);
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), "utf8");
  }

  /** Runs `action` while a file has one piece of text replaced, to try what the prose claims. */
  async whileChanged(
    name: string,
    [before, after]: [string, string],
    action: () => Promise<void>,
  ): Promise<void> {
    const original = this.read(name);
    expect(original).toContain(before);
    writeFiles(this.folder, { [name]: original.replace(before, after) });
    try {
      await action();
    } finally {
      writeFiles(this.folder, { [name]: original });
    }
  }

  #edit(block: Block): void {
    const { name, body } = fileOf(block);
    const text = block.language === "diff" ? patched(this.read(name), body) : `${block.text}\n`;
    writeFiles(this.folder, { [name]: text });
  }

  async #type(line: string): Promise<void> {
    if (line.startsWith("cd ")) this.folder = join(this.folder, line.slice("cd ".length));
    else await this.run(line);
  }

  async #expectFailure(command: string, stated: string): Promise<void> {
    const result = this.run(command);
    for (const line of stated.split("\n")) await expect(result).rejects.toThrow(patternOf(line));
  }
}
