import { join } from "node:path";
import { loadCompiler, type Compiler } from "./compiler.js";
import { Configs } from "./configs.js";
import type { Context } from "./context.js";
import { discover } from "./discovery.js";
import type { Disk } from "./disk.js";
import { Generated } from "./generated.js";
import { Heirs } from "./heirs.js";
import { manifestIn, packagesIn } from "./packages.js";
import { isWithin, upFrom } from "./paths.js";
import { Project, type Shared } from "./project.js";
import { Resolver } from "./resolver.js";
import { upToRepository, type Request, type Root } from "./root.js";
import { Siblings } from "./siblings.js";
import { Survey } from "./survey.js";

function compilerFor({ folder, config }: Root, disk: Disk): Compiler {
  const compiler = loadCompiler([folder]);
  if (config) return compiler;
  // Each package of a workspace may install a TypeScript of its own.
  return loadCompiler([folder, ...packagesIn(compiler.ts, folder, disk)]);
}

function contextFor(root: Root, request: Request, disk: Disk): Context {
  const { surroundings } = disk;
  const compiler = compilerFor(root, disk);
  const top = upToRepository(root.folder, disk).at(-1)!;
  const generated = new Generated(disk.exists(join(top, ".git")) ? top : root.folder, disk);
  const configs = new Configs(compiler, disk, request.isScan);
  const survey = new Survey(disk, generated);
  return {
    ts: compiler.ts,
    compiler,
    request,
    root,
    surroundings,
    disk,
    configs,
    generated,
    survey,
  };
}

/** The projects that a root leads to. It holds until the disk tells of a change of layout. */
export class Workspace {
  readonly compiler: Compiler;
  readonly projects: readonly Project[];
  readonly #shared: Shared;
  readonly #looseComponents: readonly string[];

  constructor(
    readonly root: Root,
    request: Request,
    disk: Disk,
  ) {
    const context = contextFor(root, request, disk);
    const { projects, components } = discover(context);
    const members = projects.map(({ config }) => config);
    const siblings = new Siblings(context);
    const resolver = new Resolver(context, siblings);
    const heirs = new Heirs(context, resolver, siblings.projectsBeside(members));
    this.#shared = { ...context, resolver, heirs, members };
    this.#looseComponents = components;
    this.compiler = context.compiler;
    this.projects = projects.map(({ config, home }) => new Project(config, home, this.#shared));
  }

  /** The .vue, .svelte and .astro files that were asked for, and cannot be read. */
  components(): string[] {
    const { paths } = this.#shared.request;
    const all = [...this.#looseComponents, ...this.projects.flatMap((it) => it.components())];
    return [...new Set(all)]
      .filter((file) => paths.length === 0 || paths.some((path) => isWithin(path, file)))
      .sort();
  }

  /** Whether the project has dependencies, and none is installed. */
  get lacksPackages(): boolean {
    const { disk } = this.#shared;
    return [this.root.folder, ...this.projects.map(({ config }) => config.folder)].some(
      (folder) =>
        Object.keys(manifestIn(folder, disk)?.dependencies ?? {}).length > 0 &&
        !upFrom(folder).some((it) => disk.isFolder(join(it, "node_modules"))),
    );
  }
}
