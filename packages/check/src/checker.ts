import type ts from "typescript";
import { Analysis } from "./analysis/analysis.js";
import { openContext } from "./contracts/book.js";
import { infer } from "./infer/infer.js";
import { preferConstMethod } from "./infer/prefer-const-method.js";
import { cachedWeakly } from "./model/cache.js";
import type { Inference, Located, Report, RuleName, TypeScript } from "./report.js";
import { isSilenced } from "./rules/silencing.js";
import { rules, type Rule } from "./rules/table.js";
import { describeUnchecked } from "./rules/unchecked.js";

export interface Checker {
  /** The reports on one file of the program, in order. By default, of the recommended rules. */
  check(file: ts.SourceFile, rules?: readonly RuleName[]): Report[];
  /** The unmarked methods and getters of one file that could be const. */
  infer(file: ts.SourceFile): Inference[];
  /** The functions of one file that `check` could not follow to the end, each with the reason. */
  unchecked(file: ts.SourceFile): Located[];
}

const allRules: Readonly<Record<RuleName, Rule>> = {
  ...rules,
  "prefer-const-method": {
    description: "Require a method that writes nothing to be marked const",
    check: preferConstMethod,
  },
};

export const ruleNames: readonly RuleName[] = Object.keys(allRules) as RuleName[];

const namesIn = (...sets: Rule["set"][]): RuleName[] =>
  ruleNames.filter((name) => sets.includes(allRules[name].set));

export const recommendedRules: readonly RuleName[] = namesIn("recommended");

/** The rules of `constguard scan`. */
export const scanRules: readonly RuleName[] = namesIn("recommended", "scan");

/** The rules of `constguard scan --strict`. */
export const strictRules: readonly RuleName[] = namesIn("recommended", "scan", "strict");

/** What each rule does, in one line. */
export const ruleDescriptions = Object.fromEntries(
  ruleNames.map((name) => [name, allRules[name].description]),
) as Readonly<Record<RuleName, string>>;

/** Each export of the compiler is a getter, and the walk reads several for each node. */
const withoutGetters = cachedWeakly((ts: TypeScript): TypeScript => ({ ...ts }));

const analyses = new WeakMap<Checker, Analysis>();

/**
 * A checker for one program. All its rules and files share one analysis.
 *
 * @param previous The checker of the same project before an edit. What it has found is kept, where
 *   the edit cannot have changed that.
 */
export function createChecker(ts: TypeScript, program: ts.Program, previous?: Checker): Checker {
  const analysis = new Analysis(
    openContext(withoutGetters(ts), program),
    previous && analyses.get(previous),
  );
  const checker = checkerOn(analysis);
  analyses.set(checker, analysis);
  return checker;
}

/** It is a function of its own so that a checker does not keep the previous one alive. */
function checkerOn(analysis: Analysis): Checker {
  const { ts } = analysis.context;
  return {
    check(file, names = recommendedRules) {
      const unknown = names.find((name) => !ruleNames.includes(name));
      if (unknown !== undefined) {
        throw new TypeError(
          `There is no rule "${unknown}". The rules are ${ruleNames.join(", ")}.`,
        );
      }
      if (file.isDeclarationFile) return [];
      return names
        .flatMap((name) => allRules[name].check(analysis, file, names))
        .filter((report) => !isSilenced(ts, file, report))
        .sort((one, other) => one.start - other.start);
    },
    infer: (file) => (file.isDeclarationFile ? [] : infer(analysis, file)),
    unchecked: (file) => analysis.uncheckedIn(file).map((each) => describeUnchecked(ts, each)),
  };
}
