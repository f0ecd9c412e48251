const ERASE_LINE = "\r\u001b[K";
const REDRAW_MS = 100;

/**
 * Where the command prints. Results go to `stdout`, and all else to `stderr`.
 *
 * @mutable
 */
export class Terminal {
  #drawnAt: number | undefined;

  constructor(
    private readonly stdout: NodeJS.WriteStream,
    private readonly stderr: NodeJS.WriteStream,
  ) {}

  get hasColours(): boolean {
    const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
    if (FORCE_COLOR) return FORCE_COLOR !== "0";
    return this.stdout.isTTY === true && !NO_COLOR && TERM !== "dumb";
  }

  /**
   * Says what the command is doing, on a line that the next output replaces. The work is
   * synchronous, so no timer could start this once a run has turned out to be long.
   */
  progress(text: string): void {
    if (!this.stderr.isTTY || process.env.TERM === "dumb") return;
    const now = performance.now();
    if (this.#drawnAt !== undefined && now - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = now;
    // A line that wraps cannot be erased.
    this.stderr.write(ERASE_LINE + text.slice(0, (this.stderr.columns || 80) - 1));
  }

  /** Like `progress`, but never skipped, for a step that may be long. */
  step(text: string): void {
    this.endProgress();
    this.progress(text);
  }

  endProgress(): void {
    if (this.#drawnAt !== undefined) this.stderr.write(ERASE_LINE);
    this.#drawnAt = undefined;
  }

  print(text: string): void {
    this.endProgress();
    this.stdout.write(`${text}\n`);
  }

  note(text: string): void {
    this.endProgress();
    this.stderr.write(`${text}\n`);
  }
}
