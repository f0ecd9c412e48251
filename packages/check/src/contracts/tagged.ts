import type ts from "typescript";
import { cached } from "../model/cache.js";
import { ANY } from "../model/keys.js";
import type { Mark } from "../model/things.js";
import type { Source } from "../source/source.js";
import { functionName, hasBody, keyOfName, outermost, parametersOf } from "../source/syntax.js";
import { tagsOf, tagsOn } from "../source/tags.js";
import type { Contract } from "./contract.js";

/** What a `@mutates` names: `this` or a parameter, or a part that is destructured from one. */
export interface Mutation {
  readonly of: "this" | number;
  readonly keys: readonly string[];
  readonly isRest?: boolean;
}

/** What the tags on a function say, with those of all that it overrides or implements. */
export interface Tags {
  /** The `@const` on the whole function. */
  readonly whole?: Mark;
  /** Those on single parameters, by position. */
  readonly parameters: ReadonlyMap<number, Mark>;
  readonly mutations: readonly Mutation[];
}

const UNTAGGED: Tags = { parameters: new Map(), mutations: [] };

const isTagged = ({ whole, parameters, mutations }: Tags): boolean =>
  whole !== undefined || parameters.size + mutations.length > 0;

/** Reads `@const` and `@mutates`. */
export class Tagged {
  readonly hasAny: boolean;

  constructor(private readonly source: Source) {
    this.hasAny = source.survey.all("tagged").length > 0;
  }

  /** What a name after `@mutates` stands for in a signature, if anything. */
  mutationNamed(fn: ts.SignatureDeclaration, name: string): Mutation | undefined {
    const { ts } = this.source;
    if (name === "this") return { of: "this", keys: [] };
    const keysTo = (binding: ts.BindingName): string[] | undefined => {
      if (ts.isIdentifier(binding)) return binding.text === name ? [] : undefined;
      for (const [at, element] of binding.elements.entries()) {
        const below = ts.isBindingElement(element) && keysTo(element.name);
        if (!below) continue;
        if (element.dotDotDotToken) return below;
        const isList = ts.isArrayBindingPattern(binding);
        const key = isList ? String(at) : keyOfName(ts, element.propertyName ?? element.name);
        return [key ?? ANY, ...below];
      }
      return undefined;
    };
    for (const [index, parameter] of parametersOf(ts, fn).entries()) {
      const keys = keysTo(parameter.name);
      if (keys) return { of: index, keys, isRest: !!parameter.dotDotDotToken };
    }
    return undefined;
  }

  /** What the tags that stand on one signature say. */
  readonly own = cached((fn: ts.Node): Tags => {
    const { ts } = this.source;
    if (!this.hasAny || !ts.isFunctionLike(fn)) return UNTAGGED;
    const tags = tagsOf(ts, fn);
    const parameters = new Map<number, Mark>();
    parametersOf(ts, fn).forEach((parameter, index) => {
      // On a parameter property, which is a field that holds data, the tag is about the binding.
      const isField = ts.isParameterPropertyDeclaration(parameter, fn);
      if (isField || !tagsOn(ts, parameter).some(({ name }) => name === "const")) return;
      const subject = parameter.name.getText();
      // The comment in front of `x => …` is the function's.
      if (parameter.getStart() === fn.getStart()) return;
      parameters.set(index, { name: "@const", on: "parameter", subject });
    });
    const isConst = tags.some(({ name }) => name === "const");
    return {
      whole: isConst ? { name: "@const", on: "member", subject: functionName(ts, fn) } : undefined,
      parameters,
      mutations: tags.flatMap(({ names }) =>
        names.flatMap((it) => this.mutationNamed(fn, it) ?? []),
      ),
    };
  });

  /** The tags that a function is held to. */
  readonly of = cached((fn: ts.Node): Tags => {
    if (!this.hasAny) return UNTAGGED;
    const own = [fn, ...this.overloadsOf(fn)].map(this.own).filter(isTagged);
    const inherited = this.promisersOf(fn).map(this.own).filter(isTagged);
    const all = [...own, ...inherited];
    if (all.length === 0) return UNTAGGED;
    // A caller knows only the base, so an override cannot allow itself more.
    const strict = inherited.filter(({ whole }) => whole);
    return {
      whole: [...strict, ...all].find(({ whole }) => whole)?.whole,
      parameters: new Map(all.flatMap(({ parameters }) => [...parameters])),
      mutations: (strict.length > 0 ? strict : all).flatMap(({ mutations }) => mutations),
    };
  });

  private overloadsOf(fn: ts.Node): readonly ts.Node[] {
    const { ts, types } = this.source;
    if (ts.isConstructorDeclaration(fn)) {
      return fn.parent.members.filter((each) => each !== fn && ts.isConstructorDeclaration(each));
    }
    const name = (ts.isFunctionDeclaration(fn) || ts.isMethodDeclaration(fn)) && fn.name;
    const all = name ? types.declarationsNamed(name) : [];
    return all.filter((each) => !hasBody(ts, each));
  }

  /** The signatures that a function overrides or implements. */
  private promisersOf(fn: ts.Node): ts.Node[] {
    const { ts, types, lineage } = this.source;
    const holder = outermost(ts, fn).parent;
    const isHeld = holder && (ts.isPropertyDeclaration(holder) || ts.isPropertyAssignment(holder));
    const member = (isHeld ? holder : fn) as ts.NamedDeclaration;
    const key = keyOfName(ts, member.name);
    let declarations: readonly ts.Node[] = [];
    if (ts.isClassElement(member) && ts.isClassLike(member.parent)) {
      declarations = lineage.overriddenBy(member);
    } else if (key !== undefined && ts.isObjectLiteralExpression(member.parent)) {
      declarations = types.expectedOf(member.parent)?.declarationsOf(key) ?? [];
    }
    const isValue = ts.isArrowFunction(fn) || ts.isFunctionExpression(fn);
    const expected = isValue ? (types.expectedOf(fn)?.signatures ?? []) : [];
    const isSameKind = (each: ts.Node): boolean => ts.isSetAccessor(each) === ts.isSetAccessor(fn);
    return [...declarations.flatMap((each) => this.signaturesOf(each)), ...expected].filter(
      (each) => each !== fn && isSameKind(each),
    );
  }

  /** The signatures that a declaration gives its name. */
  signaturesOf(declaration: ts.Node): ts.Node[] {
    const { ts, types } = this.source;
    return ts.isFunctionLike(declaration) ? [declaration] : types.of(declaration).signatures;
  }

  /** Those signatures of a member that have no body. It may have thousands of overrides. */
  readonly bodilessOf = cached((declarations: readonly ts.Node[]): ts.Node[] =>
    declarations
      .flatMap((each) => this.signaturesOf(each))
      .filter((each) => !hasBody(this.source.ts, each)),
  );

  /** The contract of a call of something that has no body, if its signatures have tags. */
  contractAt(call: ts.Node, signatures: readonly ts.Node[]): Contract | undefined {
    const { ts, types } = this.source;
    const tagged = signatures.filter((each) => isTagged(this.own(each)));
    if (tagged.length === 0) return undefined;
    const isOverloaded = signatures.length > 1 && ts.isCallLikeExpression(call);
    const chosen = isOverloaded ? types.signatureAt(call) : undefined;
    if (chosen && tagged.includes(chosen)) return this.contractOf(chosen);
    // A user's own declaration speaks for all of a library's overloads.
    const other = tagged.find((each) => each.getSourceFile() !== chosen?.getSourceFile());
    return other && this.contractOf(other);
  }

  private readonly contractOf = cached((fn: ts.Node): Contract => {
    const { whole, parameters, mutations } = this.own(fn);
    const count = (fn as ts.SignatureDeclaration).parameters.length;
    const placeOf = ({ of, keys, isRest }: Mutation): string =>
      [isRest ? `${of}+` : of, ...keys].join(".");
    const positions = Array.from({ length: count }, (_, at) => at);
    const unpromised = ["this", ...positions.filter((at) => !parameters.has(at)), `${count}+`];
    return {
      sets: mutations.map(placeOf).join(" "),
      handsOver: (whole ? mutations.map(placeOf) : unpromised).join(" "),
      calls: [{ fn: "0+", rest: "other" }],
      needsAllReal: "this 0+",
      result: "other",
    };
  });
}
