import assert from "node:assert/strict";
import { test } from "node:test";
import { openDocument, text, type } from "./support/editor.js";
import { chooseFiles, exported, go, press, project, result, shown, start, value } from "./support/index.js";
import { inspect } from "./support/results.js";

test("a Slovak table is analysed in euros, and its numbers lead to Slovak lines", async (t) => {
  const page = await start(t);
  await chooseFiles(page, project("tests/browser/fixtures/slovak.tsv"));
  await shown(page, "overview");
  assert.equal(await value(page, "current_ratio", "2023"), 450_000 / 300_000);
  assert.match(await page.locator(".key-figure").first().innerText(), /EUR/);
  await inspect(page, "slovak");
  await result(page, "sales", "2023").click();
  await page.locator(".panel").getByText(/Tržby za výrobky a služby/).first().waitFor();
  await page.keyboard.press("Escape");
  await go(page, "structure");
  await page.getByText("Obežný majetok").first().waitFor();
  const report = String((await exported(page, "Zpráva v HTML")).buffer);
  assert.ok(report.includes("431/2002") && !report.includes("500/2002"));
});

test("a Slovak micro company is typed in", async (t) => {
  const page = await start(t);
  await press(page, "Zadat ručně");
  await page.getByLabel("Vzor výkazů").selectOption({ label: "slovenský výkaz Úč MÚJ (mikro)" });
  await press(page, "Založit");
  await shown(page, "statements");
  await type(page, "B.I.", 0, "700\n");
  assert.equal(await text(page, "B.", 0), "700");
  await inspect(page, "slovak-editor");
  const { currency, scale, version, periods } = await openDocument(page);
  assert.deepEqual([currency, scale, version, periods[0].statements.assets.form], ["EUR", 1, 2, "sk-muj-balance-2014"]);
});
