import type ts from "typescript";
import { cached } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import { keyOfName } from "./syntax.js";

/** The packages that declare Node or the browser. Node's `fetch` and its kin are in undici-types. */
const PLATFORM_PACKAGES = /^(node|web|undici-types|@typescript\/lib-.*)$/;
const NAMESPACES = ["Intl", "Temporal"];

/** Where declarations come from: the language, the browser or Node, a package, or the program. */
export class Platform {
  constructor(
    private readonly ts: TypeScript,
    private readonly program: ts.Program,
  ) {}

  private readonly originOf = cached((file: ts.SourceFile) => {
    const isDefault = this.program.isSourceFileDefaultLibrary(file);
    const folder = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(file.fileName)?.[1];
    const name = folder?.replace(/^@types\//, "").replace(/^(.*)__/, "@$1/");
    return {
      name,
      isPlatform: isDefault || (file.isDeclarationFile && PLATFORM_PACKAGES.test(name ?? "")),
      isLanguage: isDefault && /(^|\/)lib\.es[\w.]+$/.test(file.fileName),
    };
  });

  declares(declaration: ts.Node): boolean {
    return this.originOf(declaration.getSourceFile()).isPlatform;
  }

  /** Whether the language declares it, and not the browser or Node. */
  isLanguage(declaration: ts.Node): boolean {
    return this.originOf(declaration.getSourceFile()).isLanguage;
  }

  /** The installed package that holds a declaration, without `@types/`. */
  packageOf(declaration: ts.Node): string | undefined {
    return this.originOf(declaration.getSourceFile()).name;
  }

  /** Whether the code behind a declaration is not in the program. */
  isAmbient(declaration: ts.Node): boolean {
    const { ts } = this;
    const isDeclared = (node: ts.Node): boolean =>
      !ts.isPropertyDeclaration(node) &&
      ts.canHaveModifiers(node) &&
      (node.modifiers ?? []).some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
    return (
      declaration.getSourceFile().isDeclarationFile ||
      ts.findAncestor(declaration, isDeclared) !== undefined
    );
  }

  /** The name of the interface, class or namespace that declares a member, such as `Array`. */
  readonly ownerOf = cached((member: ts.Node): string => {
    const { ts } = this;
    const isOwner = (node: ts.Node): node is ts.NamedDeclaration =>
      ts.isInterfaceDeclaration(node) ||
      ts.isClassLike(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isVariableDeclaration(node);
    const owner = ts.findAncestor(member.parent, isOwner);
    const name = keyOfName(ts, owner?.name) ?? "global";
    const namespace = owner && ts.findAncestor(owner.parent, ts.isModuleDeclaration)?.name.text;
    return namespace && NAMESPACES.includes(namespace) ? `${namespace}.${name}` : name;
  });
}
