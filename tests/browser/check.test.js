// Check my numbers.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { caseFile, go, openExample, press, start, value } from "./support/index.js";
import { cells, inspect, row, table } from "./support/results.js";

test("a pasted table is checked, its slips are named and its conventions adopted", async (t) => {
  const page = await start(t);
  await openExample(page);
  await go(page, "check");
  const field = page.getByLabel("Tabulka ke kontrole");
  await field.fill("ROE\t1\t2");
  await page.getByText("V tabulce jsme nenašli roky.").waitFor();

  await field.fill(readFileSync(caseFile("bakery", "own-table.tsv"), "utf8"));
  const [checked, causes] = [table(page, "Kontrolovaná tabulka"), table(page, "Příčiny rozdílů")];
  await checked.waitFor();
  assert.equal((await cells(row(checked, "Běžná likvidita")))[0], "souhlasí");
  assert.equal((await cells(row(checked, "Obrat celkových aktiv")))[0], "nesouhlasí");
  await checked.getByText("3,1633").waitFor();
  assert.match(await row(causes, "Obrat celkových aktiv").innerText(), /vzhůru nohama/);
  assert.match(await row(causes, "Čistý pracovní kapitál").innerText(), /„Oběžná aktiva“ je dosazena položka „Zásoby“/);
  await inspect(page, "check");

  await press(page, "Převzít nalezené konvence");
  await page.getByRole("button", { name: "Převzít nalezené konvence" }).waitFor({ state: "detached" });
  await page.getByLabel("Zahrnout do zprávy").check();
  await go(page, "overview");
  assert.equal((await value(page, "in05", "2022")).toFixed(2), "0.86");
  await go(page, "report");
  await page.locator("summary", { hasText: "Příčiny rozdílů" }).click();
  await page.getByText("vzhůru nohama").waitFor();
});
