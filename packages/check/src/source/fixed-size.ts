// Whether the types show that an object, with all that it reaches, cannot grow.
import type ts from "typescript";
import type { Source } from "./source.js";
import type { Type } from "./type.js";

/** An object with more values than this is as good as unbounded. It also ends a recursive type. */
const MOST_VALUES = 100;
const SMALL_BUILT_INS = /^(Date|RegExp|URL)$/;

/** A member that may hold any amount of data in an instance of the class or of a subclass. */
export function unboundedPartOf(
  source: Source,
  owner: ts.ClassLikeDeclaration,
): ts.Node | undefined {
  const { ts, types, lineage, platform } = source;
  const { checker, wrap } = types.compiler;
  let room = MOST_VALUES;

  function fits(type: Type): boolean {
    if (--room < 0) return false;
    if (type.isPrimitive) return true;
    const { raw } = type;
    if (raw.isUnion()) return raw.types.map(wrap).every((it) => it.isPrimitive || fits(it));
    if (!(raw.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return false;
    if (type.isPlatform(SMALL_BUILT_INS)) return true;
    if (type.tupleLength !== undefined) {
      return checker.getTypeArguments(raw as ts.TypeReference).every((it) => fits(wrap(it)));
    }
    // A comparison does not look into a closure. Any object at all may have the type `{}`.
    const isVague = type.keys.length === 0 && !type.isCallable && !type.owners.some(ts.isClassLike);
    return !isVague && !unboundedIn(type);
  }

  function memberFits(symbol: ts.Symbol): boolean {
    const declarations = symbol.declarations ?? [];
    // A library's class has fields that its declaration does not show.
    const isHiding = (it: ts.Node): boolean =>
      platform.declares(it) || (ts.isClassElement(it) && platform.isAmbient(it));
    if (declarations.some(isHiding)) return false;
    // What implements an interface's method may keep anything.
    const isCode = declarations.length > 0 && declarations.every(ts.isFunctionLike);
    if (isCode) return declarations.every(({ parent }) => ts.isClassLike(parent));
    return fits(wrap(checker.getTypeOfSymbol(symbol)));
  }

  /** The member that does not fit, or `true` if there is none to name. */
  function unboundedIn(type: Type): ts.Node | true | undefined {
    const forms = [type, ...lineage.heirsOf(type.owners).map(types.instanceOf)];
    if (forms.some(({ raw }) => checker.getIndexInfosOfType(raw).length > 0)) return true;
    const members = new Set(forms.flatMap(({ raw }) => raw.getProperties()));
    const found = [...members].find((symbol) => !memberFits(symbol));
    if (!found) return undefined;
    return found.declarations?.find((it) => !platform.isAmbient(it)) ?? true;
  }

  const found = unboundedIn(types.instanceOf(owner));
  return found === true ? (owner.name ?? owner) : found;
}
