import type ts from "typescript";
import type { Context } from "../contracts/book.js";
import { addTo, cached } from "../model/cache.js";
import type { Finding } from "../model/finding.js";
import { Heap } from "../model/heap.js";
import { read } from "../model/reads.js";
import { State } from "../model/state.js";
import type { Limit, Store, Summary } from "../model/summary.js";
import { NOTHING, unionOver, valueOf, type Value } from "../model/values.js";
import { changeBetween } from "../source/changes.js";
import { surveyOf } from "../source/survey.js";
import { functionOf, isStatic } from "../source/syntax.js";
import { stillValid } from "./reuse.js";
import { Solver } from "./solver.js";

/** A unit whose walk met a bound, and so may have missed something. */
export interface Unchecked {
  readonly unit: ts.Node;
  readonly limit: Limit;
}

/**
 * The analysis of one program. It does its work as it is asked, and does none of it twice.
 *
 * @mutable
 */
export class Analysis {
  private readonly forRules: Solver;
  private readonly forInference: Solver;
  private readonly forTags: Solver;
  private readonly walked = new Set<ts.SourceFile>();

  /** @param previous That of the program before an edit. What the edit cannot have changed is kept. */
  constructor(
    readonly context: Context,
    previous?: Analysis,
  ) {
    this.forRules = new Solver(context, false);
    this.forInference = new Solver(context, true);
    this.forTags = new Solver(context, true, true);
    const change = previous && changeBetween(previous.context, context);
    if (!change) return;
    for (const solver of ["forRules", "forInference"] as const) {
      for (const entry of stillValid(previous[solver].finished, change)) this[solver].adopt(entry);
    }
  }

  /** The work that it has done so far. */
  get steps(): number {
    return this.forRules.steps + this.forInference.steps + this.forTags.steps;
  }

  /** Whether the program has a mark that it could break. */
  get hasMarks(): boolean {
    return this.context.decorators.areImported || this.context.tagged.hasAny;
  }

  /** All that a function may do, doubts included. */
  summaryOf(unit: ts.Node): Summary {
    return this.forInference.outcomeOf(unit).summary;
  }

  /** The same, without the doubts that matter only to a guard at run time. */
  summaryForTagsOf(unit: ts.Node): Summary {
    return this.forTags.outcomeOf(unit).summary;
  }

  /** What a function returns, as the rules see it. */
  resultOf(unit: ts.Node): Value {
    return this.forRules.outcomeOf(unit).summary.result;
  }

  readonly findingsIn = cached((file: ts.SourceFile): readonly Finding[] => {
    this.walked.add(file);
    const { units } = surveyOf(this.context.ts, file);
    return units.flatMap((unit) => this.forRules.outcomeOf(unit).findings);
  });

  /** There is nothing to check in a program without marks, unless a rule has asked for findings. */
  uncheckedIn(file: ts.SourceFile): Unchecked[] {
    if (!this.hasMarks && !this.walked.has(file)) return [];
    return surveyOf(this.context.ts, file).units.flatMap((unit) => {
      const { limit } = this.forRules.outcomeOf(unit).summary;
      return limit ? [{ unit, limit }] : [];
    });
  }

  /**
   * What the construction of a class, and each of its methods, may leave at a path below `this`. A
   * parameter in the answer is one of whichever of those it is.
   */
  heldIn(owner: ts.ClassLikeDeclaration, path: readonly string[]): Value {
    const summaries = this.storingInFields(owner).get(path[0]!) ?? [];
    return unionOver(summaries, (summary) => leftAt(summary, path));
  }

  /** For each field of a class, the summaries of the members that store in it or below it. */
  private readonly storingInFields = cached((owner: ts.ClassLikeDeclaration) => {
    const { ts } = this.context;
    const methods = owner.members
      .filter((member) => !ts.isConstructorDeclaration(member) && !isStatic(ts, member))
      .flatMap((member) => functionOf(ts, member) ?? []);
    const byField = new Map<string, Summary[]>();
    for (const unit of [owner, ...methods]) {
      const { summary } = this.forRules.outcomeOf(unit);
      const fields = new Set(summary.stores.flatMap((store) => fieldOf(store) ?? []));
      for (const field of fields) addTo(byField, field, summary);
    }
    return byField;
  });
}

/** The field of `this` that a store is in, or is below. */
const fieldOf = ({ owner, key }: Store): string | undefined =>
  owner.kind === "given" && owner.root.kind === "this" ? (owner.keys[0] ?? key) : undefined;

function leftAt({ stores }: Summary, path: readonly string[]): Value {
  const self = stores.find((store) => fieldOf(store) === path[0])?.owner;
  if (self?.kind !== "given") return NOTHING;
  const state = new State(new Heap(false));
  for (const store of stores) {
    const isOfOtherField = (fieldOf(store) ?? path[0]) !== path[0];
    if (!isOfOtherField) state.set(state.heap.cellOf(store.owner, store.key), store.value);
  }
  const held = path.reduce((value, key) => read(state, value, key), valueOf(self.top));
  state.heap.release();
  return held.filter(({ thing }) => thing.kind !== "given" || thing.top !== self.top);
}
