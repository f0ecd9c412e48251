// The browser tests paste into the real search box. These need no build of the site, so a new rule
// or warning that the search cannot lead from fails at once.
import { ruleNames } from "@constguard/check";
import { expect, test } from "vitest";
import { errorSections } from "../src/manual/error-sections";
import { ruleExamples } from "../src/manual/rule-examples";
import { searchAnswers } from "../src/manual/search-answers";
import { messagesGivenTo, messagesOfRule } from "../src/manual/source-messages";
import { answersTo } from "../src/search/answers";

const routesFor = (message: string): string[] =>
  answersTo(message.replaceAll(/…|`[^`]*`/g, "Basket.lineItems"), searchAnswers).map(
    ({ route }) => route,
  );

test.each(ruleNames)("%s is found by its name, and by all that it says", (rule) => {
  const page = `docs/rules/${rule}/`;
  const reports = ruleExamples.flatMap((it) => it.reports).filter((it) => it.rule === rule);
  for (const query of [rule, `constguard/${rule}`, ...reports.map((it) => it.message)]) {
    expect(routesFor(query)[0], query).toBe(page);
  }
  // Two rules may give the same advice, so a single sentence need not put its rule first.
  for (const sentence of messagesOfRule(rule))
    expect(routesFor(sentence), sentence).toContain(page);
});

test("a rule's sentences are read from its source", () => {
  expect(messagesOfRule("no-view-identity")).toContainEqual(expect.stringContaining("same()"));
});

test.each(errorSections)("$heading is found by its messages", ({ messages, route }) => {
  for (const message of messages) expect(routesFor(message)[0], message).toBe(route);
});

test.each(messagesGivenTo("console.warn"))("the warning %s has a section", (warning) => {
  const [route] = routesFor(warning);
  const opening = /(\w+ ){2}\w+/.exec(warning)![0];
  expect(errorSections.find((it) => it.route === route)?.messages.join()).toContain(opening);
});

test.each(["how do I cache a getter", "pnpm add", "the"])("%j is left to the index", (query) => {
  expect(routesFor(query).filter((route) => /errors|rules/.test(route))).toEqual([]);
});
