// Holds TypeScript, which is large. The page starts it at the first edit or run, and keeps it.
import { checkWith, type Check, type Declarations } from "../runner/check";
import { compile, type Compilation } from "../runner/compile";
import type { CompileRequest, CompilerRequest } from "../runner/messages";
import { unchecked, type Verdict } from "../runner/verdict";

function tryToCompile({ source, dialect }: CompileRequest): Compilation {
  try {
    return compile(source, dialect);
  } catch (error) {
    return { problems: [{ kind: "error", text: `The compiler failed: ${String(error)}` }] };
  }
}

let loading: Promise<Check | undefined> | undefined;

async function loadChecker(): Promise<Check | undefined> {
  try {
    const response = await fetch("declarations.json");
    if (response.ok) return checkWith((await response.json()) as Declarations);
  } catch {
    // The page tells the reader, as it does for a bad status.
  }
  loading = undefined;
  return undefined;
}

/** The answer is `undefined` if the declarations could not be loaded. */
async function tryToCheck(request: CompileRequest): Promise<Verdict | undefined> {
  loading ??= loadChecker();
  const check = await loading;
  try {
    return check?.(request);
  } catch (error) {
    return unchecked(request.source, `The checker failed: ${String(error)}`);
  }
}

addEventListener("message", async ({ data, ports }: MessageEvent<CompilerRequest>) => {
  ports[0]!.postMessage(data.job === "check" ? await tryToCheck(data) : tryToCompile(data));
});
