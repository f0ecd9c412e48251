import { join } from "node:path";
import type { Options, ThemeConfig } from "@docusaurus/preset-classic";
import type { Config, Plugin } from "@docusaurus/types";
import { baseUrl } from "./base-url";
import { codeTheme } from "./src/markdown/code-theme";
import { repositoryLinks } from "./src/markdown/repository-links";
import { tableLabels } from "./src/markdown/table-labels";

const { SITE_URL, SITE_SOURCE_URL } = process.env;
const root = join(__dirname, "../..");

const classic: Options = {
  docs: {
    path: "../../docs",
    sidebarPath: "./sidebars.ts",
    breadcrumbs: false,
    beforeDefaultRemarkPlugins: [[repositoryLinks, { root, sourceUrl: SITE_SOURCE_URL }]],
    remarkPlugins: [tableLabels],
  },
  blog: false,
  theme: {
    customCss: [
      require.resolve("@fontsource-variable/inter/index.css"),
      require.resolve("@fontsource-variable/jetbrains-mono/index.css"),
      "./src/css/colours.css",
      "./src/css/site.css",
    ],
  },
};

const exampleLoader = (): Plugin => ({
  name: "example-loader",
  configureWebpack: () => ({
    resolveLoader: {
      alias: { "example-loader": join(__dirname, "dist/generate/example-loader.js") },
    },
  }),
});

/** Puts src/search/search.ts between the search plugin's pages and its index. */
const searchAnswers = (): Plugin => ({
  name: "search-answers",
  configureWebpack: () => ({
    resolve: {
      alias: {
        "../searchByWorker$": join(__dirname, "src/search/search.ts"),
        "search-plugin-original$":
          require.resolve("@easyops-cn/docusaurus-search-local/dist/client/client/theme/searchByWorker.js"),
      },
    },
  }),
});

const themeConfig: ThemeConfig = {
  colorMode: { respectPrefersColorScheme: true },
  prism: { theme: codeTheme, darkTheme: codeTheme, additionalLanguages: ["bash", "diff", "json"] },
  navbar: {
    title: "constguard",
    logo: { alt: "", src: "logo.svg", width: 32, height: 32 },
    items: [
      { label: "Docs", to: "/docs/", activeBaseRegex: "/docs/(?!patterns)" },
      { label: "Patterns", to: "/docs/patterns/" },
      { label: "API", to: "/api/" },
      { label: "Playground", to: "/playground/" },
    ],
  },
  footer: {
    links: [
      { label: "Getting started", to: "/docs/getting-started/" },
      { label: "Guarantees", to: "/docs/guarantees/" },
      { label: "Errors", to: "/docs/errors/" },
      { label: "Architecture", to: "/docs/architecture/" },
    ],
    copyright: "constguard is open source under the MIT licence.",
  },
};

const config: Config = {
  title: "constguard",
  tagline: "Const-correctness for TypeScript, in the editor and at run time.",
  favicon: "logo.svg",
  url: SITE_URL || "http://localhost:3000",
  baseUrl,
  trailingSlash: true,
  staticDirectories: ["static", "dist/static"],
  // The whole of `v4` would turn on cascade layers, whose polyfill outranks the site's own CSS.
  future: { v4: { removeLegacyPostBuildHeadAttribute: true }, faster: true },
  onBrokenLinks: "throw",
  onBrokenAnchors: "throw",
  markdown: {
    format: "detect",
    hooks: { onBrokenMarkdownLinks: "throw", onBrokenMarkdownImages: "throw" },
    // A live example needs the room of the table of contents to show its output beside its code.
    async parseFrontMatter(page) {
      const parsed = await page.defaultParseFrontMatter(page);
      parsed.frontMatter.hide_table_of_contents ??= page.fileContent.includes("\n[Live example");
      return parsed;
    },
  },
  presets: [["classic", classic]],
  plugins: [
    exampleLoader,
    searchAnswers,
    [
      "content-docs",
      {
        id: "api",
        path: "dist/api",
        routeBasePath: "api",
        breadcrumbs: false,
        remarkPlugins: [tableLabels],
      },
    ],
  ],
  themes: [
    [
      "@easyops-cn/docusaurus-search-local",
      {
        hashed: true,
        indexBlog: false,
        docsDir: ["../../docs", "dist/api"],
        docsRouteBasePath: ["docs", "api"],
        ignoreCssSelectors: ["figure"],
      },
    ],
  ],
  themeConfig,
};

export default config;
