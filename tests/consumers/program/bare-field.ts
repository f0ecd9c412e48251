import { readonly, ReadonlyError } from "@constguard/readonly";

const warnings: unknown[] = [];
console.warn = (message) => warnings.push(message);

// Some compilers hide such a field from its decorator. The program must then be told.
class Settings {
  @readonly hosts = ["a"];
}

export async function run(): Promise<void> {
  const settings = new Settings();
  await new Promise((resolve) => setTimeout(resolve));
  let outcome = "not guarded";
  try {
    settings.hosts.push("b");
  } catch (error) {
    if (error instanceof ReadonlyError) outcome = "guarded";
  }
  const advice = warnings.map((text) => (/\.hosts\b.*@guarded/.test(`${text}`) ? "warning" : text));
  console.log([outcome, ...advice].join(", "));
}
