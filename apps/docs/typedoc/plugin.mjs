import { createRequire } from "node:module";
import Slugger from "github-slugger";
import { Comment, Converter, ReflectionKind } from "typedoc";
import { MarkdownPageEvent } from "typedoc-plugin-markdown";
import { decoratorForms } from "./decorator-forms.mjs";
import { referenceLink } from "./reference-pages.mjs";

const require = createRequire(import.meta.url);

const callable = ReflectionKind.Function | ReflectionKind.Variable;

/** The code that stands in for each decorator's signature, by its name. */
const forms = new Map();

function recordForms(context, reflection) {
  if (!reflection.kindOf(callable)) return;
  const code = decoratorForms(context.checker, context.getSymbolFromReflection(reflection));
  if (code) forms.set(reflection.name, code);
}

const text = (text) => ({ kind: "text", text });

/** Links a function or a decorator to the types that its signatures name, and to the reference. */
function addLinks(reflection) {
  const signatures = (reflection.signatures ?? []).flatMap((it) => [it, ...(it.parameters ?? [])]);
  const code = forms.get(reflection.name) ?? signatures.map(({ type }) => type).join(" ");
  const types = reflection.parent
    .getChildrenByKind(ReflectionKind.Interface | ReflectionKind.TypeAlias)
    .filter(({ name }) => RegExp(`\\b${name}\\b`).test(code))
    .map(({ name }) => `[${name}](#type:${name})`);
  const links = [...types, `${referenceLink(reflection.name)} in the reference`];
  const { summary } = reflection.signatures?.at(-1).comment ?? reflection.comment;
  summary.push(text(`\n\nSee ${new Intl.ListFormat("en-GB").format(links)}.`));
}

/** `Lazy` comes after `lazy`, so the site numbers its anchor. TypeDoc counts in another order. */
function resolveTypeLinks(contents) {
  const slugger = new Slugger();
  const headings = [...contents.matchAll(/^#+ (.*)/gm)];
  const anchors = new Map(headings.map(([, heading]) => [heading, slugger.slug(heading)]));
  return contents.replaceAll(/\(#type:(\w+)\)/g, (_, name) => `(#${anchors.get(name)})`);
}

function tidy({ project }) {
  // A page is named after its package, not after its source folder.
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const folder = module.name.replace(/\/src$/, "");
    const { description } = require(`@constguard/${folder}/package.json`);
    module.name = `@constguard/${folder}`;
    module.comment = new Comment([text(description)]);
  }
  // Overloads share one comment, which would be repeated under each.
  for (const fn of project.getReflectionsByKind(ReflectionKind.Function)) {
    for (const signature of fn.signatures.slice(0, -1)) signature.comment = undefined;
  }
  project.getReflectionsByKind(callable).forEach(addLinks);
}

// A signature shows its parameters and its result. These sections would only say that again.
const repeated = [
  /^#+ (Type )?Parameters\n\n(?!.*Description)(\|.*\n)+/gm,
  /^#+ Returns\n\n.*\n(?!\n\w)/gm,
  /^#+ (Overrides|Inherited from)\n\n.*\n/gm,
  /^#+ Call Signature\n/gm,
];

const FIRST_BLOCK = /^(### (\w+)(?:\(\))?\n\n```ts\n)[^`]*/gm;

const showForms = (block, start, name) =>
  forms.has(name) ? `${start}${forms.get(name)}\n` : block;

export function load({ converter, renderer }) {
  converter.on(Converter.EVENT_CREATE_DECLARATION, recordForms);
  converter.on(Converter.EVENT_RESOLVE_END, tidy);
  renderer.on(MarkdownPageEvent.END, (page) => {
    page.contents = repeated
      .reduce((text, section) => text.replace(section, ""), resolveTypeLinks(page.contents))
      .replace(FIRST_BLOCK, showForms)
      .replaceAll("##### Example", "#### Example")
      .replace(/^## Variables$/m, "## Decorators");
  });
}
