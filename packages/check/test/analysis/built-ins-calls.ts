// Writes calls of the built-ins from their declarations. Each call has a view in one position, and
// real objects in the others: `this.list` is the view of `real.list`.
import ts from "typescript";
import {
  builtInConstructor,
  builtInMethod,
  familyOf,
} from "../../src/contracts/built-ins/table.js";
import { compile } from "./host.js";

/** The source of each value that a call can be given, in the order in which they are made. */
export const values = {
  item: "{ n: 1, part: { n: 1 } }",
  list: "[this.item, { n: 2, part: { n: 2 } }]",
  pairs: "[[this.item, this.item]]",
  object: "new Object({ n: 1 })",
  numbers: "[101, 110]",
  map: "new Map([[this.item, this.item]])",
  set: "new Set([this.item])",
  weakMap: "new WeakMap([[this.item, this.item]])",
  weakSet: "new WeakSet([this.item])",
  weakRef: "new WeakRef(this.item)",
  iterator: "this.list.values()",
  promise: "Promise.resolve(this.item)",
  buffer: "Buffer.alloc(16, 'en')",
  bytes: "new Uint8Array([101, 110])",
  chunks: "[this.bytes]",
  memory: "new ArrayBuffer(16, { maxByteLength: 32 })",
  window: "new DataView(new ArrayBuffer(16))",
  date: "new Date(86400000)",
  pattern: "/e/",
  sticky: "/e/y",
  everywhere: "/e/g",
  locale: "new Intl.Locale('tr')",
  collator: "new Intl.Collator('en')",
  dateFormat: "new Intl.DateTimeFormat('en')",
  url: "new URL('https://example.com/?a=1')",
  query: "new URLSearchParams('a=1')",
  headers: "new Headers({ a: '1' })",
  form: "((form) => (form.set('a', '1'), form))(new FormData())",
  controller: "new AbortController()",
  decoder: "new TextDecoder()",
  encoder: "new TextEncoder()",
};

/** A parameter that takes anything is given just these. */
const FOR_ANYTHING = ["item", "list"];

const receivers = Object.keys(values).filter(
  (name) => !["pairs", "numbers", "chunks"].includes(name),
);
const primitives = ["'enIi'", "(1234.5)", "(1234n)"];
const namespaces =
  `globalThis Object Reflect Array Uint8Array Map Promise JSON Math String Date Number
  Atomics crypto ArrayBuffer Buffer Intl`.split(/\s+/);
const classes =
  `Array Set WeakSet Map WeakMap WeakRef Date RegExp URL URLSearchParams Headers String
  Number Boolean Object DataView Uint8Array Blob Error AggregateError Intl.Locale Intl.Collator
  Intl.DateTimeFormat Intl.NumberFormat`.split(/\s+/);

/** Their callbacks would run after the test, or for ever. */
const TIMERS = /^set(Timeout|Interval|Immediate)$/;

/** Calls that take more than a declaration tells. */
const byHand = [
  "this.decoder.decode(real.bytes, { stream: true })",
  "real.decoder.decode(this.bytes, { stream: true })",
  "this.decoder.decode(this.bytes)",
  "String.raw({ raw: ['a', 'b'] }, this.item)",
  "Intl.getCanonicalLocales(this.locale)",
  "Buffer.alloc(4, this.buffer)",
  "Object.defineProperty(this.item, 'n', { value: 2 })",
  "Object.defineProperties(this.item, { n: { value: 2 } })",
  "Object.create(null, { held: { value: this.item } })",
  "Object.isFrozen(this.date)",
  "Reflect.ownKeys(this.date)",
  "Reflect.get(this.item, 'part')",
  "Reflect.apply((given) => given, null, [this.item])",
  "Object.getOwnPropertyDescriptor(this.item, 'part')",
];

const fields = Object.entries(values);
export const DATA = `class Data { ${fields.map(([name, text]) => `${name} = ${text};`).join(" ")}`;
const makers = fields.map(([name, text]) => [name, new Function(`return ${text}`)]);

/** New data. Some values are slow to make, so it has only those that `code` may need. */
export function makeData(code = Object.keys(values).join()) {
  const made = {};
  for (const [name, make] of makers) {
    if (`item list bytes ${code}`.includes(name)) made[name] = make.call(made);
  }
  return made;
}

export const OPTIONS = { types: ["node"], lib: ["lib.esnext.d.ts"], strict: false };

const evaluate = (text) => new Function("real", `return ${text}`)(makeData(text));

/** The compiler's names for well-known symbols are like `__@iterator@12`. */
const symbolIn = (name) => /^__@(\w+)@/.exec(name)?.[1];
const keyOf = (name) => (symbolIn(name) ? Symbol[symbolIn(name)] : name);

const data = makeData();

/** What can be passed for a parameter of this type: source text, or the name of a value. */
function choicesFor(checker, type) {
  const { TypeFlags, SymbolFlags } = ts;
  if (type.isUnion()) return [...new Set(type.types.flatMap((it) => choicesFor(checker, it)))];
  if (type.isStringLiteral()) return [`'${type.value}'`];
  if (type.flags & TypeFlags.String) return ["'en'"];
  if (type.flags & TypeFlags.NumberLike) return ["1"];
  if (type.flags & TypeFlags.BigIntLike) return ["1n"];
  if (type.flags & TypeFlags.Instantiable) {
    const constraint = checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? choicesFor(checker, constraint) : FOR_ANYTHING;
  }
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive))
    return FOR_ANYTHING;
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return [];
  if (type.getCallSignatures().length > 0) return ["(a, b, c) => a"];
  const required = type.getProperties().filter(({ flags }) => !(flags & SymbolFlags.Optional));
  if (required.length === 0) return ["item"];
  if (checker.isArrayType(type)) return ["list", "numbers", "pairs", "chunks"];
  // The runtime may be older than the types, and lack a method or two.
  const isInstance = (name) => data[name].constructor.name === type.symbol?.name;
  const has = (name) => required.filter((it) => keyOf(it.escapedName) in data[name]).length;
  return Object.keys(values)
    .filter((name) => has(name) >= required.length * 0.85 || isInstance(name))
    .slice(0, 8);
}

const isValue = (choice) => choice in values;
const asReal = (choice) => (isValue(choice) ? `real.${choice}` : choice);

/** The argument lists for one signature: with no view, and with each possible view. */
function argumentLists(checker, signature, node) {
  const parameters = signature.getParameters().map((parameter) => {
    const { dotDotDotToken, questionToken } = parameter.valueDeclaration;
    const type = checker.getTypeOfSymbolAtLocation(parameter, node);
    const choices = choicesFor(checker, (dotDotDotToken && type.getNumberIndexType()) || type);
    return { choices, isOptional: questionToken !== undefined };
  });
  const required = parameters.filter(({ isOptional }) => !isOptional).length;
  const usual = parameters.map(({ choices }) => asReal(choices[0] ?? "undefined"));
  const replacing = (at, text) => usual.slice(0, Math.max(required, at + 1)).with(at, text);
  const callback = usual.findIndex((text) => text.includes("=>"));
  const writing = ["a", "b", "c"].map((name) => `(a, b, c) => (${name}.touched = 1, a)`);
  const withWrites = (list) =>
    list[callback] ? [list, ...writing.map((text) => list.with(callback, text))] : [list];
  const withCallback = (list) =>
    callback === list.length ? [list, [...list, usual[callback]]] : [list];
  return {
    plain: withCallback(usual.slice(0, required)).flatMap(withWrites),
    withView: parameters.flatMap(({ choices }, at) =>
      choices
        .filter(isValue)
        .flatMap((name) => withCallback(replacing(at, `this.${name}`)))
        .flatMap(withWrites),
    ),
  };
}

function ownerOf(declaration) {
  const hasName = (node) => node.name !== undefined && ts.isIdentifier(node.name);
  const owner = ts.findAncestor(declaration.parent, hasName);
  const isInIntl = owner && ts.findAncestor(owner, (node) => node.name?.text === "Intl");
  return isInIntl ? "Intl" : (owner?.name.text ?? "global");
}

/** Each call with the entry that it tries, and the parts of the table that were gone through. */
export function generateCalls() {
  const subjects = [...receivers.map((name) => `real.${name}`), ...primitives, ...namespaces];
  const text = `declare const real: Data; ${DATA} }\n${[...subjects, ...classes].join(";\n")}; export {};`;
  const { program, fileOf } = compile({ "subjects.ts": text }, OPTIONS);
  const checker = program.getTypeChecker();
  const nodes = fileOf("subjects.ts").statements.filter(ts.isExpressionStatement);

  const calls = new Map(byHand.map((call) => [call, call.split("(")[0]]));
  const families = new Set();
  const add = (callee, list, entry) => calls.set(`${callee}(${list.join(", ")})`, entry);
  nodes.forEach(({ expression }, at) => {
    const [subject, type] = [expression.getText(), checker.getTypeAtLocation(expression)];
    if (at >= subjects.length) {
      if (!builtInConstructor(subject)) throw new Error(`${subject} has no contract`);
      for (const signature of type.getConstructSignatures()) {
        const { withView } = argumentLists(checker, signature, expression);
        for (const list of withView) add(`new ${subject}`, list, `new ${subject}`);
      }
      return;
    }
    const real = Object(evaluate(subject));
    for (const member of type.getApparentProperties()) {
      const symbol = symbolIn(member.escapedName);
      const name = symbol ? `[Symbol.${symbol}]` : member.name;
      const owner = member.declarations?.length && ownerOf(member.declarations.at(-1));
      if (!owner || !builtInMethod(owner, name) || TIMERS.test(name)) continue;
      families.add(familyOf(owner) ?? owner);
      if (typeof real[keyOf(member.escapedName)] !== "function") continue;
      const callee = symbol ? subject + name : `${subject}.${name}`.replace("globalThis.", "");
      for (const signature of checker.getTypeOfSymbol(member).getCallSignatures()) {
        const { plain, withView } = argumentLists(checker, signature, expression);
        const onView = callee.startsWith("real.") ? plain : [];
        for (const list of onView) add(callee.replace("real.", "this."), list, callee);
        for (const list of withView) add(callee, list, callee);
      }
    }
  });
  return { calls, families };
}
