import type ts from "typescript";
import type { TypeScript } from "../report.js";
import { Imports } from "./imports.js";
import { Lineage } from "./lineage.js";
import { Members } from "./members.js";
import { Platform } from "./platform.js";
import { Survey } from "./survey.js";
import { Types } from "./types.js";

/** What can be asked about a program's text and types. */
export interface Source {
  readonly ts: TypeScript;
  readonly program: ts.Program;
  readonly platform: Platform;
  readonly types: Types;
  readonly survey: Survey;
  readonly imports: Imports;
  readonly lineage: Lineage;
  readonly members: Members;
}

/** @param isKnownModule Picks the modules whose exports `imports` recognises. */
export function openSource(
  ts: TypeScript,
  program: ts.Program,
  isKnownModule: (specifier: string) => boolean,
): Source {
  const platform = new Platform(ts, program);
  const types = new Types(ts, program, platform);
  const files = program.getSourceFiles().filter((file) => !platform.declares(file));
  const survey = new Survey(ts, files);
  const passedOn = survey
    .all("specifiers")
    .filter(({ parent }) => ts.isExportDeclaration(parent) && !parent.exportClause);
  const imports = new Imports(ts, types, isKnownModule, passedOn);
  const lineage = new Lineage(ts, types, platform, survey);
  const members = new Members(ts, types, platform, survey, lineage);
  return { ts, program, platform, types, survey, imports, lineage, members };
}
