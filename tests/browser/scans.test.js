import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { SINGLE_FILE, chooseFiles, dropFiles, go, press, screenshots, shown, start, value, violations } from "./support/index.js";

const picture = (name) => fileURLToPath(new URL(`../scans/pictures/${name}`, import.meta.url));

async function isTheFirm(page) {
  await shown(page, "overview");
  await go(page, "indicators");
  assert.equal((await value(page, "debt_ratio", "2024")).toFixed(6), (7747 / 12486).toFixed(6));
  assert.equal((await value(page, "roe", "2024")).toFixed(6), (-363 / 4739).toFixed(6));
}

test("offline, the single file reads a scan that is dropped on it", async (t) => {
  const page = await start(t, { url: SINGLE_FILE, offline: true });
  await dropFiles(page, [picture("skewed.png")]);
  await isTheFirm(page);
});

test("a pasted screenshot is read", async (t) => {
  const page = await start(t);
  await page.evaluate((bytes) => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File([new Uint8Array(bytes)], "image.png", { type: "image/png" }));
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, Array.from(readFileSync(picture("dark-screen.png"))));
  await isTheFirm(page);
});

test("a phone takes photos one by one, from its first visit on, and reads them together", async (t) => {
  assert.equal(await (await start(t)).getByText("Vyfotit výkazy").isVisible(), false);
  const page = await start(t, { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  await page.getByText("Vyfotit výkazy").waitFor();
  for (const [name, next] of [["photo-2.jpg", "Přečíst fotku"], ["photo-3.jpg", "Přečíst 2 fotky"], ["photo-1.jpg", "Přečíst 3 fotky"]]) {
    await page.locator(".button:visible input[capture]").setInputFiles(picture(name));
    await page.getByRole("button", { name: next }).waitFor();
  }
  await screenshots(page, "camera");
  await press(page, "Přečíst 3 fotky");
  await isTheFirm(page);
});

test("a report shows its progress and can be cancelled, and its pages can be chosen anew", async (t) => {
  const page = await start(t);
  await chooseFiles(page, picture("report.pdf"));
  await page.getByText(/Čte se obrázek \d z 6/).waitFor();
  await press(page, "Zrušit");
  await page.locator(".start").waitFor();

  await chooseFiles(page, picture("report.pdf"));
  await shown(page, "overview");
  await page.locator(".proof").getByRole("button").first().click();
  await page.getByText("report.pdf: přečteno ze stran 3–5").click();
  await page.locator(".thumbnails img").nth(5).waitFor();
  assert.deepEqual(await violations(page), []);
  await screenshots(page, "thumbnails");
  await page.getByLabel("Strana 5").uncheck();
  await press(page, "Přečíst zaškrtnuté strany");
  await page.locator(".thumbnails").waitFor({ state: "detached" });
  await shown(page, "overview");
  await page.locator(".proof").getByRole("button").first().click();
  await page.getByText("report.pdf: přečteno ze stran 3–4").waitFor();
});
