import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { OurDecorator } from "../contracts/decorators.js";
import { addDecorator } from "../edits/decorators.js";
import { nodesIn } from "../edits/nodes.js";
import type { Fix, Report, TypeScript } from "../report.js";
import { surveyOf } from "../source/survey.js";

/** What the compiler options mean for decorators. */
interface Settings {
  readonly isLegacy: boolean;
  /** Why the compiler defines a field over what its decorator has set up, if it does. */
  readonly hidesFields: string | undefined;
  readonly leavesDecoratorsIn: boolean;
}

function settingsOf(ts: TypeScript, options: ts.CompilerOptions): Settings {
  const isLegacy = options.experimentalDecorators === true;
  const target = options.target ?? defaultTarget(ts, options);
  const defines = options.useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022;
  // If another tool compiles the project, the target and version of tsc say nothing.
  const tscCompilesStandard = !isLegacy && !options.noEmit && !options.emitDeclarationOnly;

  let hidesFields: string | undefined;
  if (defines && isLegacy) {
    const byDefault = options.useDefineForClassFields ? "" : " (on from target ES2022)";
    hidesFields = `with "experimentalDecorators" and "useDefineForClassFields"${byDefault}`;
  } else if (defines && tscCompilesStandard && ["5.2", "5.3"].includes(ts.versionMajorMinor)) {
    hidesFields = `with "useDefineForClassFields" in TypeScript ${ts.versionMajorMinor}`;
  }
  const leavesDecoratorsIn = tscCompilesStandard && defines && target === ts.ScriptTarget.ESNext;
  return { isLegacy, hidesFields, leavesDecoratorsIn };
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

/** Whether the compiler writes a definition for it, which `declare` and `accessor` prevent. */
function isPlainField(ts: TypeScript, target: ts.Node): target is ts.PropertyDeclaration {
  if (!ts.isPropertyDeclaration(target)) return false;
  const { Accessor, Ambient, Abstract } = ts.ModifierFlags;
  return (ts.getCombinedModifierFlags(target) & (Accessor | Ambient | Abstract)) === 0;
}

function isSetInConstruction(ts: TypeScript, field: ts.PropertyDeclaration): boolean {
  const assignsField = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    node.left.getText() === `this.${field.name.getText()}`;
  const constructors = field.parent.members.filter(ts.isConstructorDeclaration);
  return (
    field.initializer !== undefined || constructors.some((it) => nodesIn(ts, it).some(assignsField))
  );
}

/** Reports a decorator of ours that the project's compiler settings defeat. */
export function effectiveDecorator({ context }: Analysis, file: ts.SourceFile): Report[] {
  const { ts, program } = context;
  const decoratorsOf = (node: ts.Node): readonly OurDecorator[] => context.decorators.on(node);
  const { isLegacy, hidesFields, leavesDecoratorsIn } = settingsOf(
    ts,
    program.getCompilerOptions(),
  );

  const report = ({ node }: OurDecorator, message: string, suggestions: Fix[] = []): Report => ({
    rule: "effective-decorator",
    fileName: file.fileName,
    start: node.getStart(),
    end: node.end,
    message,
    chain: [],
    suggestions,
  });

  function wrongDialect(decorator: OurDecorator): Report | undefined {
    const target = decorator.node.parent;
    if (!isLegacy && ts.isParameter(target)) {
      const problem = `@${decorator.name} on a parameter needs "experimentalDecorators".`;
      return report(decorator, `${problem} Put @readonlyArgs on the method instead.`);
    }
    const place = isLegacy && placeBeyondLegacy(ts, target);
    if (!place) return undefined;
    const problem = `With "experimentalDecorators", @${decorator.name} has no effect on ${place}.`;
    return report(decorator, `${problem} Turn that setting off, to use standard decorators.`);
  }

  function hiddenField(decorator: OurDecorator): Report | undefined {
    const field = decorator.node.parent;
    if (!hidesFields || !decorator.makesView || !isPlainField(ts, field)) return undefined;
    // A legacy decorator runs after the static fields are defined, and so replaces them.
    const isStatic = (ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static) !== 0;
    if (isLegacy && isStatic) return undefined;
    if (decoratorsOf(field.parent).some(({ locksFields }) => locksFields)) return undefined;

    const message =
      `@readonly does not guard ${field.name.getText()}: ${hidesFields}, the compiler defines ` +
      'the field over its guard. Set "useDefineForClassFields": false in tsconfig.json.';
    // @guarded locks the field when the constructor ends, and an ORM or a validator assigns later.
    const isLibrarys = ts.getDecorators(field)!.length > decoratorsOf(field).length;
    if (isLibrarys || !isSetInConstruction(ts, field)) return report(decorator, message);

    const type = field.parent.name?.text ?? "the class";
    const edits = addDecorator(ts, field.parent, "guarded");
    const other = `Or put @guarded on ${type}, if nothing assigns the field after new.`;
    return report(decorator, `${message} ${other}`, [
      { description: `Put @guarded on ${type}`, edits },
    ]);
  }

  const decorators = surveyOf(ts, file)
    .decorated.flatMap(decoratorsOf)
    .sort((a, b) => a.node.pos - b.node.pos);
  const reports = decorators.flatMap((it) => wrongDialect(it) ?? hiddenField(it) ?? []);
  const [first] = decorators;
  if (!first || !leavesDecoratorsIn) return reports;
  // One setting is at fault, so one report for the file is enough.
  const message =
    `With target ESNext, tsc leaves @${first.name} in its output, which Node cannot run. ` +
    'Set "target": "ES2022" in tsconfig.json.';
  return [report(first, message), ...reports];
}
