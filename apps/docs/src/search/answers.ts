// Matches what people paste. A message is full of the reader's own names, so a search for all of
// its words finds nothing. What it shares with the message that we know is runs of words.

/** A place on the site that answers certain queries. */
export interface Answer {
  /** From the site's base, with its anchor. */
  readonly route: string;
  readonly title: string;
  /** The title of the page or group that it is in. */
  readonly parent: string;
  /** Messages that it explains. A `…` stands for the reader's own names. */
  readonly messages: readonly string[];
}

const FEWEST_PAIRS = 3;
const LEAST_SHARE = 1 / 3;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+\+*/g) ?? [];

/** Each two words that stand next to each other. */
export function pairsOf(text: string): Set<string> {
  const runs = text.split("…").map(wordsOf);
  return new Set(runs.flatMap((words) => words.slice(1).map((it, at) => `${words[at]} ${it}`)));
}

/** How many pairs a query shares with a message, or 0 if they could be chance. */
function likeness(query: Set<string>, message: Set<string>): number {
  const shared = [...message].filter((pair) => query.has(pair)).length;
  const most = Math.min(query.size, message.size);
  const isWhole = shared === most && shared > 1;
  const isMuch = shared >= FEWEST_PAIRS && shared >= most * LEAST_SHARE;
  // The fraction prefers, of two equal matches, the message that has less left over.
  return isWhole || isMuch ? shared + shared / message.size : 0;
}

/** Whether the query holds a name such as `no-write`, or is a part of a title, such as `C++`. */
function isNamed({ title, route }: Answer, query: string): boolean {
  const names = query.toLowerCase().split(/[^\w-]+/);
  if (title.includes("-") && names.includes(title)) return true;
  const spaced = (text: string): string => ` ${wordsOf(text).join(" ")} `;
  return !route.includes("#") && spaced(title).includes(spaced(query));
}

/** The answers that fit a query, best first. */
export function answersTo(query: string, answers: readonly Answer[]): Answer[] {
  const pairs = pairsOf(query);
  const scoreOf = (answer: Answer): number =>
    (isNamed(answer, query) ? pairs.size + 2 : 0) +
    Math.max(0, ...answer.messages.map((message) => likeness(pairs, pairsOf(message))));
  return answers
    .map((answer) => ({ answer, score: scoreOf(answer) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .map(({ answer }) => answer);
}
