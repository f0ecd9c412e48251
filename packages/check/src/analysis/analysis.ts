import type ts from "typescript";
import type { Located, TypeScript } from "../report.js";
import type { Finding, Summary } from "./model/summary.js";
import { cached } from "./project/cache.js";
import { openProject, type Project } from "./project/project.js";
import { functionOf, isStatic, isTopLevel, visit } from "./project/syntax.js";
import { Solver } from "./solver.js";

/** The analysis of one program. It does its work as it is asked, and does none of it twice. */
export interface Analysis {
  readonly project: Project;
  /** All that a function may do, doubts included. */
  summaryOf(unit: ts.Node): Summary;
  findingsIn(file: ts.SourceFile): readonly Finding[];
  uncheckedIn(file: ts.SourceFile): Located[];
}

export function analyse(ts: TypeScript, program: ts.Program): Analysis {
  const project = openProject(ts, program);
  const forRules = new Solver(project, { isThorough: false });
  const forInference = new Solver(project, { isThorough: true });
  return {
    project,
    summaryOf: (unit) => forInference.outcomeOf(unit).summary,
    findingsIn: cached((file) => {
      const units = project.ours.isImported ? unitsIn(ts, file) : [];
      return units.flatMap((unit) => forRules.outcomeOf(unit).findings);
    }),
    uncheckedIn: (file) =>
      (project.ours.isImported ? unitsIn(ts, file) : [])
        .filter((unit) => forRules.outcomeOf(unit).isIncomplete)
        .map((unit) => ({
          fileName: file.fileName,
          start: unit.getStart(),
          end: unit.end,
          message: "It has more calls and callbacks than the checker follows.",
        })),
  };
}

/** The parts of a file that are walked on their own. Any other function is a closure of one. */
function unitsIn(ts: TypeScript, file: ts.SourceFile): ts.Node[] {
  const units: ts.Node[] = [];
  const unitOfMember = (member: ts.ClassElement): ts.Node[] => {
    if (ts.isConstructorDeclaration(member)) return [];
    const fn = functionOf(ts, member);
    if (fn) return [fn];
    const isStaticField = ts.isPropertyDeclaration(member) && isStatic(ts, member);
    return isStaticField || ts.isClassStaticBlockDeclaration(member) ? [member] : [];
  };
  visit(file, (node) => {
    if (ts.isClassLike(node)) units.push(node, ...node.members.flatMap(unitOfMember));
    const isNamed = ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node);
    const fn = isNamed && isTopLevel(ts, node) && functionOf(ts, node);
    if (fn) units.push(fn);
  });
  return [...units, file];
}
