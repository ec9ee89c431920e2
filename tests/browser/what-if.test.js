// Scenarios and goal seek.

import assert from "node:assert/strict";
import { test } from "node:test";
import { go, openExample, press, saved, screenshots, start } from "./support/index.js";
import { cells, inspect, row, table, type } from "./support/results.js";

test("a slider changes the results at once, goal seek finds a size, and the scenario is kept", async (t) => {
  const page = await start(t);
  await openExample(page);
  await go(page, "what-if");
  const results = table(page, "Rok 2022 před opatřeními a po nich");
  assert.deepEqual(await cells(row(results, "Běžná likvidita (L3)")), ["1,03", "1,03", ""]);
  await page.getByRole("slider", { name: "Inkasovat dříve" }).fill("10");
  await row(results, "Obratový cyklus peněz, dny").getByText("−10,0").waitFor();

  const goal = page.locator(".goal");
  await goal.getByLabel("Ukazatel").selectOption("Běžná likvidita (L3)");
  await press(page, "Spočítat");
  assert.match(await goal.locator("li", { hasText: "Inkasovat dříve" }).innerText(), /nepomůže/);
  const refinance = goal.locator("li", { hasText: "Převést krátkodobý dluh" });
  assert.match(await refinance.innerText(), /stačí\s.*\stis\.\sKč, ukazatel pak bude 1,50/);
  await inspect(page, "what-if");
  await refinance.getByRole("button").click();
  await row(results, "Běžná likvidita (L3)").getByText("+0,47").waitFor();

  await type(page, "Název scénáře", "Záchrana <b>");
  await type(page, "Vzít dlouhodobý úvěr", "1000");
  await type(page, "Roční úroková sazba", "10");
  await press(page, "Účetní zápisy");
  await table(page, "Účetní zápisy").getByText("−100", { exact: true }).waitFor();
  await screenshots(page, "what-if-entries");
  await press(page, "Všechny výsledky");
  await row(table(page, "Aktivita"), "Doba obratu pohledávek, dny").getByText("−10,0").waitFor();
  await saved(page);
  await page.reload();
  const name = await page.getByLabel("Název scénáře").elementHandle();
  await page.waitForFunction((field) => field.value === "Záchrana <b>", name);
  assert.equal(await page.getByRole("slider", { name: "Inkasovat dříve" }).inputValue(), "10");
  await press(page, "Nový scénář");
  await page.getByPlaceholder("Scénář 2").waitFor();
  assert.equal(await page.getByRole("slider", { name: "Inkasovat dříve" }).inputValue(), "0");
  await go(page, "report");
  await page.getByRole("heading", { name: "Záchrana <b>" }).waitFor();
});

test("a recommendation opens as a scenario", async (t) => {
  const page = await start(t);
  await openExample(page);
  await go(page, "report");
  await page.getByRole("button", { name: "Otevřít jako scénář" }).first().click();
  await page.locator(".measure.taken").first().waitFor();
  const changes = await table(page, "Rok 2022 před opatřeními a po nich").locator("td:last-child").allInnerTexts();
  assert.ok(changes.some((change) => change.startsWith("+")));
});
