// Companies side by side.

import assert from "node:assert/strict";
import { test } from "node:test";
import { go, home, openExample, press, saved, start } from "./support/index.js";
import { inspect, table } from "./support/results.js";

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
  await go(page, "indicators");
  await page.getByText(/vlastní výpočet z výkazů firem/).first().waitFor();
  await go(page, "report");
  await page.locator("summary", { hasText: "Pořadí firem" }).waitFor();
});
