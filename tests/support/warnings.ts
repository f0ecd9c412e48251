const warnings: string[] = [];

export function recordWarning(...parts: unknown[]): void {
  warnings.push(parts.map(String).join(" "));
}

/** The `console.warn` calls since the last take. One that no test takes fails that test. */
export async function takeWarnings(): Promise<string[]> {
  await new Promise((resolve) => setImmediate(resolve));
  return warnings.splice(0);
}
