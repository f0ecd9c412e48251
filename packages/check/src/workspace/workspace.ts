import { dirname } from "node:path";
import { loadCompiler, type Compiler } from "./compiler.js";
import { readConfigs } from "./configs.js";
import { Project } from "./project.js";
import type { Surroundings } from "./surroundings.js";

/** The projects that one tsconfig leads to. */
export class Workspace {
  readonly compiler: Compiler;
  readonly projects: readonly Project[];

  constructor(
    readonly path: string,
    surroundings: Surroundings,
  ) {
    this.compiler = loadCompiler(path);
    const context = { ts: this.compiler.ts, surroundings, root: dirname(path) };
    const configs = readConfigs(path, this.compiler, surroundings);
    this.projects = configs.map((config) => new Project(config, context));
  }
}
