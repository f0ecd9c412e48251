import { compressToEncodedURIComponent, decompressFromEncodedURIComponent } from "lz-string";
import type { CompileRequest } from "./messages";

/** The part of a Playground address that carries the code. Browsers send it to no server. */
export const toHash = ({ source, dialect }: CompileRequest): string =>
  `#${new URLSearchParams({ dialect, code: compressToEncodedURIComponent(source) })}`;

export function fromHash(hash: string): CompileRequest | "none" | "damaged" {
  const parameters = new URLSearchParams(hash.slice(1));
  const code = parameters.get("code");
  if (code === null) return "none";
  try {
    const source = decompressFromEncodedURIComponent(code);
    // A link that was cut short can still decode to something.
    if (compressToEncodedURIComponent(source) !== code.replaceAll(" ", "+") || !code) {
      return "damaged";
    }
    const dialect = parameters.get("dialect") === "legacy" ? "legacy" : "standard";
    // The editor does the same, and the checker's offsets have to fit the editor's text.
    return { source: source.replace(/\r\n?/g, "\n"), dialect };
  } catch {
    return "damaged";
  }
}
