// Recognises components, reducers and selectors by their shape, since nothing else marks them.
import type ts from "typescript";
import type { Holding } from "../model/things.js";
import type { TypeScript } from "../report.js";
import { callTaking, isCallback, lastName, nameOf, receiverOf, resultsOf } from "./functions.js";
import { usesOfFunction } from "./functions.js";
import type { Source } from "./source.js";
import { surveyOf } from "./survey.js";
import { classOf, contains, extendsClause, parametersOf } from "./syntax.js";

const PROPS: Holding = { by: "React", as: "props" };
const STATE: Holding = { by: "React", as: "state" };
const CONTEXT: Holding = { by: "React", as: "context" };
const STORED: Holding = { by: "the store", as: "state" };

const FIELDS = new Map([PROPS, STATE, CONTEXT].map((holding) => [holding.as, holding]));

/** The methods that React calls with props and then state. */
const LIFECYCLE =
  /^((UNSAFE_)?componentWill(ReceiveProps|Update)|componentDidUpdate|shouldComponentUpdate|getSnapshotBeforeUpdate|getDerivedStateFromProps)$/;
/** The functions that run what they are given on a draft. */
const DRAFTING =
  /^(produce\w*|immer\w*|useImmer\w*|createImmer\w*|immerOn|createNextState|createSlice|createReducer|addCase|addMatcher|addDefaultCase)$/;
/** The functions that take a reducer, or an object of them, first. */
const REDUCING = /^(useReducer|(legacy_)?createStore|combineReducers)$/;
/** Libraries whose objects are there to be written, and tell the view when they are. */
const OBSERVING = /^(mobx|valtio|vue$|@vue\/|pinia$|vuex$|@legendapp\/|@builder\.io\/qwik)/;

export const usesObservables = (ts: TypeScript, file: ts.SourceFile): boolean =>
  surveyOf(ts, file).specifiers.some(({ text }) => OBSERVING.test(text));

const isElement = (ts: TypeScript, node: ts.Node): boolean =>
  ts.isJsxOpeningLikeElement(node) ||
  ts.isJsxFragment(node) ||
  (ts.isCallExpression(node) && /^(React\.)?createElement$/.test(calleeText(ts, node)));

const isHookCall = (ts: TypeScript, node: ts.Node): boolean =>
  ts.isCallExpression(node) && /^(React\.)?use[A-Z]\w*$/.test(calleeText(ts, node));

function calleeText(ts: TypeScript, { expression }: ts.CallExpression): string {
  if (ts.isIdentifier(expression)) return expression.text;
  const isShort =
    ts.isPropertyAccessExpression(expression) && ts.isIdentifier(expression.expression);
  return isShort ? expression.getText() : "";
}

function isComponentClass({ ts, lineage }: Source, owner: ts.Node): boolean {
  return lineage.lineOf(owner).some((each) => {
    const parent = ts.isClassLike(each) ? extendsClause(ts, each)?.types[0] : undefined;
    if (!parent || !/^(Pure)?Component$/.test(lastName(ts, parent.expression))) return false;
    const file = each.getSourceFile();
    // Games and frameworks have classes of that name too.
    return (
      surveyOf(ts, file).specifiers.some(({ text }) => /^p?react\b/.test(text)) ||
      contains(each, (node) => isElement(ts, node))
    );
  });
}

/** What `this.key` is to React, in a class. */
export function holdingOfField(source: Source, owner: ts.Node, key = ""): Holding | undefined {
  return FIELDS.has(key) && isComponentClass(source, owner) ? FIELDS.get(key) : undefined;
}

/** What a parameter is to React or to a store, if the function has the shape that they call. */
export function holdingOfParameter(
  source: Source,
  parameter: ts.ParameterDeclaration,
): Holding | undefined {
  const { ts } = source;
  const fn = parameter.parent;
  const index = parametersOf(ts, fn).indexOf(parameter);
  const name = nameOf(source, fn) ?? "";
  const owner = classOf(ts, fn);
  if (owner && isComponentClass(source, owner)) {
    if (ts.isConstructorDeclaration(fn)) return [PROPS][index];
    return LIFECYCLE.test(name) ? [PROPS, STATE][index] : undefined;
  }
  if (isDraft(source, parameter)) return undefined;
  const receiver = receiverOf(ts, fn) ?? "";
  if (receiver === "setState" && isCallback(source, fn)) return [STATE, PROPS][index];
  if (/^(create|use\w*)Selector$/.test(receiver)) return STORED;
  if (index !== 0) return undefined;
  if (usesOfFunction(source, fn).some((use) => isHandedToStore(ts, use))) return STORED;
  if (isComponent(source, fn, name)) return PROPS;
  if (isCallback(source, fn) && receiver !== "on") return undefined;
  const isStores = isReducer(source, fn, name, receiver) || isSelector(source, parameter, name);
  return isStores && resultsOf(ts, fn).length > 0 ? STORED : undefined;
}

function isHandedToStore(ts: TypeScript, use: ts.Node): boolean {
  const isLater = (callTaking(ts, use)?.arguments?.indexOf(use as ts.Expression) ?? 0) > 0;
  return !isLater && REDUCING.test(receiverOf(ts, use) ?? "");
}

function isComponent({ ts }: Source, fn: ts.SignatureDeclaration, name: string): boolean {
  if (!/^([A-Z]|default$)/.test(name) || ts.isClassElement(fn)) return false;
  const type = ts.isVariableDeclaration(fn.parent) ? fn.parent.type?.getText() : undefined;
  return (
    /^(React\.)?(V?FC|FunctionComponent)\b/.test(type ?? "") ||
    contains(fn, (node) => isElement(ts, node) || isHookCall(ts, node))
  );
}

const typeText = (node: { readonly type?: ts.TypeNode }): string => node.type?.getText() ?? "";

function isReducer(
  { ts }: Source,
  fn: ts.SignatureDeclaration,
  name: string,
  receiver: string,
): boolean {
  const [state, action, ...others] = parametersOf(ts, fn);
  if (!state || others.length > 0) return false;
  const isState = /^(\w+S|s)tate$/.test(state.name.getText());
  if (isState && /^(on|handleActions?)$/.test(receiver)) return true;
  if (!action) return false;
  const isAction =
    /^action$|\bpayload\b.*}|^{\s*type\b/s.test(action.name.getText()) ||
    /Actions?(Types?)?\b/.test(typeText(action));
  const givesState = typeText(fn) !== "" && typeText(fn) === typeText(state);
  const isNamed = /reducer$/i.test(name);
  return (isAction && (isState || givesState || isNamed)) || (isNamed && isState);
}

function isSelector({ ts }: Source, parameter: ts.ParameterDeclaration, name: string): boolean {
  const isState = parameter.name.getText() === "state";
  const isRoot = /^I?(Root|Store|Redux|Global)State$/.test(typeText(parameter));
  const isInSelectors = /selectors?(\/index)?\.\w+$/i.test(parameter.getSourceFile().fileName);
  if (/^mapState(ToProps)?$/.test(name)) return true;
  if (/^select[A-Z]|[sS]elector$/.test(name)) {
    // `selectRow(state, row)` may be a command, which returns the state if anything.
    const givesState = resultsOf(ts, parameter.parent).some((it) => it.getText() === "state");
    return (isState || isRoot || /State$/.test(typeText(parameter))) && !givesState;
  }
  return /^get[A-Z]/.test(name) && (isRoot || (isState && isInSelectors));
}

/** Whether a parameter gets one of Immer's drafts, by its type or by where its function goes. */
export function isDraft(source: Source, parameter: ts.ParameterDeclaration): boolean {
  const { ts } = source;
  const fn = parameter.parent;
  if (/^draft/i.test(parameter.name.getText()) || /Draft</.test(typeText(parameter))) return true;
  const [first, second] = parametersOf(ts, fn);
  if (parameter !== first) return false;
  const holderType = ts.isVariableDeclaration(fn.parent) ? typeText(fn.parent) : "";
  const isTyped = /^(PayloadAction|CaseReducer)\b/.test(holderType || typeText(second ?? {}));
  const isDrafted = (node: ts.Node): boolean => DRAFTING.test(receiverOf(ts, node) ?? "");
  return isTyped || isDrafted(fn) || usesOfFunction(source, fn).some(isDrafted);
}

/** Whether a call is `const [box] = useState(() => new Box())`, which keeps an object as a ref does. */
export function isStateAsRef(ts: TypeScript, call: ts.Node): boolean {
  if (!ts.isCallExpression(call) || !ts.isVariableDeclaration(call.parent)) return false;
  const { name } = call.parent;
  const [first] = call.arguments;
  const isMadeHere =
    first !== undefined &&
    (ts.isFunctionLike(first) ||
      ts.isNewExpression(first) ||
      ts.isObjectLiteralExpression(first) ||
      ts.isArrayLiteralExpression(first));
  return ts.isArrayBindingPattern(name) && name.elements.length === 1 && isMadeHere;
}
