import type ts from "typescript";
import { hasCast } from "../../source/casts.js";
import { lastName } from "../../source/functions.js";
import { memberOfFunction } from "../../source/syntax.js";
import { quote } from "../findings.js";
import { copyFirst, declareWrite } from "./suggestions.js";
import type { Claim, Write } from "./write.js";

export function noReadonlyBypass(write: Write): Claim | undefined {
  const { source, finding } = write;
  const { ts } = source;
  const { readonlyBy, trail } = finding;
  if (!readonlyBy) return overrideOfConst(write);
  if (hasCast(source, trail.last) || isJustMade(write, readonlyBy)) return undefined;
  // A prototype has the type of an instance, and none of its read-only fields.
  if (lastName(ts, readonlyBy as ts.Expression) === "prototype") return undefined;
  // An interface says `readonly` to its users, and leaves the object's own methods free.
  const isMapped = source.types.of(readonlyBy).owners.some(ts.isMappedTypeNode);
  if (write.isByOwnMethod && !isMapped) return undefined;
  const suggestions = copyFirst(write);
  return {
    harm: `changes ${quote(ts, readonlyBy)}, whose type is read-only, and the compiler does not see it`,
    advice: `${suggestions[0]?.description ?? "Change a copy"}, or take readonly out of the type`,
    suggestions,
  };
}

/** A function may finish an object that it has just had made, and that nobody else has yet. */
function isJustMade({ source, finding }: Write, expression: ts.Node): boolean {
  const { ts, types } = source;
  const [variable] = ts.isIdentifier(expression) ? types.declarationsOf(expression) : [];
  const isInferred = variable && ts.isVariableDeclaration(variable) && !variable.type;
  const origin = isInferred ? variable.initializer : expression;
  if (!origin || !ts.isCallExpression(origin)) return false;
  const name = lastName(ts, origin);
  return finding.root ? /^(create|make|new)[A-Z]/.test(name) : !/freeze/i.test(name);
}

/** An override does not inherit a decorator, so nothing stops it while the program runs. */
function overrideOfConst(write: Write): Claim | undefined {
  const { ts, promises } = write.analysis.context;
  const { unit, isDeferred } = write.finding;
  if (!write.owner || isDeferred || ts.isClassLike(unit) || ts.isSetAccessor(unit))
    return undefined;
  const mark = promises.markOnBase(memberOfFunction(ts, unit));
  if (!mark) return undefined;
  return {
    harm: `changes \`this\`, but callers expect no change: ${mark.subject}, which this overrides, is ${mark.name}`,
    advice: "Change a copy, or mark the field @mutable if it is not part of the object's value",
    suggestions: [...copyFirst(write), ...declareWrite(write)],
  };
}
