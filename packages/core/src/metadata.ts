import * as unobtrusive from "reflect-metadata/no-conflict";
import { WELL_KNOWN_METADATA_KEYS } from "./libraries/metadata-keys.js";
import type { Key } from "./objects.js";

type MetadataStore = Pick<typeof unobtrusive, "getOwnMetadata" | "defineMetadata">;

/** What a polyfill puts on `Reflect`. */
type Polyfill = MetadataStore & Partial<Pick<typeof unobtrusive, "getOwnMetadataKeys">>;

const programsPolyfill = (): Polyfill | undefined =>
  "getOwnMetadata" in Reflect ? (Reflect as unknown as Polyfill) : undefined;

function chooseStore(): MetadataStore {
  try {
    unobtrusive.getOwnMetadata("constguard:probe", {});
    return unobtrusive;
  } catch (error) {
    // reflect-metadata consults a polyfill that was loaded before it, and fails if that one
    // cannot list its keys. Such a polyfill can hold the rules itself.
    const polyfill = programsPolyfill();
    if (!polyfill) throw error;
    return { getOwnMetadata: polyfill.getOwnMetadata, defineMetadata: polyfill.defineMetadata };
  }
}

let store: MetadataStore | undefined;

/** Where rules are kept. It stays the same, whatever polyfill is loaded later. */
export function metadataStore(): MetadataStore {
  store ??= chooseStore();
  return store;
}

/** Copies other libraries' reflect-metadata entries, which they often look for on one object only. */
export function copyMetadata(from: object, to: object, key?: Key): void {
  // The program's own polyfill may be one that keeps a store to itself.
  const api = programsPolyfill() ?? unobtrusive;
  const names: readonly unknown[] =
    api.getOwnMetadataKeys?.(from, key!) ??
    WELL_KNOWN_METADATA_KEYS.filter((name) => api.getOwnMetadata(name, from, key!) !== undefined);
  for (const name of names) {
    if (typeof name === "string" && name.startsWith("constguard:")) continue;
    api.defineMetadata(name, api.getOwnMetadata(name, from, key!), to, key!);
  }
}
