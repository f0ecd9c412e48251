import type ts from "typescript";
import { analyse, type Analysis } from "./analysis/analysis.js";
import { infer } from "./infer/infer.js";
import type { Inference, Located, Report, RuleName, TypeScript } from "./report.js";
import { decoratorOrder } from "./rules/decorator-order.js";
import { effectiveDecorator } from "./rules/effective-decorator.js";
import { noViewIdentity } from "./rules/no-view-identity.js";
import { noViewToNative } from "./rules/no-view-to-native.js";
import { noWrite } from "./rules/no-write.js";
import { preferConstMethod } from "./rules/prefer-const-method.js";
import { isSilenced } from "./rules/silencing.js";

export interface Checker {
  /** The reports on one file of the program, in order. By default, of the recommended rules. */
  check(file: ts.SourceFile, rules?: readonly RuleName[]): Report[];
  /** The unmarked methods and getters of one file that could be const. */
  infer(file: ts.SourceFile): Inference[];
  /** The functions of one file that `check` could not follow to the end, each with the reason. */
  unchecked(file: ts.SourceFile): Located[];
}

export const recommendedRules: readonly RuleName[] = [
  "no-write",
  "no-view-identity",
  "no-view-to-native",
  "decorator-order",
  "effective-decorator",
];

/** The rules of `constguard scan`. */
export const scanRules: readonly RuleName[] = [...recommendedRules];

/** The rules of `constguard scan --strict`. */
export const strictRules: readonly RuleName[] = [...scanRules];

export const ruleNames: readonly RuleName[] = [...strictRules, "prefer-const-method"];

/** What each rule does, in one line. */
export const ruleDescriptions: Readonly<Record<RuleName, string>> = {
  "no-write": "Disallow writing to anything const",
  "no-view-identity": "Disallow comparing a view with what may be its source",
  "no-view-to-native": "Disallow passing a view to native code that cannot take one",
  "decorator-order": "Require constguard's class decorators to stand next to the class",
  "effective-decorator": "Disallow decorators that the compiler settings defeat",
  "prefer-const-method": "Require a method that writes nothing to be marked const",
};

/** A checker for one program. All its rules and files share one analysis. */
export function createChecker(ts: TypeScript, program: ts.Program, previous?: Checker): Checker {
  void previous;
  let analysis: Analysis | undefined;
  const analysed = (): Analysis => (analysis ??= analyse(ts, program));
  const rules: Record<RuleName, (file: ts.SourceFile) => Report[]> = {
    "no-write": (file) => noWrite(analysed(), file),
    "no-view-identity": (file) => noViewIdentity(analysed(), file),
    "no-view-to-native": (file) => noViewToNative(analysed(), file),
    "decorator-order": (file) => decoratorOrder(ts, program, file),
    "effective-decorator": (file) => effectiveDecorator(ts, program, file),
    "prefer-const-method": (file) => preferConstMethod(analysed(), file),
  };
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
        .flatMap((name) => rules[name](file))
        .filter((report) => !isSilenced(ts, file, report))
        .sort((one, other) => one.start - other.start);
    },
    infer: (file) => (file.isDeclarationFile ? [] : infer(analysed(), file)),
    unchecked: (file) => analysed().uncheckedIn(file),
  };
}
