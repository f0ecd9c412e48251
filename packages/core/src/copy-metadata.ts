import * as unobtrusive from "reflect-metadata/no-conflict";
import type { Key } from "./objects.js";

type MetadataApi = Pick<
  typeof unobtrusive,
  "getOwnMetadataKeys" | "getOwnMetadata" | "defineMetadata"
>;

/** Copies other libraries' reflect-metadata entries, which they often look for on one object only. */
export function copyMetadata(from: object, to: object, key?: Key): void {
  // The program's own polyfill may be one that keeps a store to itself.
  const api = ("getOwnMetadataKeys" in Reflect ? Reflect : unobtrusive) as MetadataApi;
  for (const name of api.getOwnMetadataKeys(from, key!)) {
    if (typeof name === "string" && name.startsWith("constguard:")) continue;
    api.defineMetadata(name, api.getOwnMetadata(name, from, key!), to, key!);
  }
}
