import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Report, RuleName } from "../report.js";
import { decoratorOrder } from "./decorator-order.js";
import { effectiveDecorator } from "./effective-decorator.js";
import { noViewIdentity } from "./no-view-identity.js";
import { noViewToNative } from "./no-view-to-native.js";
import { noWrite } from "./no-write.js";
import { scanRule } from "./scan/causes.js";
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
  "no-readonly-bypass": {
    description: "Disallow getting around a readonly type",
    set: "scan",
    check: scanRule("no-readonly-bypass"),
  },
  "no-state-write": {
    description: "Disallow changing props, state or a store's value in place",
    set: "scan",
    check: scanRule("no-state-write"),
  },
  "no-constant-write": {
    description: "Disallow changing a module's constant, such as default options",
    set: "scan",
    check: scanRule("no-constant-write"),
  },
  "no-query-write": {
    description: "Disallow a getter or a conversion that changes its object",
    set: "scan",
    check: scanRule("no-query-write"),
  },
  "no-shallow-copy-write": {
    description: "Disallow writing to a part that a shallow copy shares",
    set: "scan",
    check: scanRule("no-shallow-copy-write"),
  },
  "no-mistaken-copy": {
    description: "Disallow using the result of an in-place call as a copy",
    set: "scan",
    check: scanRule("no-mistaken-copy"),
  },
  "no-argument-write": {
    description: "Require a @mutates tag on a function that changes an argument",
    set: "strict",
    check: scanRule("no-argument-write"),
  },
};
