import type ts from "typescript";
import { analyse, type Analysis } from "./analysis/analysis.js";
import { infer } from "./infer/infer.js";
import type { Inference, Report, RuleName, TypeScript } from "./report.js";
import { decoratorOrder } from "./rules/decorator-order.js";
import { effectiveDecorator } from "./rules/effective-decorator.js";
import { noViewIdentity } from "./rules/no-view-identity.js";
import { noViewToNative } from "./rules/no-view-to-native.js";
import { noWrite } from "./rules/no-write.js";
import { preferConstMethod } from "./rules/prefer-const-method.js";

export interface Checker {
  /** The reports on one file of the program, in order. By default, of the recommended rules. */
  check(file: ts.SourceFile, rules?: readonly RuleName[]): Report[];
  /** The unmarked methods and getters of one file that could be const. */
  infer(file: ts.SourceFile): Inference[];
}

export const recommendedRules: readonly RuleName[] = [
  "no-write",
  "no-view-identity",
  "no-view-to-native",
  "decorator-order",
  "effective-decorator",
];

export const ruleNames: readonly RuleName[] = [...recommendedRules, "prefer-const-method"];

/** A checker for one program. All its rules and files share one analysis. */
export function createChecker(ts: TypeScript, program: ts.Program): Checker {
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
        .sort((one, other) => one.start - other.start);
    },
    infer: (file) => (file.isDeclarationFile ? [] : infer(analysed(), file)),
  };
}
