import axe from "axe-core";
import type { Page } from "playwright-core";

export async function seriousViolations(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] }),
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export const screens = [
  { colorScheme: "light", width: 1440 },
  { colorScheme: "dark", width: 375 },
] as const;

export async function setScreen(page: Page, screen: (typeof screens)[number]): Promise<void> {
  await page.emulateMedia({ colorScheme: screen.colorScheme, reducedMotion: "reduce" });
  await page.setViewportSize({ width: screen.width, height: 800 });
}
