/**
 * The keys to try with a reflect-metadata polyfill that cannot list them, such as
 * @abraham/reflection: the compiler's, and the one under which tsyringe keeps `@inject`.
 */
export const WELL_KNOWN_METADATA_KEYS: readonly unknown[] = [
  "design:type",
  "design:paramtypes",
  "design:returntype",
  "injectionTokens",
];
