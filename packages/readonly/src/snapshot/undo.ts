// To undo a change that someone has heard of leaves the two at odds: a pool would hand out a
// connection twice, and a document would save what it does not show. To undo only the changes
// beside it would leave a state that the program never had.
import { isEmitter, isThenable } from "../built-ins/live.js";
import { keepsBooks } from "../libraries/holders.js";
import type { Change } from "./compare.js";
import type { Recorded } from "./record.js";
import { ignoreUnreadable, type Snapshot } from "./snapshot.js";

/** A change that makes it unsafe to put any back. */
export interface Obstacle {
  readonly change: Change;
  /** What it lies in or behind, in the words of a message. */
  readonly place: string;
}

type Test = (recorded: Recorded, changed: ReadonlySet<Recorded>) => boolean;

const isUrl = ({ layout }: Recorded): boolean =>
  layout.plan.levels.some(({ system }) => system === "URL");

/** A name or a value that is not empty, and that a URL does not escape. */
const ONE_SPELLING = /^[\w*.-]+$/;

/** A write spells the query of its URL anew, as `%20` becomes `+`. Only that URL can take it back. */
const isLooseQuery: Test = (recorded, changed) =>
  changed.has(recorded) &&
  // An instance of a subclass belongs to no URL.
  recorded.layout.plan.levels[0]?.system === "URLSearchParams" &&
  !(recorded.contents as readonly string[]).every((text) => ONE_SPELLING.test(text)) &&
  ![...changed].some(
    (other) => isUrl(other) && (other.object as URL).searchParams === recorded.object,
  );

const hazards: readonly [place: string, applies: Test][] = [
  ["an event emitter", ({ object }) => isEmitter(object)],
  ["a library's promise", ({ object, layout }) => !layout.plan.builtIn && isThenable(object)],
  ["a live object of the platform", ({ layout }) => layout.plan.live !== undefined],
  [
    "an object whose library tracks its changes",
    (recorded, changed) => keepsBooks(recorded.held, changed.has(recorded)),
  ],
  ["search parameters that may belong to a URL", isLooseQuery],
];

function recordsWhere({ records }: Snapshot, applies: (recorded: Recorded) => boolean): Recorded[] {
  return records.filter((recorded) => {
    try {
      return applies(recorded);
    } catch (error) {
      return ignoreUnreadable(error);
    }
  });
}

/** Call while the changes stand. Any way to a changed object counts, and not only the shortest. */
export function obstacleTo(changes: readonly Change[], snapshot: Snapshot): Obstacle | undefined {
  const changed = new Set(changes.map(({ recorded }) => recorded));
  for (const [place, applies] of hazards) {
    const starts = recordsWhere(snapshot, (recorded) => applies(recorded, changed));
    if (starts.length === 0) continue;
    const behind = snapshot.behind(starts);
    const change = changes.find(({ recorded }) => behind.has(recorded.object));
    if (change) return { change, place };
  }
  return undefined;
}

export const reasonToKeep = (path: string, { place }: Obstacle): string =>
  `${path} is in or behind ${place}, so nothing can safely be put back`;
