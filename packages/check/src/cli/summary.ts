import { extname } from "node:path";
import { shown } from "../workspace/paths.js";
import { counted, describePlace } from "./format.js";
import type { Placed, Result } from "./results.js";

const are = (count: number): string => (count === 1 ? "is" : "are");

export function describeResults(
  results: readonly Result[],
  { fileCount, hasBaseline, offersFix }: Summarised,
): string {
  const noun = hasBaseline ? "new error" : "error";
  if (results.length === 0) return `Found no ${noun}s in ${counted(fileCount, "file")}.`;
  const faulty = new Set(results.map(({ file }) => file)).size;
  const fixable = offersFix ? results.filter(({ isFixable }) => isFixable).length : 0;
  const offer = fixable > 0 ? ` --fix corrects ${fixable}.` : "";
  return `Found ${counted(results.length, noun)} in ${counted(faulty, "file")}.${offer}`;
}

interface Summarised {
  readonly fileCount: number;
  readonly hasBaseline: boolean;
  readonly offersFix: boolean;
}

export function describeBaseline(known: number, mended: number): string {
  const total = known + mended;
  const size = `${counted(total, "report")} ${are(total)} in the baseline`;
  if (mended === 0) return `${size}, and none has been mended.`;
  const [has, them] = mended === 1 ? ["has", "it"] : ["have", "them"];
  return `${size}, and ${mended} ${has} been mended: --update-baseline takes ${them} out.`;
}

/** What the run could not vouch for. */
export interface Gaps {
  readonly unchecked: readonly Placed[];
  readonly components: readonly string[];
}

export function describeGaps({ unchecked, components }: Gaps, isListed: boolean): string[] {
  const sentences: string[] = [];
  if (unchecked.length > 0) {
    const was = unchecked.length === 1 ? "was" : "were";
    sentences.push(`${counted(unchecked.length, "function")} ${was} not fully checked.`);
  }
  if (components.length > 0) {
    const kinds = [...new Set(components.map(extname))].sort().join(" and ");
    sentences.push(`Passed over ${counted(components.length, `${kinds} file`)}.`);
  }
  return sentences.length > 0 && !isListed ? [...sentences, "--verbose says which."] : sentences;
}

export const listGaps = ({ unchecked, components }: Gaps): string[] => [
  ...unchecked.map((it) => `Not fully checked: ${describePlace(it)} - ${it.message}`),
  ...components.map((it) => `Passed over: ${shown(it)} - only TypeScript and JavaScript are read.`),
];
