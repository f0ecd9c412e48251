/** Ends the command with exit code 2. The message names the cause and what to do about it. */
export class CannotRun extends Error {}

/** There is nothing to read where the search for projects started. */
export class NoFiles extends CannotRun {}
