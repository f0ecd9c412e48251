import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { RuleName } from "../report.js";
import { CannotRun } from "../workspace/cannot-run.js";
import { isWithin, shown, withSlashes } from "../workspace/paths.js";
import { BASELINE_NAME, parseBaseline, writeBaseline, type Entry } from "./baseline-file.js";
import { essenceOf } from "./fingerprint.js";
import type { Job } from "./job.js";
import type { Outcome, Result } from "./results.js";

/** How the results of a run stand to a baseline. */
export interface Tally {
  /** The results that it has. */
  readonly known: readonly Result[];
  /** The number of its reports that this run would have made again, and did not. */
  readonly mended: number;
}

/** macOS may spell an accent in a file's name as two characters, where other systems use one. */
const keyOf = ({ file, rule, within, code }: Entry): string =>
  JSON.stringify([file, rule, within, essenceOf(code)]).normalize();

/** The reports that a team has accepted for now, in one folder's baseline file. */
export class Baseline {
  readonly path: string;
  readonly #text: string | undefined;
  readonly #entries: readonly Entry[];

  constructor(
    private readonly folder: string,
    private readonly job: Job,
    private readonly rules: readonly RuleName[],
  ) {
    this.path = join(folder, BASELINE_NAME);
    if (job.disk.isFolder(this.path)) {
      throw new CannotRun(`${shown(this.path)} is a folder, and not a baseline. Rename it.`);
    }
    this.#text = job.disk.source(this.path);
    this.#entries = this.#text === undefined ? [] : parseBaseline(this.path, this.#text);
  }

  get exists(): boolean {
    return this.#text !== undefined;
  }

  #entryFor({ path, rule, fingerprint }: Result): Entry {
    return { file: withSlashes(relative(this.folder, path)), rule, ...fingerprint };
  }

  resultsIn({ results, homes }: Outcome): Result[] {
    return results.filter(({ path }) => homes.get(path) === this.folder);
  }

  /** A run of other rules, or on other files, says nothing about an entry. */
  #isCovered({ file, rule }: Entry, { homes }: Outcome): boolean {
    if (!this.rules.includes(rule as RuleName)) return false;
    const path = resolve(this.folder, file);
    const { paths } = this.job;
    const isAskedFor = paths.length === 0 || paths.some((it) => isWithin(it, path));
    const spellings = [path, path.normalize("NFC"), path.normalize("NFD")].map(withSlashes);
    return spellings.some((it) => homes.has(it)) || (isAskedFor && !existsSync(path));
  }

  tally(outcome: Outcome): Tally {
    const covered = this.#entries.filter((entry) => this.#isCovered(entry, outcome));
    const left = new Map<string, number>();
    for (const key of covered.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
    const known = this.resultsIn(outcome).filter((result) => {
      const key = keyOf(this.#entryFor(result));
      const count = left.get(key) ?? 0;
      left.set(key, count - 1);
      return count > 0;
    });
    return { known, mended: covered.length - known.length };
  }

  /** Replaces the entries that this run covers by its results. */
  update(outcome: Outcome): void {
    const kept = this.#entries.filter((entry) => !this.#isCovered(entry, outcome));
    // Code that was only reformatted keeps its entry as it is, so that the diff is small.
    const spellings = new Map(this.#entries.map((entry) => [keyOf(entry), entry]));
    const current = this.resultsIn(outcome)
      .map((result) => this.#entryFor(result))
      .map((entry) => spellings.get(keyOf(entry)) ?? entry);
    writeBaseline(this.path, [...kept, ...current], this.#text);
  }
}
