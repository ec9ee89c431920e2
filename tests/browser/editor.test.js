import assert from "node:assert/strict";
import { test } from "node:test";
import { cell, newCompany, notice, openDocument, paste, text, type } from "./support/editor.js";
import { drawn, go, openExample, press, start, value } from "./support/index.js";

test("a company is typed in from nothing, and its ratios follow", async (t) => {
  const page = await start(t);
  await newCompany(page);
  await page.getByLabel("Rozsah výkazu").selectOption("Zkrácený rozsah");
  await type(page, "B.II.", 0, "1 000\n");
  await type(page, "B.II.", 1, "=1200+35\n");
  await type(page, "C.I.", 0, "200");
  await page.keyboard.press("Tab");
  await page.keyboard.type("265");
  await type(page, "C.IV.", 1, "500\n");
  assert.equal(await text(page, "C.", 1), "765");
  assert.equal(await text(page, "total_assets", 1), "2 000");

  await press(page, "Pasiva");
  await type(page, "A.I.", 1, "1490\n");
  await type(page, "C.II.", 1, "510\n");
  await press(page, "Výkaz zisku a ztráty");
  await type(page, "I.", 1, "4000\n");
  await press(page, "Doplňující údaje");
  await type(page, "employees", 1, "8\n");
  await type(page, "cost_of_equity", 1, "7,5\n");
  assert.deepEqual((await openDocument(page)).periods[1].inputs, { employees: "8", cost_of_equity: "0.075" });

  await go(page, "overview");
  assert.equal(await value(page, "current_ratio", "2023"), 1.5);
  assert.equal(await value(page, "debt_ratio", "2023"), 0.255);
  assert.equal(await value(page, "sales", "2023"), 4000);
});

test("the keys work as in a spreadsheet", async (t) => {
  const page = await start(t);
  await newCompany(page);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
    await drawn(page);
  };
  await cell(page, "A.", 0).click();
  await keys("1", "ArrowRight", "2", "Tab", "3", "Enter", "9", "Escape", "ArrowUp", "F2", "ArrowLeft", "4", "Enter");
  const typed = async () => [await text(page, "A.", 0), await text(page, "A.", 1), await text(page, "B.", 0)];
  assert.deepEqual(await typed(), ["1", "2", "43"]);
  assert.equal(await text(page, "B.I.", 0), "");

  await keys("ArrowUp", "Shift+ArrowUp", "Shift+ArrowRight", "Delete");
  assert.deepEqual(await typed(), ["", "", ""]);
  await keys("Control+z");
  assert.deepEqual(await typed(), ["1", "2", "43"]);
  await keys("Control+z", "Control+z", "Control+y");
  assert.deepEqual(await typed(), ["1", "2", "3"]);

  await keys("x", "Enter");
  await page.locator(".grid input[aria-invalid]").waitFor();
  assert.match(await page.locator(".cell-status").textContent(), /„x“/);
  await keys("Escape", "Escape", "Tab");
  assert.equal(await page.locator(".grid :focus").count(), 0);
  assert.deepEqual(await typed(), ["1", "2", "3"]);

  await cell(page, "A.", 1).dblclick();
  await keys("5");
  await cell(page, "D.", 0).click();
  assert.equal(await text(page, "A.", 1), "25");
});

test("a block is pasted whole or not at all, and is copied back", async (t) => {
  const page = await start(t);
  await newCompany(page);
  await cell(page, "C.I.1.", 0).click();
  await paste(page, "1 200,5\t(30)\r\n\t7\r\n");
  assert.deepEqual([await text(page, "C.I.", 0), await text(page, "C.I.", 1)], ["1 200,5", "−23"]);

  await paste(page, "1\t2\n3\tpět");
  await notice(page, "Řádek 2, sloupec 2");
  await paste(page, "1\t2\t3");
  await notice(page, "nevejde");
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Control+C");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "1200,5\t-30\n");

  await press(page, "Vrátit zpět");
  assert.equal(await text(page, "C.I.", 1), "");
});

test("views hide lines, and periods come and go", async (t) => {
  const page = await start(t);
  await newCompany(page);
  const rows = () => drawn(page).then(() => page.locator(".grid tbody tr").evaluateAll((rows) => rows.map((row) => row.dataset.row)));
  const years = () => drawn(page).then(() => page.locator(".grid thead button").allTextContents());
  await type(page, "C.I.1.", 0, "5\n");
  await page.getByLabel("Rozsah výkazu").selectOption("Mikro rozsah");
  assert.deepEqual(await rows(), ["total_assets", "A.", "B.", "C.", "D."]);
  await page.getByLabel("Rozsah výkazu").selectOption("Plný rozsah");
  await page.getByLabel("Skrýt prázdné řádky").check();
  assert.deepEqual(await rows(), ["total_assets", "C.", "C.I.", "C.I.1."]);

  await press(page, "Přidat dřívější rok");
  await press(page, "Přidat další rok");
  assert.deepEqual(await years(), ["2021", "2022", "2023", "2024"]);
  await press(page, "2024");
  await page.getByLabel("Končí v roce").selectOption("2023");
  await page.getByText("uvedeno dvakrát").waitFor();
  await page.getByLabel("Končí v roce").selectOption("2025");
  await page.getByLabel("Končí měsícem").selectOption("3");
  await page.getByLabel("Počet měsíců").selectOption("15");
  await press(page, "Použít");
  await press(page, "2022");
  await press(page, "Odebrat období");
  await page.getByLabel("Skrýt prázdné řádky").uncheck();
  assert.deepEqual(await years(), ["2021", "2023", "2025-03"]);
  await press(page, "Vrátit zpět");
  assert.equal(await text(page, "C.I.1.", 1), "5");
});

test("a misprint is marked on its cell, and one click mends it", async (t) => {
  const page = await start(t);
  await openExample(page, "Pekárna");
  await go(page, "statements");
  await page.locator(".findings .is-error", { hasText: "83\u00a0129" }).getByRole("button", { name: "Ukázat buňku" }).click();
  assert.equal(await page.locator(".grid td.is-error:focus").textContent(), "63\u00a0129");
  await page.locator(".cell-status").getByRole("button", { name: "Opravit" }).click();
  assert.equal(await text(page, "A.", 1), "83 129");
  assert.doesNotMatch(await cell(page, "A.", 1).getAttribute("class"), /is-error/);
});
