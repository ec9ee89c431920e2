// How sure the verdict is.

import assert from "node:assert/strict";
import { test } from "node:test";
import { go, openExample, start } from "./support/index.js";
import { cells, inspect, row, table } from "./support/results.js";

test("each verdict shows its span, what flips it, and the model's track record", async (t) => {
  const page = await start(t);
  await openExample(page);
  await go(page, "models");
  await page.locator(".certainty summary").click();
  const ratios = table(page, "Ukazatele při různých konvencích, 2022");
  assert.match(await row(ratios, "Okamžitá likvidita (L1)").innerText(), /jen 1 z 2.*bez úvěrů → .*v doporučeném pásmu/s);
  assert.match(await row(ratios, "Celková zadluženost").innerText(), /vždy/);
  const record = row(table(page, "Úspěšnost bankrotních modelů"), "Altmanovo Z′-skóre (nekótované firmy, 1983)");
  assert.deepEqual((await cells(record)).slice(0, 2), ["47\u00a0%", "12\u00a0%"]);
  await page.getByText(/zařadil 47\s% firem.*Jde o polské firmy.*Tomczak/).first().waitFor();
  await inspect(page, "certainty");
  await page.locator(".certainty").getByLabel("Rok").selectOption("2016");
  await table(page, "Modely při různých konvencích, 2016").waitFor();
});
