import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import type { Link, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";

export interface Options {
  /** The repository's folder. */
  readonly root: string;
  /** Where its files can be browsed, if anywhere. */
  readonly sourceUrl?: string;
}

type Transform = (tree: Root, page: { path: string }) => void;

/** `<LiveExample example={require(request).default} />`. MDX reads the syntax tree, not the text. */
function liveExample(request: string): RootContent {
  const name = (text: string): object => ({ type: "Identifier", name: text });
  const argument = { type: "Literal", value: request };
  const object = { type: "CallExpression", callee: name("require"), arguments: [argument] };
  const expression = { type: "MemberExpression", object, property: name("default") };
  const estree = {
    type: "Program",
    sourceType: "module",
    body: [{ type: "ExpressionStatement", expression }],
  };
  const value = { type: "mdxJsxAttributeValueExpression", value: "", data: { estree } };
  return {
    type: "mdxJsxFlowElement",
    name: "LiveExample",
    attributes: [{ type: "mdxJsxAttribute", name: "example", value }],
    children: [],
  } as RootContent;
}

/**
 * The pages are plain Markdown, whose links also work in the repository. On the site, a link to an
 * example that stands alone becomes the live example. Any other link that leaves docs/ goes to
 * `sourceUrl`, or keeps only its text.
 */
export function repositoryLinks({ root, sourceUrl }: Options): Transform {
  return (tree, page) => {
    const targetOf = ({ url }: Link): string | undefined => {
      if (/^([a-z]+:|[/#])/.test(url)) return;
      const file = resolve(dirname(page.path), decodeURI(url.split("#")[0]!));
      if (!existsSync(file)) throw new Error(`${page.path} has a broken link: ${url}`);
      return relative(root, file).replaceAll(sep, "/");
    };

    visit(tree, "paragraph", ({ children: [link, ...rest] }, at, parent) => {
      if (link?.type !== "link" || rest.length) return;
      if (!targetOf(link)?.startsWith("apps/docs/examples/")) return;
      parent!.children[at!] = liveExample(`!!example-loader!${link.url}`);
    });

    visit(tree, "link", (link, at, parent) => {
      const target = targetOf(link);
      if (target === undefined || target.startsWith("docs/")) return;
      if (sourceUrl) link.url = `${sourceUrl}/${target}${/#.*/.exec(link.url) ?? ""}`;
      else parent!.children.splice(at!, 1, ...link.children);
    });
  };
}
