import { filesIn, read } from "../../src/manual/repository";

const routeOf = (path: string): string =>
  path.replace(/^apps\/docs\/src\/pages\/|(index|README)?\.(tsx|md)$/g, "").replace(/\b$/, "/");

/** Each live example, with its page and its position there. */
export const shown = [...filesIn("docs"), ...filesIn("apps/docs/src/pages")].flatMap((path) =>
  [...read(path).matchAll(/\/(examples\/[\w-]+\.ts)/g)].map(([, file], position) => ({
    file: `apps/docs/${file}`,
    route: routeOf(path) || ".",
    position,
  })),
);
