import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { OurDecorator } from "../contracts/decorators.js";
import { addDecorator } from "../edits/decorators.js";
import type { Fix, Report, TextEdit, TypeScript } from "../report.js";
import {
  emitSettingsOf,
  fieldsChangedByDecorator,
  isPlainField,
  isSetInConstruction,
  placeBeyondLegacy,
} from "../source/emit.js";
import { surveyOf } from "../source/survey.js";

/** What the compiler options mean for decorators. */
interface Settings {
  readonly isLegacy: boolean;
  /** Why the compiler defines a field over what its decorator has set up, if it does. */
  readonly hidesFields: string | undefined;
  readonly leavesDecoratorsIn: boolean;
}

function settingsOf(ts: TypeScript, options: ts.CompilerOptions): Settings {
  const { isLegacy, target, definesFields: defines, isCompiledByTsc } = emitSettingsOf(ts, options);
  const tscCompilesStandard = !isLegacy && isCompiledByTsc;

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

/** `declare` allows neither `override` nor the `!` after a name. */
function declareEdit(ts: TypeScript, field: ts.PropertyDeclaration): TextEdit {
  const { modifiers, name, exclamationToken } = field;
  const kept = (modifiers ?? []).filter(({ kind }) => kind !== ts.SyntaxKind.OverrideKeyword);
  const text = ["declare", ...kept.map((it) => it.getText()), name.getText()].join(" ");
  return { start: field.getStart(), end: (exclamationToken ?? name).end, text };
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

  /** One report for the class, unless another library's decorator changes its fields anyway. */
  function changedFields(decorator: OurDecorator): Report | undefined {
    const owner = ts.findAncestor(decorator.node, ts.isClassLike);
    if (!owner) return undefined;
    const parts = [owner, ...owner.members];
    const all = parts.flatMap((it) => (ts.canHaveDecorators(it) && ts.getDecorators(it)) || []);
    if (all[0] !== decorator.node || all.length > parts.flatMap(decoratorsOf).length)
      return undefined;
    const changes = fieldsChangedByDecorator(context, owner).filter(({ kind }) => kind !== "moves");
    const worst = changes.find(({ kind }) => kind === "resets") ?? changes[0];
    if (!worst) return undefined;

    const name = worst.field.name.getText();
    const harm =
      worst.kind === "resets"
        ? `${name} loses the value that the base class gave it`
        : `${name} appears as a property before anything has assigned it`;
    const names = changes.map(({ field }) => field.name.getText()).join(", ");
    const message =
      `@${decorator.name} can change the fields of its class, so that ${harm}. Without ` +
      '"useDefineForClassFields", a standard decorator makes compilers set a field that has no ' +
      `initialiser to undefined. Put \`declare\` on ${names}, or use a /** @const */ tag instead.`;
    const edits = changes.map(({ field }) => declareEdit(ts, field));
    return report(decorator, message, [{ description: `Put declare on ${names}`, edits }]);
  }

  const decorators = surveyOf(ts, file)
    .decorated.flatMap(decoratorsOf)
    .sort((a, b) => a.node.pos - b.node.pos);
  const reports = decorators.flatMap(
    (it) => wrongDialect(it) ?? hiddenField(it) ?? changedFields(it) ?? [],
  );
  const [first] = decorators;
  if (!first || !leavesDecoratorsIn) return reports;
  // One setting is at fault, so one report for the file is enough.
  const message =
    `With target ESNext, tsc leaves @${first.name} in its output, which Node cannot run. ` +
    'Set "target": "ES2022" in tsconfig.json.';
  return [report(first, message), ...reports];
}
