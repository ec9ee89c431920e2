// The plan, the value and the memo for a lender.

import assert from "node:assert/strict";
import { test } from "node:test";
import { download, go, openExample, press, saved, start } from "./support/index.js";
import { cells, inspect, row, table } from "./support/results.js";

test("from an example to the memo for a lender", async (t) => {
  const page = await start(t);
  await openExample(page, "Výrobce autodílů");
  await go(page, "plan");
  const sales = async () => cells(row(table(page, "Hlavní ukazatele plánu"), "Tržby, tis. Kč"));
  const [, base, planned] = await sales();
  assert.notEqual(planned, base);

  // The field is not left, so this is the plan following the keys.
  const growth = page.locator('[data-assumption="sales_growth"] input');
  await growth.pressSequentially("0");
  await page.getByText("Vrátit výchozí předpoklady").waitFor();
  assert.equal((await sales())[2], base);
  await inspect(page, "plan");

  const tax = page.locator('[data-assumption="tax_rate"]');
  await tax.locator("input").fill("210");
  await tax.getByRole("alert").getByText("od 0 do 100").waitFor();
  await saved(page);
  await page.reload();
  await tax.getByRole("alert").waitFor();
  assert.match(await tax.locator("input").inputValue(), /^210/);
  await tax.locator("input").fill("");
  await tax.getByRole("alert").waitFor({ state: "detached" });

  await page.locator('[data-id="roe"][data-period="2010P"]').click();
  await page.locator(".working h3", { hasText: "2010P" }).waitFor();
  await page.keyboard.press("Escape");

  await press(page, "Hodnota");
  const steps = table(page, "Od hodnoty provozu");
  const [byFlows, byEva] = await Promise.all(["DCF", "EVA"].map((by) => cells(row(steps, `Hodnota vlastního kapitálu metodou ${by}`))));
  assert.deepEqual(byFlows, byEva);
  assert.match(byFlows[0], /\d/);
  await inspect(page, "plan-value");

  await press(page, "Pro věřitele");
  await table(page, "Varianty plánu").getByText("Útlum").waitFor();
  await inspect(page, "plan-lender");
  const memo = await download(page, () => press(page, "Podklad pro věřitele (Word)"));
  assert.match(memo.name, /podklad-pro-veritele\.docx$/);
  assert.equal(String(memo.buffer.subarray(0, 2)), "PK");
});
