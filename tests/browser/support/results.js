// Reading tables of results, and filling in the fields that change them.

import assert from "node:assert/strict";
import { screenshots, violations } from "./index.js";

export const row = (scope, title) => scope.locator("tr", { has: scope.page().getByRole("rowheader", { name: title, exact: true }) });
export const cells = async (line) => (await line.first().locator("td").allInnerTexts()).map((text) => text.replace(/[✓●✕].*|,\s\D.*/s, "").trim());
export const table = (page, name) => page.getByRole("table", { name });

export async function type(page, label, text) {
  const field = page.getByRole("textbox", { name: label, exact: true });
  await field.fill(text);
  await field.press("Tab");
}

export async function inspect(page, name) {
  assert.deepEqual(await violations(page), []);
  assert.ok(!(await page.locator("main").innerText()).includes("⟦"));
  await page.evaluate(() => scrollTo(0, 0));
  await screenshots(page, name);
}
