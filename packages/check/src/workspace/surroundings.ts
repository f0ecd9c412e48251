/** What a workspace needs from whoever uses it: the command, or a linter's plugin. */
export interface Surroundings {
  /** The text of a file, with the changes that are not yet saved. */
  read(path: string): string | undefined;
  /** Whether `read` may give another text than the disk holds. */
  isChanged(path: string): boolean;
  /** Tells what is being done, for a user who is waiting. */
  progress(text: string): void;
  /** Like `progress`, before a step that may be long. */
  step(text: string): void;
  /** Tells of something that was passed over. */
  note(text: string): void;
}
