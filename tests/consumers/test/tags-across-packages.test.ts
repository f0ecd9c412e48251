import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { node, npmInstall, run, toolFile } from "../support/commands.js";
import { emptyProject, writeFiles } from "../support/projects.js";

const compilerOptions = { target: "ES2022", module: "NodeNext", strict: true, types: [] };

const library = `
/**
 * Puts the scores in order.
 * @mutates scores - they are sorted in place
 */
export function rank(scores: number[], limits: number[]): void {
  scores.sort((one, other) => other - one).length = Math.min(...limits);
}

/** @const */
export const best = (scores: number[]): number => Math.max(...scores);

export class Board {
  private scores: number[] = [];

  /** @mutates this */
  add(score: number): void {
    this.scores.push(score);
  }

  /** @const */
  size(): number {
    return this.scores.length;
  }
}
`;

const consumer = `import { best, Board, rank } from "score-board";

/** @const */
export function report(scores: number[], board: Board): number {
  rank([...scores], scores);
  rank(scores, [3]); // reported
  board.add(1); // reported
  return best(scores) + board.size();
}
`;

/** Compiles the library and packs it, without its source. */
async function packLibrary() {
  const folder = emptyProject({
    name: "score-board",
    version: "1.0.0",
    exports: "./dist/index.js",
    files: ["dist"],
  });
  writeFiles(folder, {
    "tsconfig.json": {
      compilerOptions: { ...compilerOptions, declaration: true, rootDir: "src", outDir: "dist" },
    },
    "src/index.ts": library,
  });
  await run(folder, [node, toolFile("typescript/bin/tsc")]);
  await run(folder, ["npm", "pack"]);
  return join(folder, "score-board-1.0.0.tgz");
}

test("a packed library's @mutates is reported in a consumer's @const function", async () => {
  const project = emptyProject();
  await run(project, [...npmInstall, await packLibrary(), inject("tarballs").check]);
  const declarations = join(project, "node_modules/score-board/dist/index.d.ts");
  expect(readFileSync(declarations, "utf8")).toContain("@mutates scores");

  writeFiles(project, {
    "tsconfig.json": { compilerOptions, include: ["src"] },
    "src/report.ts": consumer,
  });
  const check = () => run(project, ["npx", "--no", "constguard", "check"]);
  const printed = await check().catch((error) => error.message);
  const reports = [...printed.matchAll(/report\.ts:(\d+):\d+ - error constguard\/([\w-]+)/g)];
  expect(reports.map(([, line, rule]) => `${line} ${rule}`)).toEqual(["6 no-write", "7 no-write"]);

  writeFiles(project, { "src/report.ts": consumer.replace(/.*\/\/ reported\n/g, "") });
  expect(await check()).toContain("Found no errors");
});
