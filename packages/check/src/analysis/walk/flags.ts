// Arguments that decide which branch a function takes, so that `sorted(list, false)` is judged alone.
import type ts from "typescript";
import type { FunctionNode } from "../../model/things.js";
import {
  parametersWithFallback,
  returnsNoValue,
  testedOptions,
  testedParameters,
  type TestedOption,
} from "../../source/switches.js";
import {
  bare,
  functionOf,
  hasBody,
  isConstant,
  isInside,
  keyOfName,
  parametersOf,
} from "../../source/syntax.js";
import { NO_FLAGS, type Flag, type Flags } from "../task.js";
import type { Frame } from "./frame.js";

const MOST_DEPTH = 8;

/** What is fixed about an expression. */
function flagOf(frame: Frame, expression: ts.Expression, depth = 0): Flag | undefined {
  const { ts, types } = frame.context;
  const node = bare(ts, expression);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return "true";
  if (node.kind === ts.SyntaxKind.FalseKeyword) return "false";
  if (ts.isIdentifier(node) && node.text === "undefined") return "absent";
  if (frame.task.flags.size === 0 || depth > MOST_DEPTH) return undefined;
  if (ts.isCallExpression(node)) {
    return flagOf(frame, node.expression, depth + 1) === "silent" ? "absent" : undefined;
  }
  const [declaration] = ts.isIdentifier(node) ? types.declarationsOf(node) : [];
  if (!declaration) return frame.task.flags.get(node);
  const initializer = isConstant(ts, declaration) && declaration.initializer;
  const isResult = initializer && ts.isCallExpression(bare(ts, initializer));
  return isResult ? flagOf(frame, initializer, depth + 1) : frame.task.flags.get(declaration);
}

/** Whether a condition is known to hold, or known not to. */
export function truthOf(frame: Frame, condition: ts.Expression, depth = 0): boolean | undefined {
  const { ts } = frame;
  const node = bare(ts, condition);
  const flag = flagOf(frame, node);
  if (flag) return flag !== "false" && flag !== "absent";
  if (frame.task.flags.size === 0 || depth > MOST_DEPTH) return undefined;
  const of = (each: ts.Expression): boolean | undefined => truthOf(frame, each, depth + 1);
  const not = (truth: boolean | undefined): boolean | undefined =>
    truth === undefined ? undefined : !truth;
  if (ts.isPrefixUnaryExpression(node)) {
    return node.operator === ts.SyntaxKind.ExclamationToken ? not(of(node.operand)) : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right, operatorToken } = node;
  const operator = ts.tokenToString(operatorToken.kind);
  if (operator === "&&" || operator === "||") {
    const [sides, decisive] = [[of(left), of(right)], operator === "||"];
    if (sides.includes(decisive)) return decisive;
    return sides.includes(undefined) ? undefined : !decisive;
  }
  if (!/^[=!]==?$/.test(operator ?? "")) return undefined;
  const isLooseNull = operator?.length === 2 && right.kind === ts.SyntaxKind.NullKeyword;
  const [one, other] = [flagOf(frame, left), isLooseNull ? "absent" : flagOf(frame, right)];
  const areObjects = [one, other].every((each) => each === "silent" || each === "object");
  if (!one || !other || areObjects) return undefined;
  return (one === other) === operator?.startsWith("=");
}

function flagOfArgument(frame: Frame, argument: ts.Expression): Flag | undefined {
  const { ts, types } = frame.context;
  const truth = truthOf(frame, argument);
  const flag = flagOf(frame, argument);
  if (flag) return flag;
  const node = bare(ts, argument);
  if (ts.isPrefixUnaryExpression(node) && truth !== undefined) return truth ? "true" : "false";
  const [declaration] = ts.isIdentifier(node) ? types.declarationsOf(node) : [];
  const fn = hasBody(ts, node) ? node : declaration && functionOf(ts, declaration);
  return fn && returnsNoValue(ts, fn) ? "silent" : undefined;
}

/** What is fixed about one option, where a call writes out its options or passes none. */
function flagOfOption(
  frame: Frame,
  { node, parameter, key }: TestedOption,
  argument = parameter.initializer,
): Flag | undefined {
  const { ts } = frame;
  const literal = argument && bare(ts, argument);
  if (literal && !ts.isObjectLiteralExpression(literal)) return undefined;
  const properties = literal?.properties ?? [];
  const keys = properties.map(({ name }) => keyOfName(ts, name));
  if (key === undefined || keys.includes(undefined)) return undefined;
  const property = properties[keys.lastIndexOf(key)];
  const value = property && ts.isPropertyAssignment(property) && property.initializer;
  const passed = property ? (value ? flagOfArgument(frame, value) : undefined) : "absent";
  const fallback = ts.isBindingElement(node) && node.initializer;
  return passed === "absent" && fallback ? flagOfArgument(frame, fallback) : passed;
}

/** A type may leave `undefined` out, so `infer` takes only the word of the code. */
function isObject({ context: { ts, types }, task }: Frame, argument: ts.Expression): boolean {
  const node = bare(ts, argument);
  const isMade =
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isNewExpression(node);
  return isMade || (!task.isThorough && !types.of(argument).mayBe("primitive"));
}

/** The flags for a call of `fn`. A closure also has those of the function around it. */
export function flagsAt(frame: Frame, fn: FunctionNode, given?: readonly ts.Expression[]): Flags {
  const { ts, task } = frame;
  const isAround = ([node]: [ts.Node, Flag]): boolean =>
    ts.isPropertyAccessExpression(node)
      ? fn !== frame.unit && isInside(node, fn) && isInside(fn, frame.unit)
      : isInside(fn, ts.findAncestor(node, ts.isFunctionLike)!);
  const inherited = task.flags.size > 0 ? [...task.flags].filter(isAround) : [];
  const isPlain = given && fn.parameters.length > 0 && !given.some(ts.isSpreadElement);
  if (!isPlain) return inherited.length > 0 ? new Map(inherited) : NO_FLAGS;
  const [tested, withFallback] = [testedParameters(ts, fn), parametersWithFallback(ts, fn)];
  const flags = new Map(inherited);
  parametersOf(ts, fn).forEach((parameter, index) => {
    const argument = given[index];
    if (argument && withFallback.has(parameter) && isObject(frame, argument)) {
      flags.set(parameter, "object");
    }
    if (!tested.has(parameter)) return;
    const passed = argument ? flagOfArgument(frame, argument) : "absent";
    const { initializer } = parameter;
    const flag = passed === "absent" && initializer ? flagOfArgument(frame, initializer) : passed;
    if (flag) flags.set(parameter, flag);
  });
  // The function may change its options before it tests them, which `infer` must allow for.
  for (const option of task.isThorough ? [] : testedOptions(ts, fn)) {
    const flag = flagOfOption(frame, option, given[parametersOf(ts, fn).indexOf(option.parameter)]);
    if (flag) flags.set(option.node, flag);
  }
  return flags.size > 0 ? flags : NO_FLAGS;
}
