import { createRequire } from "node:module";
import { Comment, Converter, ReflectionKind } from "typedoc";
import { MarkdownPageEvent } from "typedoc-plugin-markdown";

const require = createRequire(import.meta.url);

function tidy({ project }) {
  // A page is named after its package, not after its source folder.
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const folder = module.name.replace(/\/src$/, "");
    const { description } = require(`@constguard/${folder}/package.json`);
    module.name = `@constguard/${folder}`;
    module.comment = new Comment([{ kind: "text", text: description }]);
  }
  // Overloads share one comment, which would be repeated under each.
  for (const fn of project.getReflectionsByKind(ReflectionKind.Function)) {
    for (const signature of fn.signatures.slice(0, -1)) signature.comment = undefined;
  }
}

// A signature shows its parameters and its result. These sections would only say that again.
const repeated = [
  /^#+ (Type )?Parameters\n\n(?!.*Description)(\|.*\n)+/gm,
  /^#+ Returns\n\n.*\n(?!\n\w)/gm,
  /^#+ (Overrides|Inherited from)\n\n.*\n/gm,
  /^#+ Call Signature\n/gm,
];

export function load({ converter, renderer }) {
  converter.on(Converter.EVENT_RESOLVE_END, tidy);
  renderer.on(MarkdownPageEvent.END, (page) => {
    page.contents = repeated
      .reduce((text, section) => text.replace(section, ""), page.contents)
      .replaceAll("##### Example", "#### Example")
      .replace(/^## Variables$/m, "## Decorators");
  });
}
