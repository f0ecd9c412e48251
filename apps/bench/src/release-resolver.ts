// Module hooks, which make the suites of this checkout import the packages of another.
import type { InitializeHook, ResolveHook } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

let importer: string;

export const initialize: InitializeHook<string> = (checkout) => {
  importer = pathToFileURL(join(checkout, "apps/bench/package.json")).href;
};

const SUITES = new URL(".", import.meta.url).href;

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  // The packages find each other in their own checkout.
  const isRedirected =
    specifier.startsWith("@constguard/") && context.parentURL?.startsWith(SUITES);
  return nextResolve(specifier, isRedirected ? { ...context, parentURL: importer } : context);
};
