// The messages and names that the search knows. Each comes from the source or the manual.
import { ruleNames } from "@constguard/check";
import { errorCodes } from "../../../../packages/readonly/src/model/error-codes";
import type { Answer } from "../search/answers";
import { errorSections, type ErrorSection } from "./error-sections";
import { filesIn, read } from "./repository";
import { ruleExamples } from "./rule-examples";
import { messagesGivenTo, messagesOfRule } from "./source-messages";

function messagesInSource({ heading }: ErrorSection): string[] {
  if (heading.startsWith("TypeError")) return messagesGivenTo("TypeError");
  if (!Object.hasOwn(errorCodes, heading)) return [];
  return [errorCodes[heading as keyof typeof errorCodes].join(". ").replaceAll("%", "…")];
}

const errors = errorSections.map((section): Answer => ({
  route: section.route,
  title: section.heading,
  parent: "Errors",
  messages: [...section.messages, ...messagesInSource(section)],
}));

const reportsOf = (rule: string): string[] =>
  ruleExamples.flatMap(({ reports }) =>
    reports.flatMap((it) => (it.rule === rule ? it.message : [])),
  );

const pages = filesIn("docs")
  .filter((path) => path.endsWith(".md"))
  .map((path): Answer => {
    const rule = ruleNames.find((name) => path === `docs/rules/${name}.md`);
    const heading = /^# (.*)/m.exec(read(path))?.[1] ?? path;
    return {
      route: path.replace(/(\/README)?\.md$/, "/"),
      title: rule ?? heading.replaceAll("`", ""),
      parent: rule ? "Rules" : "Docs",
      messages: rule ? [...reportsOf(rule), ...messagesOfRule(rule)] : [],
    };
  });

export const searchAnswers: readonly Answer[] = [...errors, ...pages];
