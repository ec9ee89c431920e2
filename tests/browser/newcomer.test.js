// What someone meets on a first visit, in whatever browser.

import assert from "node:assert/strict";
import { test } from "node:test";
import { SINGLE_FILE, download, home, openExample, press, profile, saved, screenshots, shown, siteUrl, start, tab, value } from "./support/index.js";

test("the invented scan is read without a question, on the site and offline", async (t) => {
  for (const options of [{}, { url: SINGLE_FILE, offline: true }]) {
    const page = await start(t, options);
    assert.equal(await page.getByRole("link", { name: "or.justice.cz" }).getAttribute("rel"), "noreferrer");
    await screenshots(page, "newcomer");
    await press(page, "Vyzkoušet na vymyšleném skenu");
    await shown(page, "overview");
    assert.equal(await value(page, "eat", "2025"), 2317);
  }
});

test("the site and the single file carry the notices", async (t) => {
  for (const options of [{}, { url: SINGLE_FILE, offline: true }]) {
    const page = await start(t, options);
    const text = String((await download(page, () => press(page, "Licence a použitý software"))).buffer);
    for (const words of [/^yew \d/m, /^hayro \d/m, /Liberation Sans.*OFL/, /Apache License/, /FOXIT\)\s+.*PDFium/]) assert.match(text, words);
  }
});

test("an old browser gets a message", async (t) => {
  for (const url of [await siteUrl(), SINGLE_FILE]) {
    for (const lack of [() => delete globalThis.DecompressionStream, () => (WebAssembly.validate = () => false)]) {
      const context = await profile(t);
      await context.addInitScript(lack);
      const page = await context.newPage();
      await page.goto(url);
      await page.getByRole("alert").filter({ hasText: "příliš starý" }).waitFor();
      assert.equal(await page.locator(".start").count(), 0);
    }
  }
});

for (const isGranted of [true, false]) {
  test(`persistent storage is asked for, and ${isGranted ? "granted" : "its refusal is said"}`, async (t) => {
    const context = await profile(t);
    await context.addInitScript((isGranted) => {
      // A new tab starts blank, and a blank page has no storage.
      if (!navigator.storage) return;
      navigator.storage.persist = async () => ((globalThis.asked = true), isGranted);
      navigator.storage.persisted = async () => false;
    }, isGranted);
    const page = await tab(context);
    assert.equal(await page.evaluate(() => globalThis.asked), undefined);
    await openExample(page);
    await saved(page);
    await page.waitForFunction(() => globalThis.asked);
    await home(page);
    assert.equal(await page.locator(".at-risk").count(), isGranted ? 0 : 1);
    if (isGranted) return;
    await page.reload();
    await page.locator(".at-risk").waitFor();
    await screenshots(page, "at-risk");
    const backup = await download(page, () => press(page, "Uložit zálohu do souboru"));
    assert.equal(JSON.parse(backup.buffer).documents.length, 1);
  });
}
