// Module hooks, which make the scripts of this checkout import the packages of another.
import type { InitializeHook, ResolveHook } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const SCOPE = "@constguard/";
const SCRIPTS = new URL(".", import.meta.url).href;

let checkout: string;

export const initialize: InitializeHook<string> = (folder) => {
  checkout = folder;
};

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  // The packages find each other in their own checkout.
  const isRedirected = specifier.startsWith(SCOPE) && context.parentURL?.startsWith(SCRIPTS);
  if (!isRedirected) return nextResolve(specifier, context);
  // A package can import itself by its name.
  const manifest = join(checkout, "packages", specifier.slice(SCOPE.length), "package.json");
  return nextResolve(specifier, { ...context, parentURL: pathToFileURL(manifest).href });
};
