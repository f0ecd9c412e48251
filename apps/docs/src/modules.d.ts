/// <reference types="@docusaurus/module-type-aliases" />
/// <reference types="@docusaurus/theme-classic" />

declare module "!!example-loader!*" {
  const example: import("./runner/example-file").CheckedExample;
  export default example;
}

declare module "search-plugin-original" {
  export interface Result {
    type: number;
    /** Its id, text, address and anchor. */
    document: { i: number | string; t: string; u: string; h?: string };
    /** The title and the breadcrumbs of its page. */
    page: { t: string; b: string[] };
    /** The stretches of the text to highlight. */
    metadata: Record<string, { t: { position: [start: number, length: number][] } }>;
    tokens: string[];
  }
  export function fetchIndexesByWorker(baseUrl: string, context: string): Promise<void>;
  export function searchByWorker(
    baseUrl: string,
    context: string,
    query: string,
    limit: number,
  ): Promise<Result[]>;
}
