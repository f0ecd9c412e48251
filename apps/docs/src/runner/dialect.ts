export const dialects = ["standard", "legacy"] as const;

/** Which of TypeScript's two kinds of decorator a program is compiled with. */
export type Dialect = (typeof dialects)[number];
