import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { filing } from "./support/filings.js";
import { PHONE, chooseFiles, download, drawn, go, press, result, saved, screenshots, shown, start, value, violations } from "./support/index.js";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const SMALL = readFileSync(path("../inputs/clean-small.tsv"), "utf8");
const file = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
const isDoubtful = async (page, id, period) => (await result(page, id, period).getAttribute("data-doubtful")) === "true";

async function isUsable(page, name) {
  assert.deepEqual(await violations(page), []);
  await screenshots(page, name);
  const before = page.viewportSize();
  await page.setViewportSize(PHONE);
  assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= PHONE.width);
  await page.setViewportSize(before);
}

test("a misprint marks what rests on it and withholds the verdict, until it is confirmed for good", async (t) => {
  const page = await start(t);
  await chooseFiles(page, [file("tajné.tsv", SMALL.replace("Vlastní kapitál\t4 500", "Vlastní kapitál\t4 050"))]);
  await shown(page, "overview");
  assert.deepEqual([await isDoubtful(page, "roe", "2024"), await isDoubtful(page, "current_ratio", "2024")], [true, false]);
  assert.match(await page.locator(".lead").textContent(), /nelze říci/);
  assert.match(await page.locator(".decision mark").textContent(), /4\s050/);
  await isUsable(page, "overview-doubt");

  await press(page, "Ponechat, souhlasí se zdrojem");
  await saved(page);
  await page.reload();
  await shown(page, "overview");
  assert.equal(await isDoubtful(page, "roe", "2024"), false);
  assert.match(await page.locator(".proof").textContent(), /ručně ověřeno 1/);
  await press(page, "Export");
  const { buffer } = await download(page, () => page.locator("dialog .choice", { hasText: "rozbor.json" }).click());
  assert.ok(buffer.includes('"confirmed"') && !buffer.includes("tajné"));
});

test("the review lists decisions by effect, and Enter accepts one after another", async (t) => {
  const page = await start(t);
  const misread = SMALL.replace("Zásoby\t2 000\t1 700", "Zásoby\t2 000\t1 7B0").replace("Vlastní kapitál\t4 500", "Vlastní kapitál\tB 500");
  await chooseFiles(page, [file("ocr.tsv", misread)]);
  await page.locator(".review .decision").first().waitFor();
  const cards = await page.locator(".review .decision > p").allTextContents();
  assert.ok(cards.length === 2 && /8\s500/.test(cards[0]) && cards[1].startsWith("2023"), cards.join("\n"));
  await isUsable(page, "review-decisions");
  await page.keyboard.press("Enter");
  await drawn(page);
  await page.getByText(/^Nejisté částky/).click();
  await page.getByLabel("C.I. Zásoby, 2023").fill("1700");
  await page.keyboard.press("Enter");
  await page.locator(".review .decision").waitFor({ state: "detached" });
  await page.keyboard.press("Enter");
  await shown(page, "overview");
  assert.equal((await value(page, "roe", "2024")).toFixed(4), "0.1111");
  assert.equal(await page.locator("[data-doubtful]").count(), 0);
});

test("a number leads to its place on the page, and the mapping is one click away", async (t) => {
  const page = await start(t);
  await chooseFiles(page, [await filing(page.context(), 2019)]);
  await shown(page, "overview");
  await result(page, "current_ratio", "2019").click();
  await page.getByRole("button", { name: "Ukázat ve zdroji" }).first().click();
  await page.locator(".panel .strip rect").waitFor();
  await screenshots(page, "working-source", { fullPage: false });
  await page.keyboard.press("Escape");
  await press(page, "Jak se výkazy načetly");
  await page.locator(".review-fold summary").first().waitFor();
  await isUsable(page, "review-again");
  await press(page, "Použít výkazy");
  await go(page, "statements");
  await screenshots(page, "editor-doubts");
});

test("a zip of statements goes straight to the overview", async (t) => {
  const page = await start(t);
  await chooseFiles(page, [path("../inputs/two-files.zip")]);
  await shown(page, "overview");
  assert.equal(await value(page, "sales", "2024"), 12000);
});

for (const name of ["full-2024.pdf", "micro-2024.pdf"]) {
  const real = path(`../../../shared/filings/${name}`);
  test(`the real filing ${name} needs no review and leaves no doubt`, { skip: !existsSync(real) && "no ../shared" }, async (t) => {
    const page = await start(t);
    await chooseFiles(page, [real]);
    await shown(page, "overview");
    assert.equal(await page.locator("[data-doubtful], .decision").count(), 0);
  });
}
