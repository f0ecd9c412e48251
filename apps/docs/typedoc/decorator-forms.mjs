// A decorator's type has a dozen overloads, one for each place in each dialect. A reader wants the
// ways to write it, and where each may stand.
import ts from "typescript";

const anyOf = new Intl.ListFormat("en-GB", { type: "disjunction" });

const placeNames = { Accessor: "accessor field", Parameter: "parameter (legacy only)" };

/** A signature that decorates is declared in a type that is named for its place, as `OnField` is. */
function placeOf({ declaration }) {
  const place = /^On(\w+?)(Of)?$/.exec(declaration.parent.name?.text ?? "")?.[1];
  return placeNames[place] ?? place?.replace("Private", "#private ").toLowerCase();
}

function placesOf(type) {
  const places = type.getCallSignatures().map(placeOf).filter(Boolean);
  return places.length ? `// On a ${anyOf.format(new Set(places))}` : undefined;
}

const listOf = (nodes = []) => nodes.map((node) => node.getText()).join(", ");

function formOf(name, signature) {
  const { typeParameters, parameters, type } = signature.declaration;
  const call = `${name}${typeParameters ? `<${listOf(typeParameters)}>` : ""}(${listOf(parameters)})`;
  const places = placesOf(signature.getReturnType());
  return places
    ? [places, `@${call}`]
    : ["// As a function", `function ${call}: ${type.getText()};`];
}

/** The ways to use a decorator, as code. It is `undefined` if the symbol is no decorator. */
export function decoratorForms(checker, symbol) {
  if (!(symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function))) return undefined;
  const type = checker.getTypeOfSymbol(symbol);
  const called = type.getCallSignatures().filter((signature) => !placeOf(signature));
  if (!called.some((signature) => placesOf(signature.getReturnType()))) return undefined;
  const bare = placesOf(type) ? [[placesOf(type), `@${symbol.name}`]] : [];
  const forms = [...bare, ...called.map((signature) => formOf(symbol.name, signature))];
  const comments = new Set(forms.map(([comment]) => comment));
  const under = (comment) => forms.filter((form) => form[0] === comment).map((form) => form[1]);
  return [...comments].map((comment) => [comment, ...under(comment)].join("\n")).join("\n\n");
}
