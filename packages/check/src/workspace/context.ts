import type { TypeScript } from "../report.js";
import type { Compiler } from "./compiler.js";
import type { Configs } from "./configs.js";
import type { Disk } from "./disk.js";
import type { Generated } from "./generated.js";
import type { Request, Root } from "./root.js";
import type { Surroundings } from "./surroundings.js";
import type { Survey } from "./survey.js";

/** What all the parts of one workspace share. */
export interface Context {
  readonly ts: TypeScript;
  readonly compiler: Compiler;
  readonly request: Request;
  readonly root: Root;
  readonly surroundings: Surroundings;
  readonly disk: Disk;
  readonly configs: Configs;
  readonly generated: Generated;
  readonly survey: Survey;
}
