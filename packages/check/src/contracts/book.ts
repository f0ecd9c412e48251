import type ts from "typescript";
import { cached } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import { Implementations } from "../source/implementations.js";
import { openSource, type Source } from "../source/source.js";
import { keyOfName } from "../source/syntax.js";
import type { Type } from "../source/type.js";
import { builtInConstructor, builtInMethod, familyOf } from "./built-ins/table.js";
import { byName } from "./by-name.js";
import type { Contract, Library } from "./contract.js";
import { Decorators, isOurModule } from "./decorators.js";
import { FieldGuards } from "./fields.js";
import { libraries } from "./libraries/table.js";
import { Marks } from "./marks.js";
import { ourFunctions } from "./ours.js";
import { PromiseReader } from "./promises.js";
import { Tagged } from "./tagged.js";

/** All that is known of a program before any function has been walked. */
export interface Context extends Source {
  readonly decorators: Decorators;
  readonly marks: Marks;
  readonly tagged: Tagged;
  readonly promises: PromiseReader;
  readonly fields: FieldGuards;
  readonly contracts: ContractBook;
  readonly implementations: Implementations;
}

export function openContext(ts: TypeScript, program: ts.Program): Context {
  const isKnown = (specifier: string): boolean =>
    isOurModule(specifier) || libraries.some(({ modules }) => modules.test(specifier));
  const source = openSource(ts, program, cached(isKnown));
  const decorators = new Decorators(source);
  const marks = new Marks(source, decorators);
  const tagged = new Tagged(source);
  return {
    ...source,
    decorators,
    marks,
    tagged,
    promises: new PromiseReader(source, decorators, marks, tagged),
    fields: new FieldGuards(source, decorators, marks),
    contracts: new ContractBook(source),
    implementations: new Implementations(source),
  };
}

/** Finds the contract of a built-in, of a library's function, or of one of ours. */
export class ContractBook {
  constructor(private readonly source: Source) {}

  /** For what an expression such as `merge` or `_.merge` was imported as. */
  readonly ofImport = cached((expression: ts.Node): Contract | undefined => {
    const imported = this.source.imports.of(expression);
    if (!imported) return undefined;
    const names = imported.names.filter((name, at) => at > 0 || name !== "default").join(".");
    if (isOurModule(imported.module)) return byName(ourFunctions, names);
    for (const { modules, functions } of libraries) {
      const match = modules.exec(imported.module);
      const contract = match && byName(functions, names || (match.groups?.export ?? "default"));
      if (contract) return contract;
    }
    return undefined;
  });

  private readonly librariesIn = cached((name: string | undefined): Library[] =>
    libraries.filter(({ packages }) => name !== undefined && packages.test(name)),
  );

  private inLibraries(
    declarations: readonly ts.Node[],
    find: (library: Library, owner: string) => Contract | undefined,
  ): Contract | undefined {
    const { platform } = this.source;
    for (const declaration of declarations) {
      for (const library of this.librariesIn(platform.packageOf(declaration))) {
        const contract = find(library, platform.ownerOf(declaration));
        if (contract) return contract;
      }
    }
    return undefined;
  }

  /** For a global function, or a library's that came by a way which `ofImport` does not see. */
  ofName(declarations: readonly ts.Declaration[]): Contract | undefined {
    const { ts, platform } = this.source;
    const [first] = declarations;
    const name = first && keyOfName(ts, ts.getNameOfDeclaration(first));
    if (!first || name === undefined) return undefined;
    if (platform.declares(first)) return builtInMethod("global", name);
    if (ts.isTypeElement(first)) return this.ofMethod(declarations, name);
    return this.inLibraries(declarations, ({ functions }) => byName(functions, name));
  }

  /** For a method of a library's class or interface. */
  ofMethod(declarations: readonly ts.Node[], key: string): Contract | undefined {
    return this.inLibraries(declarations, (it, owner) => byName(byName(it.methods, owner), key));
  }

  ofProperty(declarations: readonly ts.Node[], key: string): Contract | undefined {
    return this.inLibraries(declarations, (it, owner) => byName(byName(it.properties, owner), key));
  }

  /** For a call of a library's object, such as a signal. */
  readonly ofCallable = cached((type: Type): Contract | undefined =>
    this.ofMethod(type.signatures, "()"),
  );

  /** For `new` of one of the platform's classes. */
  ofConstructor(callee: ts.Expression): Contract | undefined {
    const { ts, types, platform } = this.source;
    const isNested = ts.isPropertyAccessExpression(callee);
    const name = isNested ? callee.expression : callee;
    if (!ts.isIdentifier(name)) return undefined;
    if (!types.declarationsOf(name).some((each) => platform.declares(each))) return undefined;
    return builtInConstructor(isNested ? `${name.text}.${callee.name.text}` : name.text);
  }

  /** The built-in that a type is a read-only form of, for a method that the form leaves out. */
  ownersByShape(type: Type, key: string): string[] {
    const { platform } = this.source;
    return type.members
      .filter((member) => platform.declares(member))
      .map(platform.ownerOf)
      .filter((owner) => familyOf(owner) && builtInMethod(owner, key))
      .slice(0, 1);
  }
}
