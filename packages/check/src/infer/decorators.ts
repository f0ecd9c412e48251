// Which decorator a member can take. It must leave the program as it was, and about as fast.
import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Context } from "../contracts/book.js";
import { needsRealThis, type Effect, type Summary } from "../model/summary.js";
import { fieldsChangedByDecorator, placeBeyondLegacy } from "../source/emit.js";
import { unboundedPartOf } from "../source/fixed-size.js";
import { contains, isStatic, keyOfName, memberName, parametersOf } from "../source/syntax.js";
import { isArgument, isThis, mayChange, objectionAmong } from "./effects.js";
import { isDecorated } from "./marked.js";
import { methodsIn, objectionToMethod, type Method } from "./members.js";
import { because, passedOver, type Objection, type Outcome, type Verdict } from "./verdict.js";

/** What `infer` makes of each instance method and getter of a file. */
export function decoratorVerdicts(analysis: Analysis, file: ts.SourceFile): Verdict<Method>[] {
  const { ts } = analysis.context;
  return methodsIn(ts, file)
    .filter((member) => !isStatic(ts, member))
    .map((member) => ({
      member,
      name: memberName(ts, member),
      anchor: member.name,
      outcome: outcomeOf(analysis, member),
    }));
}

function outcomeOf(analysis: Analysis, member: Method): Outcome {
  const { context } = analysis;
  if (isDecorated(context, member)) return { kind: "marked" };
  const unfit = objectionToMethod(context, member) ?? objectionToMember(context, member);
  if (unfit) return passedOver(unfit);

  const summary = analysis.summaryOf(member);
  const decorator = needsRealThis(summary) ? "nonmutating" : "readonly";
  const objection =
    objectionToEffects(analysis, member, summary) ??
    (decorator === "nonmutating" ? objectionToComparing(context, member, summary) : undefined) ??
    objectionOfCompiler(context, member);
  return objection ? passedOver(objection) : { kind: "decorator", decorator };
}

function objectionToMember(context: Context, member: Method): Objection | undefined {
  const { ts, marks } = context;
  const [decorator] = ts.getDecorators(member) ?? [];
  if (decorator) return because("decorated", decorator);
  if (parametersOf(ts, member).length < member.parameters.length) {
    return because("own-this", member.name);
  }
  const { parent } = member;
  return marks.ofClass(parent).freedom && because("mutable-class", parent.name ?? parent);
}

function objectionToEffects(
  analysis: Analysis,
  member: Method,
  { effects, invocations, limit }: Summary,
): Objection | undefined {
  // The decorator says nothing of arguments, but a reader takes it to.
  const changesArgument = ({ target, doubt }: Effect): boolean =>
    isArgument(target) && (doubt === undefined || doubt === "unknown-code");
  const matters = (effect: Effect): boolean =>
    mayChange(effect) && (isThis(effect.target) || changesArgument(effect));
  const [invocation] = invocations;
  const own = objectionAmong(analysis.context, member, effects.filter(matters));
  // A cache is worth naming only if nothing else stands in the way.
  if (own && !own.cacheFields) return own;
  if (invocation) return because("unknown-callee", invocation.site);
  if (limit) return because("limit", member.name);
  return writingOverride(analysis, member) ?? own;
}

/** A caller of a const method counts on all of its overrides. */
function writingOverride(analysis: Analysis, member: Method): Objection | undefined {
  const { ts, members, types } = analysis.context;
  const key = keyOfName(ts, member.name);
  if (key === undefined) return undefined;
  const { functions, getters } = members.of(types.instanceOf(member.parent))(key);
  const write = [...functions, ...getters]
    .filter((each) => each !== member)
    .flatMap((each) => analysis.summaryOf(each).effects)
    .find(({ kind, target }) => kind === "write" && target.isCertain && isThis(target));
  return write && { reason: "override-writes", trail: write.trail };
}

function objectionToComparing(
  context: Context,
  member: Method,
  { effects }: Summary,
): Objection | undefined {
  const part = unboundedPartOf(context, member.parent);
  if (part) return because("unbounded-size", part);
  // A comparison blames the method for any change, and another object may be a part of this one.
  const change = effects.find(mayChange);
  return change && { reason: "side-effects", trail: change.trail };
}

function objectionOfCompiler(context: Context, member: Method): Objection | undefined {
  const { program } = context;
  const { experimentalDecorators, erasableSyntaxOnly } = program.getCompilerOptions();
  const isTypeScript = /\.[cm]?tsx?$/.test(member.getSourceFile().fileName);
  if (!isTypeScript) return because("no-decorator-here", member.name);
  if (experimentalDecorators) return objectionOfLegacy(context, member);
  if (erasableSyntaxOnly) return because("erasable-syntax", member.name);
  const [change] = fieldsChangedByDecorator(context, member.parent);
  return change && because("changes-fields", change.field);
}

function objectionOfLegacy(context: Context, member: Method): Objection | undefined {
  const { ts, program, types, platform } = context;
  const key = keyOfName(ts, member.name);
  const setter = member.parent.members
    .filter(ts.isSetAccessor)
    .find((each) => keyOfName(ts, each.name) === key);
  // Legacy decorators go on only one accessor of a pair.
  if (setter && ts.getDecorators(setter)) return because("no-decorator-here", setter);
  if (placeBeyondLegacy(ts, member)) return because("no-decorator-here", member.name);
  if (!program.getCompilerOptions().emitDecoratorMetadata) return undefined;

  // Metadata turns a type in the signature into a value, which may not be loaded yet.
  const namesOwnType = (node: ts.Node): boolean =>
    ts.isTypeReferenceNode(node) && isLoaded(types.declarationsNamed(node.typeName));
  const isLoaded = (declarations: readonly ts.Node[]): boolean =>
    declarations.length === 0 ||
    declarations.some((each) => !platform.isLanguage(each) && !ts.isTypeParameterDeclaration(each));
  const loaded = [member, ...member.parameters, ...(setter?.parameters ?? [])]
    .flatMap(({ type }) => type ?? [])
    .find((type) => contains(type, namesOwnType));
  return loaded && because("metadata", loaded);
}
