// The workspace as a linter uses it: one file at a time, with the text that the linter has.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { getHeapStatistics } from "node:v8";
import type ts from "typescript";
import type { Checker } from "../checker.js";
import type { TypeScript } from "../report.js";
import { NoFiles } from "./cannot-run.js";
import { Disk, stampOf } from "./disk.js";
import { codeFile, isCode, isWithin, withSlashes } from "./paths.js";
import type { Project } from "./project.js";
import { configIn, rootToScan, upToRepository, type Root } from "./root.js";
import { Workspace } from "./workspace.js";

export interface OpenFile {
  readonly ts: TypeScript;
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  readonly checker: Checker;
}

/** A linter goes from one file of a run to the next in less time than this. */
const PAUSE_MS = 500;

/**
 * A run over a large repository cannot keep every package's analysis. But it keeps all that fit,
 * since Oxlint goes back and forth between as many packages as it has threads.
 */
function isShortOfMemory(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used > limit / 2;
}

function savedText(path: string): string | undefined {
  if (stampOf(path) === undefined) return undefined;
  return readFileSync(path, "utf8").replace(/^\uFEFF/, "");
}

export class OpenFiles {
  /** An editor does not tell when it drops such a text, so it lasts until the file is written. */
  readonly #unsaved = new Map<string, { text: string; stamp: string | undefined }>();
  readonly #disk = new Disk({
    read: (path) => this.#unsaved.get(path)?.text ?? savedText(path),
    isChanged: (path) => this.#unsaved.has(path),
    // A linter has no place for these.
    progress() {},
    step() {},
    note() {},
  });
  readonly #workspaces = new Map<string, Workspace | undefined>();
  /** The one that was used last comes last. A program is here only while it is up to date. */
  readonly #programs = new Map<Project, ts.Program | undefined>();
  readonly #seen = new Set<string>();
  #lastUse = 0;

  /** To look at the disk for every file of a run would take quadratic time. */
  #mayBeNewRun(path: string, text: string): boolean {
    const hasPaused = performance.now() - this.#lastUse > PAUSE_MS;
    return hasPaused || this.#seen.has(path) || this.#disk.source(path) !== text;
  }

  #catchUp(path: string, text: string): void {
    this.#seen.clear();
    for (const [name, { stamp }] of this.#unsaved) {
      if (stampOf(name) !== stamp) this.#unsaved.delete(name);
    }
    if (text === savedText(path)) this.#unsaved.delete(path);
    else this.#unsaved.set(path, { text, stamp: stampOf(path) });

    if (this.#disk.refresh() === "layout") {
      this.#workspaces.clear();
      this.#programs.clear();
    }
    for (const project of this.#programs.keys()) this.#programs.set(project, undefined);
  }

  #projectsAt(root: Root, paths: readonly string[] = []): readonly Project[] {
    const key = [root.config ?? root.folder, ...paths].join("\n");
    try {
      if (!this.#workspaces.has(key)) {
        const request = { project: root.config, paths, isScan: true };
        this.#workspaces.set(key, new Workspace(root, request, this.#disk));
      }
    } catch (error) {
      if (!(error instanceof NoFiles)) throw error;
      this.#workspaces.set(key, undefined);
    }
    return this.#workspaces.get(key)?.projects ?? [];
  }

  #programOf(project: Project): ts.Program {
    const [oldest] = this.#programs.keys();
    if (oldest && !this.#programs.has(project) && isShortOfMemory()) {
      oldest.release();
      this.#programs.delete(oldest);
    }
    const program = this.#programs.get(project) ?? project.program();
    this.#programs.delete(project);
    this.#programs.set(project, program);
    return program;
  }

  /** The project that lists a file or imports it. Failing that, the files of its folder make one. */
  #projectOf(path: string): Project {
    const disk = this.#disk;
    const folder = dirname(path);
    const withConfigs = upToRepository(folder, disk)
      .map((it) => ({ folder: it, config: configIn(it, disk) }))
      .filter(({ config }) => config);
    const nearest = rootToScan(folder, disk);
    for (const root of nearest && !nearest.config ? [nearest] : withConfigs) {
      const projects = this.#projectsAt(root);
      const found =
        projects.find(({ fileNames }) => fileNames.includes(path)) ??
        projects.find(
          (it) => isWithin(it.config.folder, path) && this.#programOf(it).getSourceFile(path),
        );
      if (found) return found;
    }
    const beside = disk.list(folder, codeFile).files.map((name) => join(folder, name));
    const own = join(folder, basename(path));
    return this.#projectsAt({ folder }, beside.includes(own) ? beside : [own])[0]!;
  }

  /** Gives `undefined` for an installed file, and one that is neither TypeScript nor JavaScript. */
  open(fileName: string, text: string): OpenFile | undefined {
    // Where no .gitignore stops it, Oxlint goes through all of node_modules.
    if (!isCode(fileName) || withSlashes(fileName).includes("/node_modules/")) return undefined;
    const path = withSlashes(join(this.#disk.realPath(dirname(fileName)), basename(fileName)));
    if (this.#mayBeNewRun(path, text)) this.#catchUp(path, text);
    this.#seen.add(path);

    const project = this.#projectOf(path);
    const program = this.#programOf(project);
    this.#lastUse = performance.now();
    const file = program.getSourceFile(path)!;
    return {
      ts: project.ts,
      program,
      file,
      // No rule runs on half-typed code, so the next checker starts from the last one that did work.
      get checker() {
        return project.checkerFor(program);
      },
    };
  }
}
