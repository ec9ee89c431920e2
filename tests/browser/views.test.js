import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { drawn, exported, go, home, openExample, press, project, result, screenshots, start, value } from "./support/index.js";

async function example(t, section, name) {
  const page = await start(t);
  await openExample(page, name);
  if (section) await go(page, section);
  return page;
}

async function enter(field, text) {
  await field.fill(text);
  await field.blur();
  await drawn(field.page());
}

const unfold = (page, title) => page.locator("summary", { hasText: title }).first().click();
const list = (page, name) => page.getByRole("combobox", { name, exact: true });
const near = (found, wanted) => assert.ok(Math.abs(found - wanted) <= 1e-6 * Math.max(1, Math.abs(wanted)), `${found} is not ${wanted}`);
const table = (page, text) => page.locator("main table", { hasText: text }).first();

function expected(name, id, period) {
  const rows = readFileSync(project(`tests/cases/${name}/expected.tsv`), "utf8").split("\n").map((line) => line.split("\t"));
  const header = rows.find((row) => row.includes(period));
  return Number(rows.find((row) => row[0] === id)[header.indexOf(period)]);
}

test("the overview of each example shows the expected key figures", async (t) => {
  const page = await start(t);
  const examples = [["bakery", "Pekárna", "2022"], ["auto-parts", "Výrobce autodílů", "2008"], ["retail-coop", "Spotřební družstvo", "2012"], ["agri-wholesale", "Zemědělský velkoobchod", "2015"]];
  for (const [folder, name, period] of examples) {
    await openExample(page, name);
    for (const id of ["sales", "eat", "roe", "current_ratio", "debt_ratio", "in05"]) near(await value(page, id, period), expected(folder, id, period));
    await screenshots(page, `overview-${folder}`);
    await home(page);
  }
});

test("a misprint is mended from the overview", async (t) => {
  const page = await example(t);
  await page.getByText(/^Další místa k ověření/).click();
  const finding = page.locator(".doubts li", { hasText: /63\s129/ }).filter({ has: page.getByRole("button") });
  await finding.getByRole("button", { name: /83\s129/ }).click();
  await finding.waitFor({ state: "detached" });
  await go(page, "structure");
  await page.getByRole("button", { name: /zisku a ztráty/ }).click();
  await page.locator('[data-statement=income][data-line="A."][data-period="2016"][data-value="83129"]').waitFor();
});

test("the working shows the cells, and switches a convention for all or for one", async (t) => {
  const page = await example(t, "indicators");
  const days = async () => [await value(page, "inventory_days", "2022"), await value(page, "receivables_days", "2022")];
  const [stock, receivables] = await days();
  await result(page, "inventory_days", "2022").click();
  const panel = page.locator(".panel");
  assert.match(await panel.locator(".ingredients").textContent(), /C\.I\. Zásoby.*3\s226/);
  await screenshots(page, "working-days", { fullPage: false });

  await panel.getByRole("radio", { name: /^365/ }).check();
  near((await days())[0], (stock * 365) / 360);
  near((await days())[1], (receivables * 365) / 360);

  await panel.getByLabel("Měnit jen pro tento ukazatel").check();
  await panel.getByRole("radio", { name: /^360/ }).check();
  near((await days())[0], stock);
  near((await days())[1], (receivables * 365) / 360);
});

test("a range is edited, saved under a name and used for another company", async (t) => {
  const page = await example(t, "indicators");
  const zone = (period) => result(page, "current_ratio", period).getAttribute("aria-label");
  assert.match(await zone("2022"), /Pod/);
  await result(page, "current_ratio", "2022").click();
  await enter(page.locator(".panel").getByLabel("Od", { exact: true }), "0,1");
  assert.doesNotMatch(await zone("2022"), /Pod/);

  await go(page, "method");
  await page.getByLabel("Název nastavení").fill("Podle vedoucího");
  await press(page, "Uložit nastavení");
  await home(page);
  await openExample(page, "Výrobce autodílů");
  await go(page, "method");
  await press(page, "Použít");
  await go(page, "indicators");
  await result(page, "current_ratio", "2008").click();
  assert.equal(await page.locator(".panel").getByLabel("Od", { exact: true }).inputValue(), "0,1");
});

test("a result that lacks an outside input offers its field", async (t) => {
  const page = await example(t, "indicators");
  const section = page.locator("section:has(> #productivity)");
  await unfold(section, "Doplnit údaje mimo výkazy");
  await enter(section.getByLabel("2022").first(), "100");
  near(await value(page, "sales_per_employee", "2022"), expected("bakery", "sales", "2022") / 100);
});

test("Du Pont shows the chosen years and each method of splitting", async (t) => {
  const page = await example(t, "du-pont");
  await page.setViewportSize({ width: 1280, height: 8000 });
  await list(page, "Období").selectOption({ label: "2021" });
  await list(page, "Porovnat s").selectOption({ label: "2019" });
  await drawn(page);
  assert.match(await page.locator(".chart-block figcaption").last().textContent(), /2019.*2021/);
  const waterfalls = new Set();
  for (const index of [0, 1, 2, 3]) {
    await list(page, "Metoda").selectOption({ index });
    await drawn(page);
    waterfalls.add(await page.locator(".chart-block").last().textContent());
  }
  assert.equal(waterfalls.size, 4);
});

test("a chart outside the window follows a change too", async (t) => {
  const page = await example(t, "du-pont");
  await page.setViewportSize({ width: 1280, height: 400 });
  const chart = page.locator(".chart-block > div:has(svg)").last();
  const method = list(page, "Metoda");
  await method.evaluate((list) => list.scrollIntoView({ block: "end" }));
  assert.ok((await chart.boundingBox()).y > 400);
  const before = await chart.textContent();
  await method.selectOption({ index: 3 });
  await page.waitForFunction(([chart, before]) => chart.textContent !== before, [await chart.elementHandle(), before]);
});

test("a model unfolds into parts", async (t) => {
  const page = await example(t, "models");
  await result(page, "altman_private.x1", "2022").waitFor();
  for (const fold of await page.locator("main > details:not([open]) > summary, main > * > details:not([open]) > summary").elementHandles()) await fold.click();
  await result(page, "in99.x1", "2022").waitFor();
  await screenshots(page, "models-unfolded");
});

test("the industry is pasted, imported and typed, and stands beside the company", async (t) => {
  const page = await example(t, "comparison");
  await enter(page.getByLabel("Zdroj údajů"), "Vlastní <šetření>");
  await page.getByLabel(/Vložte součtové výkazy/).fill("Nic tu není");
  await press(page, "Načíst tabulku");
  await page.locator(".industry-table .callout.error").waitFor();

  await page.getByLabel(/Vložte součtové výkazy/).fill("Ukazatel\t2021\t2022\nBěžná likvidita\t1,71\t1,83");
  await press(page, "Načíst tabulku");
  await table(page, "1,83").waitFor();

  // Windows-1250, in which ž is 0x9e.
  const buffer = Buffer.from("Ukazatel;2021;2022\nOkam\x9eit\xe1 likvidita;0,37;0,47\n", "latin1");
  await page.locator(".industry-table input[type=file]").setInputFiles({ name: "mpo.csv", mimeType: "text/csv", buffer });
  await table(page, "0,47").waitFor();

  await page.getByText("Zadat po ukazatelích").click();
  await enter(page.getByLabel("Průměr 2020"), "1,59");
  await screenshots(page, "comparison-filled");
  await go(page, "indicators");
  assert.match(await table(page, "1,83").textContent(), /1,59.*1,71.*1,83/);
  await page.getByText("Vlastní <šetření>").first().waitFor();
});

test("own text goes into the report, and is flagged when its figures change", async (t) => {
  const page = await example(t, "report");
  const paragraph = page.locator(".editable", { hasText: /Běžná likvidita|běžná likvidita/ }).last();
  const own = page.locator(`[data-paragraph="${await paragraph.getAttribute("data-paragraph")}"]`);
  await own.getByRole("button", { name: "Upravit" }).click();
  await own.getByRole("textbox").fill("Můj <b>závěr</b>");
  await press(page, "Hotovo");
  await enter(page.getByLabel("Příležitosti", { exact: true }), "Nová prodejna");
  const html = String((await exported(page, "Zpráva v HTML")).buffer);
  assert.ok(html.includes("Můj &lt;b&gt;závěr&lt;/b&gt;") && html.includes("Nová prodejna"));
  assert.equal(await own.locator(".callout").count(), 0);

  await go(page, "indicators");
  await result(page, "current_ratio", "2022").click();
  await page.locator(".alternatives label").filter({ hasNotText: "1,03" }).first().click();
  await go(page, "report");
  await own.locator(".callout").waitFor();
  await own.getByRole("button", { name: "Text stále platí" }).click();
  await own.locator(".callout").waitFor({ state: "detached" });
  assert.match(await own.textContent(), /Můj <b>závěr<\/b>/);
});

test("a paragraph can be left out of the report, and brought back", async (t) => {
  const page = await example(t, "report");
  const limits = page.locator('[data-paragraph="conclusion.limits"]');
  const isExported = async () => String((await exported(page, "Zpráva v HTML")).buffer).includes("Závěry vycházejí jen");
  await limits.getByRole("button", { name: "Vynechat" }).click();
  assert.equal(await isExported(), false);
  await limits.getByRole("button").last().click();
  assert.equal(await isExported(), true);
});

test("the method finds a formula by name, without diacritics", async (t) => {
  const page = await example(t, "method");
  await page.getByLabel("Hledat ukazatel").fill("pohotova");
  await drawn(page);
  assert.deepEqual(await page.locator(".reference dt code").allTextContents(), ["quick_ratio"]);
});
