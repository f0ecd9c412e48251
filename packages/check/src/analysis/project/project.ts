import type ts from "typescript";
import type { TypeScript } from "../../report.js";
import { ourSymbols, type OurSymbols } from "../our-symbols.js";
import { cached } from "./cache.js";
import { HotUses } from "./hot-uses.js";
import { Marks } from "./marks.js";
import { Members } from "./members.js";
import { survey, type Survey } from "./survey.js";
import { isThisOrSuper, visit } from "./syntax.js";
import { Types } from "./types.js";

/** What is known of a program before any function has been walked. */
export interface Project {
  readonly ts: TypeScript;
  readonly program: ts.Program;
  readonly ours: OurSymbols;
  readonly types: Types;
  readonly survey: Survey;
  readonly marks: Marks;
  readonly members: Members;
  readonly hotUses: HotUses;
  readonly idOf: (node: ts.Node) => number;
  readonly usesOf: (fn: ts.Node) => Uses;
}

/** What a function's text mentions. */
export interface Uses {
  /** The declarations of the names that come from outside it. */
  readonly variables: readonly ts.Declaration[];
  readonly usesThis: boolean;
}

function usesOf(ts: TypeScript, types: Types, fn: ts.Node): Uses {
  const variables = new Set<ts.Declaration>();
  let usesThis = false;
  visit(fn, (node) => {
    usesThis ||= isThisOrSuper(ts, node);
    const isKey = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    const [declaration] = ts.isIdentifier(node) && !isKey ? types.declarationsOf(node) : [];
    if (declaration && (declaration.pos < fn.pos || declaration.end > fn.end))
      variables.add(declaration);
    return !ts.isTypeNode(node) || ts.isExpression(node);
  });
  return { variables: [...variables], usesThis };
}

export function openProject(ts: TypeScript, program: ts.Program): Project {
  const ours = ourSymbols(ts, program);
  const types = new Types(ts, program);
  const found = survey(ts, program, types, ours);
  const members = new Members(ts, types, found);
  let lastId = 0;
  return {
    ts,
    program,
    ours,
    types,
    survey: found,
    marks: new Marks(ts, types, ours, found),
    members,
    hotUses: new HotUses(ts, program, types, members),
    idOf: cached(() => ++lastId),
    usesOf: cached((fn) => usesOf(ts, types, fn)),
  };
}
