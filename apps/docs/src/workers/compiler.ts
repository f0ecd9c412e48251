// Holds TypeScript, which is large. The page starts it at the first run, and keeps it.
import { compile, type Compilation } from "../runner/compile";
import type { CompileRequest } from "../runner/messages";

function answer({ source, dialect }: CompileRequest): Compilation {
  try {
    return compile(source, dialect);
  } catch (error) {
    return { problems: [{ kind: "error", text: `The compiler failed: ${String(error)}` }] };
  }
}

addEventListener("message", ({ data, ports }: MessageEvent<CompileRequest>) => {
  ports[0]!.postMessage(answer(data));
});
