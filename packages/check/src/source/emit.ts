// What the compiler's settings make of decorators and fields.
import type ts from "typescript";
import type { TypeScript } from "../report.js";
import type { Source } from "./source.js";
import { bare, contains, hasModifier, isAssignment, isStatic, keyOfName } from "./syntax.js";

export interface EmitSettings {
  readonly isLegacy: boolean;
  readonly target: ts.ScriptTarget;
  /** `useDefineForClassFields`, as it is set or as the target implies. */
  readonly definesFields: boolean;
  /** If another tool compiles the project, the target and version of tsc say nothing. */
  readonly isCompiledByTsc: boolean;
}

export function emitSettingsOf(ts: TypeScript, options: ts.CompilerOptions): EmitSettings {
  const target = options.target ?? defaultTarget(ts, options);
  return {
    isLegacy: options.experimentalDecorators === true,
    target,
    definesFields: options.useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022,
    isCompiledByTsc: !options.noEmit && !options.emitDeclarationOnly,
  };
}

/** The target where none is set, as far as it matters here: ESNext, ES2022 or later, or earlier. */
function defaultTarget(ts: TypeScript, { module = 0 }: ts.CompilerOptions): ts.ScriptTarget {
  if (!ts.version.startsWith("5.")) return ts.ScriptTarget.ES2022;
  if (module === ts.ModuleKind.NodeNext) return ts.ScriptTarget.ESNext;
  const isNode = module >= ts.ModuleKind.Node16 && module < ts.ModuleKind.NodeNext;
  return isNode ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ES2015;
}

/** The place that `target` is in, if legacy decorators cannot go there. */
export function placeBeyondLegacy(ts: TypeScript, target: ts.Node): string | undefined {
  const member = ts.isParameter(target) ? target.parent : target;
  const name = ts.isClassElement(member) ? member.name : undefined;
  if (name && ts.isPrivateIdentifier(name)) return "a #private member";
  const type = ts.isClassLike(member) ? member : member.parent;
  return ts.isClassExpression(type) ? "a class expression" : undefined;
}

/** Whether the compiler may write a definition for it, which `declare` and `accessor` prevent. */
export function isPlainField(ts: TypeScript, node: ts.Node): node is ts.PropertyDeclaration {
  const { Accessor, Ambient, Abstract } = ts.ModifierFlags;
  return ts.isPropertyDeclaration(node) && !hasModifier(ts, node, Accessor | Ambient | Abstract);
}

/** The key that `this.key = …` assigns. */
function keyAssignedBy(ts: TypeScript, node: ts.Node): string | undefined {
  if (!isAssignment(ts, node) || !ts.isPropertyAccessExpression(node.left)) return undefined;
  const isOwn = bare(ts, node.left.expression).kind === ts.SyntaxKind.ThisKeyword;
  return isOwn ? node.left.name.text : undefined;
}

export function isSetInConstruction(ts: TypeScript, field: ts.PropertyDeclaration): boolean {
  const key = keyOfName(ts, field.name) ?? "";
  const assigns = (it: ts.Node): boolean => contains(it, (each) => keyAssignedBy(ts, each) === key);
  const constructors = field.parent.members.filter(ts.isConstructorDeclaration);
  return field.initializer !== undefined || constructors.some(assigns);
}

/** What a field with no initialiser does once its class has a decorator. */
export interface FieldChange {
  readonly field: ts.PropertyDeclaration;
  /**
   * - `resets`: it sets to `undefined` what a base class has set.
   * - `appears`: it becomes an own property, though nothing has assigned it.
   * - `moves`: the constructor assigns it, but it may take another place among the keys.
   */
  readonly kind: "resets" | "appears" | "moves";
}

/**
 * Without `useDefineForClassFields`, a field that has no initialiser compiles to nothing. But in a
 * class with a standard decorator, tsc assigns the first field, and esbuild all of them.
 */
export function fieldsChangedByDecorator(
  { ts, program, types, lineage }: Source,
  owner: ts.ClassLikeDeclaration,
): FieldChange[] {
  const { isLegacy, definesFields } = emitSettingsOf(ts, program.getCompilerOptions());
  if (isLegacy || definesFields) return [];
  const fields = owner.members
    .filter((member) => isPlainField(ts, member))
    .filter(({ name }) => !ts.isPrivateIdentifier(name));
  const isBare = (it: ts.PropertyDeclaration): boolean => !it.initializer && !ts.getDecorators(it);
  const keyOf = ({ name }: ts.PropertyDeclaration): string => keyOfName(ts, name) ?? name.getText();

  const own = fields.filter((field) => !isStatic(ts, field));
  const assigned = owner.members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ body }) => body?.statements.filter(ts.isExpressionStatement) ?? [])
    .flatMap(({ expression }) => keyAssignedBy(ts, expression) ?? []);
  const order = [...new Set([...own.filter((it) => !isBare(it)).map(keyOf), ...assigned])];
  const parent = lineage.parentOf(owner);
  const base = parent && (ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent)) && parent;

  return fields.filter(isBare).flatMap((field): FieldChange[] => {
    if (isStatic(ts, field)) return [{ field, kind: "appears" }];
    const isInherited = base && types.instanceOf(base).mayHave(keyOf(field));
    if (!isSetInConstruction(ts, field)) {
      return [{ field, kind: isInherited ? "resets" : "appears" }];
    }
    const keepsPlace = !isInherited && order[own.indexOf(field)] === keyOf(field);
    return keepsPlace ? [] : [{ field, kind: "moves" }];
  });
}
