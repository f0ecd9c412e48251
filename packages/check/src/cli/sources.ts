import { accessSync, constants, readFileSync, realpathSync, statSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { CannotRun } from "../workspace/cannot-run.js";
import { shown } from "../workspace/paths.js";
import { decode, lacksMark } from "./encoding.js";
import { counted } from "./format.js";
import { uninterrupted } from "./interrupts.js";

interface Change {
  readonly before: Buffer;
  readonly after: Buffer;
  readonly text: string;
}

const reasonOf = (error: unknown): string => (error as Error).message;

function readText(path: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const isAbsent = ["ENOENT", "ENOTDIR", "EISDIR"].includes(
      (error as NodeJS.ErrnoException).code!,
    );
    if (isAbsent) return undefined;
    throw new CannotRun(`Cannot read ${shown(path)}: ${reasonOf(error)}`);
  }
  const { text } = decode(bytes);
  if (!lacksMark(text)) return text;
  throw new CannotRun(
    `${shown(path)} seems to be UTF-16 without a byte-order mark, which TypeScript cannot read. ` +
      "Save it as UTF-8.",
  );
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
  } catch {
    return false;
  }
  // The superuser may write to anything, but a read-only file is so on purpose.
  return (statSync(path).mode & 0o222) !== 0;
}

/** Gives each file its original bytes again, and lists those for which that failed. */
function putBack(originals: ReadonlyMap<string, Buffer>): string[] {
  return [...originals].flatMap(([path, original]) => {
    try {
      writeFileAtomic.sync(path, original);
      return [];
    } catch {
      return [path];
    }
  });
}

/**
 * The files on disk, with changes that are held in memory until all of them are known to be good.
 *
 * @mutable
 */
export class Sources {
  /** By real path, since two links may lead to one file. */
  readonly #changes = new Map<string, Change>();

  get changedCount(): number {
    return this.#changes.size;
  }

  #changeTo(path: string): Change | undefined {
    if (this.#changes.size === 0 || !statSync(path, { throwIfNoEntry: false })) return undefined;
    return this.#changes.get(realpathSync(path));
  }

  isChanged(path: string): boolean {
    return this.#changeTo(path) !== undefined;
  }

  readonly read = (path: string): string | undefined =>
    this.#changeTo(path)?.text ?? readText(path);

  /** Holds `text` as the new content of a file that was read as `oldText`. */
  change(path: string, oldText: string, text: string): void {
    const earlier = this.#changeTo(path);
    const before = earlier?.before ?? readFileSync(path);
    const decoded = decode(before);
    if ((earlier ?? decoded).text !== oldText) throw changedMeanwhile(path);
    if (!decoded.encode(decoded.text).equals(before)) {
      throw new CannotRun(`${shown(path)} is not valid UTF-16, so nothing was changed.`);
    }
    this.#changes.set(realpathSync(path), { before, after: decoded.encode(text), text });
  }

  /** Writes all the changes or none, even at Ctrl-C. Each file is replaced in one step, and keeps its mode. */
  save(): void {
    for (const [path, { before }] of this.#changes) {
      if (!readFileSync(path).equals(before)) throw changedMeanwhile(path);
      if (!isWritable(path)) {
        throw new CannotRun(
          `${shown(path)} is read-only, so nothing was changed. Make it writable.`,
        );
      }
    }
    if (this.#changes.size === 0) return;
    const files = counted(this.#changes.size, "file");
    uninterrupted(() => this.#writeAll(), {
      done: `Interrupted, but the save was finished first: all changes were written, to ${files}.`,
      failed: "Interrupted. The save had failed, as is said above.",
    });
  }

  #writeAll(): void {
    const written = new Map<string, Buffer>();
    for (const [path, { before, after }] of this.#changes) {
      try {
        writeFileAtomic.sync(path, after);
        written.set(path, before);
      } catch (error) {
        const stuck = putBack(written).map(shown).join(", ");
        const outcome = stuck ? `and cannot undo the change to ${stuck}` : "so nothing was changed";
        throw new CannotRun(`Cannot write ${shown(path)}, ${outcome}: ${reasonOf(error)}`);
      }
    }
  }
}

const changedMeanwhile = (path: string): CannotRun =>
  new CannotRun(`${shown(path)} was edited during the run, so nothing was changed. Run it again.`);
