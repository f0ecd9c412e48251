import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import { isDeclared } from "../contracts/promises.js";
import type { Mutation } from "../contracts/tagged.js";
import type { Effect } from "../model/summary.js";
import type { Report, RuleName } from "../report.js";
import { surveyOf } from "../source/survey.js";
import { functionName, hasBody, keyOfName, parametersOf, visit } from "../source/syntax.js";
import { tagsOf, type Tag } from "../source/tags.js";

/** Reports a `@mutates` that names no parameter, and under `--strict` one that never happens. */
export function validTag(
  analysis: Analysis,
  file: ts.SourceFile,
  others: readonly RuleName[],
): Report[] {
  const { ts, tagged } = analysis.context;
  const isStrict = (others as readonly string[]).includes("no-argument-write");

  function faultsOf(fn: ts.SignatureDeclaration, tag: Tag): string[] {
    const subject = functionName(ts, fn);
    const choices = [...namesIn(analysis, fn), "this"].join(", ");
    if (tag.names.length === 0) {
      return [`@mutates does not say what ${subject} changes. Name one or more of: ${choices}.`];
    }
    return tag.names.flatMap((name) => {
      const mutation = tagged.mutationNamed(fn, name);
      if (!mutation) {
        return `@mutates names "${name}", which is no parameter of ${subject}. Name one of ${choices}, and put any reason after " - ".`;
      }
      const isIdle = isStrict && neverHappens(analysis, fn, mutation);
      return isIdle
        ? `@mutates names "${name}", but ${subject} never changes it. Remove it from the tag.`
        : [];
    });
  }

  const functions = surveyOf(ts, file).tagged.filter(ts.isFunctionLike);
  return functions.flatMap((fn) =>
    tagsOf(ts, fn)
      .filter(({ name }) => name === "mutates")
      .flatMap((tag) =>
        faultsOf(fn, tag).map((message): Report => {
          const { start, end } = tag;
          return {
            rule: "valid-tag",
            fileName: file.fileName,
            start,
            end,
            message,
            chain: [],
            suggestions: [],
          };
        }),
      ),
  );
}

/** The names that a function's parameters declare. */
function namesIn({ context: { ts } }: Analysis, fn: ts.SignatureDeclaration): string[] {
  const names: string[] = [];
  for (const parameter of parametersOf(ts, fn)) {
    visit(parameter, (node) => {
      const isBinding = ts.isParameter(node) || ts.isBindingElement(node);
      if (isBinding && ts.isIdentifier(node.name)) names.push(node.name.text);
      return isBinding || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node);
    });
  }
  return names;
}

/** Whether the body is sure to leave alone what a tag names, and has no override that may not. */
function neverHappens(
  analysis: Analysis,
  fn: ts.SignatureDeclaration,
  mutation: Mutation,
): boolean {
  const { ts, members, types } = analysis.context;
  if (!hasBody(ts, fn) || members.isPlaceholder(fn)) return false;
  const { parent } = fn;
  const key = keyOfName(ts, fn.name);
  const isMethod = ts.isClassLike(parent) && key !== undefined;
  if (isMethod && members.of(types.instanceOf(parent))(key).functions.length > 1) return false;

  const summary = analysis.summaryOf(ts.isConstructorDeclaration(fn) ? parent : fn);
  const whole = [{ ...mutation, keys: [] }];
  const isNamed = ({ thing }: Effect["target"]): boolean =>
    thing.kind === "given" && isDeclared(whole, thing.root, thing.keys);
  // The tag itself adds a write, which stands at the function's name.
  const isOfBody = ({ trail }: Effect): boolean => trail.node !== (fn.name ?? fn);
  const mayChange = (effect: Effect): boolean =>
    /^(write|freeze|unknown)$/.test(effect.kind) && isOfBody(effect) && isNamed(effect.target);
  const handedOn = [
    summary.result,
    ...summary.stores.map(({ value }) => value),
    ...summary.invocations.flatMap(({ receiver, args }) => [receiver, args.rest, ...args.listed]),
  ];
  const isKept = handedOn
    .slice(summary.stores.length > 0 ? 0 : 1)
    .some((value) => value.some(isNamed));
  return !isKept && !summary.effects.some(mayChange);
}
