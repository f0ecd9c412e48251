import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Report, RuleName } from "../report.js";
import { decoratorOrder } from "./decorator-order.js";
import { effectiveDecorator } from "./effective-decorator.js";
import { noViewIdentity } from "./no-view-identity.js";
import { noViewToNative } from "./no-view-to-native.js";
import { noWrite } from "./no-write.js";
import { validTag } from "./valid-tag.js";

export interface Rule {
  /** What it does, in one line. */
  readonly description: string;
  /** The first of the sets that has it. Each set holds those before it. */
  readonly set?: "recommended" | "scan" | "strict";
  /** @param others The names of all the rules that are being run. */
  check(analysis: Analysis, file: ts.SourceFile, others: readonly RuleName[]): Report[];
}

/** Every rule but `prefer-const-method`, which belongs to `infer`. */
export const rules: Readonly<Record<Exclude<RuleName, "prefer-const-method">, Rule>> = {
  "no-write": {
    description: "Disallow writing to anything const",
    set: "recommended",
    check: noWrite,
  },
  "no-view-identity": {
    description: "Disallow comparing a view with what may be its source",
    set: "recommended",
    check: noViewIdentity,
  },
  "no-view-to-native": {
    description: "Disallow passing a view to native code that cannot take one",
    set: "recommended",
    check: noViewToNative,
  },
  "decorator-order": {
    description: "Require constguard's class decorators to stand next to the class",
    set: "recommended",
    check: decoratorOrder,
  },
  "effective-decorator": {
    description: "Disallow decorators that the compiler settings defeat",
    set: "recommended",
    check: effectiveDecorator,
  },
  "valid-tag": {
    description: "Require a @mutates tag to name what the function can change",
    set: "recommended",
    check: validTag,
  },
};
