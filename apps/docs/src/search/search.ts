// Takes the place of the search plugin's module `searchByWorker`, and puts our answers before the
// plugin's own results. The plugin has no option for that.
import * as plugin from "search-plugin-original";
import type { Result } from "search-plugin-original";
import { answersTo, type Answer } from "./answers";

const MOST_ANSWERS = 3;
/** The plugin's number for a result that is a heading. */
const HEADING = 1;

let loading: Promise<Answer[]> | undefined;

/** If they cannot be loaded, the plugin's results stand alone, and the next query tries again. */
const loadAnswers = (baseUrl: string): Promise<Answer[]> =>
  (loading ??= fetch(`${baseUrl}search-answers.json`)
    .then((response) => response.json())
    .catch(() => ((loading = undefined), [])));

const toResult = ({ route, title, parent }: Answer, baseUrl: string): Result => ({
  type: HEADING,
  document: { i: route, t: title, u: baseUrl + route },
  page: { t: parent, b: [] },
  metadata: { title: { t: { position: [[0, title.length]] } } },
  tokens: [],
});

const urlOf = ({ document: { u, h = "" } }: Result): string => u + h;

export async function fetchIndexesByWorker(baseUrl: string, context: string): Promise<void> {
  await Promise.all([loadAnswers(baseUrl), plugin.fetchIndexesByWorker(baseUrl, context)]);
}

export async function searchByWorker(
  baseUrl: string,
  context: string,
  query: string,
  limit: number,
): Promise<Result[]> {
  const answers = answersTo(query, await loadAnswers(baseUrl))
    .slice(0, MOST_ANSWERS)
    .map((answer) => toResult(answer, baseUrl));
  const others = (await plugin.searchByWorker(baseUrl, context, query, limit))
    .filter((result) => !answers.some((answer) => urlOf(answer) === urlOf(result)))
    // The plugin draws a result as a branch of the one above, which may have been dropped.
    .map((it) => (answers.length ? { ...it, isInterOfTree: false, isLastOfTree: false } : it));
  return [...answers, ...others].slice(0, limit);
}
