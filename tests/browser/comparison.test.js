// Companies side by side.

import assert from "node:assert/strict";
import { test } from "node:test";
import { caseFile, download, go, home, openExample, press, saved, start } from "./support/index.js";
import { cells, inspect, row, table } from "./support/results.js";

test("saved companies are ranked, and their quartiles become the industry", async (t) => {
  const page = await start(t);
  for (const name of ["Pekárna", "Spotřební družstvo", "Zemědělský velkoobchod"]) {
    await openExample(page, name);
    await saved(page);
    await home(page);
  }
  await openExample(page, "Výrobce autodílů");
  await go(page, "comparison");
  const [companies, order] = [page.locator(".companies"), table(page, "Pořadí firem")];
  await order.waitFor();
  assert.equal(await order.locator("tbody tr").count(), 4);
  await inspect(page, "companies");

  for (const name of [/aktiv \(ROA\)/, /tržeb/, /likvidita/, /Obrat/]) {
    await companies.getByRole("button", { name: new RegExp(`Odebrat.*${name.source}`) }).click();
  }
  await table(page, "Ukazatele srovnávaných firem").getByText("Obrat aktiv").waitFor({ state: "detached" });
  assert.match(await order.locator("tbody tr").first().innerText(), /^Spotřební družstvo \(2012\)\s+1\. \(4,0\)/);
  await companies.getByLabel("Směr: Celková zadluženost").selectOption("více je lépe");
  await order.locator("tbody tr:first-child", { hasText: "Výrobce autodílů" }).waitFor();

  await companies.getByLabel("Zahrnout do zprávy").check();
  await press(page, "Použít kvartily jako odvětví");
  await page.getByText(/vlastní výpočet z výkazů firem Výrobce autodílů \(2008\), Pekárna/).first().waitFor();
  await page.getByRole("columnheader", { name: "Počet firem" }).waitFor();
  await go(page, "indicators");
  await page.getByText(/vlastní výpočet z výkazů firem/).first().waitFor();
  await go(page, "report");
  await page.locator("summary", { hasText: "Pořadí firem" }).waitFor();
});

test("an industry's summed statements are saved once and serve another company", async (t) => {
  const page = await start(t);
  await openExample(page, "Zemědělský velkoobchod");
  await go(page, "comparison");
  await page.getByRole("textbox", { name: "Odvětví", exact: true }).fill("Potraviny");
  await page.locator(".industry-table input[type=file]").setInputFiles(caseFile("bakery"));
  await page.getByText(/Součtové výkazy odvětví: 2015/).waitFor();
  await press(page, "Uložit odvětví i pro jiné firmy");
  await inspect(page, "industry-sums");
  await saved(page);
  await home(page);
  await page.reload();
  await openExample(page, "Pekárna");
  await go(page, "comparison");
  await page.locator(".industry-library li", { hasText: "Potraviny" }).getByRole("button", { name: "Použít" }).click();
  const ratio = row(table(page, "Srovnání s odvětvím"), "Běžná likvidita (L3)");
  await ratio.waitFor();
  assert.deepEqual(await cells(ratio), ["2022", "1,03", "1,03"]);

  await home(page);
  const backup = JSON.parse((await download(page, () => press(page, "Uložit zálohu do souboru"))).buffer);
  assert.deepEqual([backup.version, Object.keys(backup.industries)], [2, ["Potraviny"]]);
});
