// Recognises the objects that exist to be written: refs, DOM nodes, streams and their kin.
import type ts from "typescript";
import { cachedWeakly } from "../model/cache.js";
import { lastName, receiverOf, usesOfFunction } from "./functions.js";
import type { Source } from "./source.js";
import { isDraft, usesObservables } from "./stores.js";
import { keyOfName, parametersOf } from "./syntax.js";
import type { Type } from "./type.js";

/** These have methods, and still are values that their owner expects to stay the same. */
const VALUES =
  /^(URL|URLSearchParams|Headers|FormData|Buffer|DOM(Rect|Point|Matrix)|Moment|Duration)$/;
/** These have no methods, and still are there to be written. */
const BOXES = /^((Mutable)?RefObject|(Shallow|Writable\w*)?Ref|\w*Draft|DOMStringMap|ImageData)$/;
/** Packages whose objects only carry the user's own data. */
const CARRIERS = /^(rxjs|react|preact)$/;

/** What untyped code calls such objects. */
const OUTPUT_NAMES =
  /^(req|res|reply|ctx|e|ev|evt|event|el|elem|element|canvas|stream|socket|ref)$|[a-z](Ref|El|Element|Event|Canvas|Stream|Ctx)$/;
/** The properties by which an untyped DOM node or canvas context is known. */
const DOM_KEYS =
  /^(classList|dataset|inner(HTML|Text)|textContent|scroll(Top|Left)|fillStyle|strokeStyle|globalAlpha)$/;

const knownOutputs = cachedWeakly((source: Source) =>
  cachedWeakly((type: Type): boolean =>
    type.owners
      .flatMap((it) => ancestryAboveLanguage(source, it))
      .some((it) => declaresOutput(source, it)),
  ),
);

/** Whether the type is of a live object of the browser's, Node's or a library's, and not of data. */
export const isOutputType = (source: Source, type: Type): boolean => knownOutputs(source)(type);

/**
 * A type and all its ancestors, up to those that the language declares. Packages add to those, as
 * Node's types do to `Array`, and that does not make an array an object of Node's.
 */
function ancestryAboveLanguage(
  { ts, lineage, platform, types }: Source,
  owner: ts.Node,
): ts.Node[] {
  const isOfLanguage = ({ name }: ts.NamedDeclaration): boolean =>
    !!name && types.declarationsNamed(name).some((it) => platform.isLanguage(it));
  const all = new Set([owner as ts.NamedDeclaration]);
  for (const each of all) {
    if (isOfLanguage(each)) continue;
    // What a class implements says nothing of whose object it is.
    const parents = ts.isClassLike(each)
      ? [lineage.parentOf(each) ?? each]
      : lineage.parentsOf(each);
    for (const parent of parents) all.add(parent);
  }
  return [...all].filter((each) => !isOfLanguage(each));
}

function declaresOutput({ ts, platform }: Source, owner: ts.Node): boolean {
  const name = keyOfName(ts, (owner as ts.NamedDeclaration).name) ?? "";
  const from = platform.packageOf(owner);
  if (VALUES.test(name)) return false;
  if (from === undefined && !platform.declares(owner)) {
    return ts.isClassLike(owner) && usesObservables(ts, owner.getSourceFile());
  }
  if (BOXES.test(name)) return true;
  if (CARRIERS.test(from ?? "") && !name.endsWith("Event")) return false;
  const isMethod = (member: ts.TypeElement): boolean =>
    ts.isMethodSignature(member) &&
    !member.questionToken &&
    !ts.isComputedPropertyName(member.name);
  return (
    ts.isClassLike(owner) || (ts.isInterfaceDeclaration(owner) && owner.members.some(isMethod))
  );
}

/** Whether the keys that lead to a write pass through an untyped DOM node. */
export const leadsThroughOutput = (keys: readonly string[]): boolean =>
  keys.some((key) => DOM_KEYS.test(key));

/** Whether a function gets this argument in order to write to it, to judge by how it is declared. */
export function isOutputParameter(source: Source, parameter: ts.ParameterDeclaration): boolean {
  const { ts, types } = source;
  if (isDraft(source, parameter) || isAccumulator(source, parameter)) return true;
  const type = types.of(parameter);
  // `object` says no more than `any` does.
  if (type.keys.length + type.data.length > 0) return false;
  const name = parameter.name.getText();
  const names = parameter.parent.parameters.map((each) => each.name.getText());
  const isServers = names.includes("request") && names.some((it) => /^(response|reply)$/.test(it));
  const typeName =
    parameter.type && ts.isTypeReferenceNode(parameter.type) ? parameter.type.getText() : "";
  return (
    OUTPUT_NAMES.test(name) ||
    (isServers && /^(request|response)$/.test(name)) ||
    /(Request|Response|Reply|Event|Socket)\b/.test(typeName)
  );
}

/** Whether it is the first parameter of a function that its file uses only in `reduce`. */
function isAccumulator(source: Source, parameter: ts.ParameterDeclaration): boolean {
  const { ts } = source;
  if (parametersOf(ts, parameter.parent)[0] !== parameter) return false;
  const uses = usesOfFunction(source, parameter.parent);
  return uses.length > 0 && uses.every((use) => /^reduce(Right)?$/.test(receiverOf(ts, use) ?? ""));
}

/** Whether an expression is a function or an error, to which code adds properties on purpose. */
export function takesProperties({ ts, types }: Source, expression: ts.Expression): boolean {
  const type = types.of(expression);
  if (type.isAny) return /^(e|err|error|fn|func)$|Error$/.test(lastName(ts, expression));
  return type.isCallable || type.mayHave("stack");
}
