import { readdirSync, readFileSync } from "node:fs";
import { slug } from "github-slugger";

const folder = new URL("../../../docs/reference/", import.meta.url);

const pages = readdirSync(folder).map((file) => {
  const text = readFileSync(new URL(file, folder), "utf8");
  const [title, ...headings] = [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading);
  return { route: `/docs/reference/${file.replace(/\.md$/, "/")}`, title, headings, text };
});

/**
 * A Markdown link to where the reference describes an export: the heading that names it, or else
 * the page that names it most often. So the link follows the pages when they are rearranged.
 */
export function referenceLink(name) {
  const mention = RegExp(`\`@?${name}[\`(]`, "g");
  for (const { route, title, headings } of pages) {
    const heading = headings.find((text) => text.match(mention));
    if (heading) return `[${title}](${route}#${slug(heading)})`;
  }
  const mentionsIn = ({ text }) => text.match(mention)?.length ?? 0;
  const [page] = pages.toSorted((one, other) => mentionsIn(other) - mentionsIn(one));
  if (!mentionsIn(page)) throw new Error(`No page in docs/reference names \`${name}\`.`);
  return `[${page.title}](${page.route})`;
}
