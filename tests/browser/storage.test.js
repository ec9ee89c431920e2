import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { cell, dumpStorage, listed, loadStorage, newCompany, notice, openDocument, savedCompany, text, type } from "./support/editor.js";
import { SINGLE_FILE, chooseFiles, download, drawn, go, home, press, profile, project, saved, shown, siteUrl, start, tab } from "./support/index.js";

const EMPTY = { local: {}, session: {}, stores: { companies: {}, documents: {} } };
const rowOf = (page, name) => page.locator(".saved .choice", { hasText: name });

for (const url of [undefined, SINGLE_FILE]) {
  test(`a reload keeps the section and even a half-typed cell${url ? ", from disk" : ""}`, async (t) => {
    const page = await start(t, { url });
    assert.equal(await page.locator(".on-disk").count(), url ? 1 : 0);
    await savedCompany(page);
    await type(page, "C.", 0, "7\n");
    await type(page, "D.", 1, "42");
    await page.reload();
    await shown(page, "statements");
    assert.deepEqual([await text(page, "B.", 0), await text(page, "C.", 0), await text(page, "D.", 1)], ["100", "7", "42"]);
    await go(page, "models");
    await page.goBack();
    await shown(page, "statements");
    await home(page);
    assert.deepEqual(await listed(page), ["Dílna"]);
  });
}

test("a tab that is killed loses nothing", async (t) => {
  const page = await start(t);
  await savedCompany(page);
  const killed = page.waitForEvent("crash");
  (await page.context().newCDPSession(page)).send("Page.crash").catch(() => {});
  await killed;
  const next = await tab(page.context(), `${await siteUrl()}#/statements`);
  assert.equal(await text(next, "B.", 0), "100");
});

test("companies are renamed, duplicated, deleted with undo, backed up, erased and restored", async (t) => {
  const page = await start(t);
  await savedCompany(page, "<b>A</b>");
  await home(page);
  await press(page, "Vytvořit kopii: <b>A</b>");
  await press(page, "Přejmenovat: <b>A</b> (kopie)");
  await page.getByLabel("Název firmy").fill("B");
  await page.keyboard.press("Enter");
  await press(page, "Smazat: B");
  await notice(page, "smazána");
  assert.deepEqual(await listed(page), ["<b>A</b>"]);
  await press(page, "Vrátit zpět");
  await rowOf(page, /^B/).waitFor();
  const backup = await download(page, () => press(page, "Stáhnout zálohu"));

  await press(page, "Vymazat vše");
  await press(page, "Ano, vše vymazat");
  await notice(page, "vymazáno");
  assert.deepEqual(await dumpStorage(page), EMPTY);

  for (const round of ["restores", "adds nothing twice"]) {
    await chooseFiles(page, { ...backup, mimeType: "application/json" });
    await page.locator(".notice", { hasText: "2 z 2" }).getByRole("button").click();
    assert.deepEqual(await listed(page), ["<b>A</b>", "B"], round);
  }
});

test("a second tab follows the first", async (t) => {
  const first = await start(t);
  await savedCompany(first);
  const second = await tab(first.context(), first.url());
  await type(second, "C.", 0, "5\n");
  await notice(first, "na jiné kartě");
  await type(first, "D.", 0, "6\n");
  await cell(second, "total_assets", 0).getByText("111").waitFor();
  await home(second);
  assert.deepEqual(await listed(second), ["Dílna"]);
});

test("tabs that change a company unaware of each other keep both versions and say so", async (t) => {
  const context = await profile(t);
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
  const first = await tab(context);
  await savedCompany(first);
  const second = await tab(context, first.url());
  await type(second, "B.", 0, "2\n");
  await saved(second);
  await type(first, "B.", 0, "1\n");
  await notice(first, "Obě verze jsou zachovány");
  await type(first, "B.", 1, "3\n");
  await saved(first);
  const documents = Object.values((await dumpStorage(first)).stores.documents).map((json) => JSON.parse(json));
  const amounts = documents.map(({ company, periods }) => [company.name, periods.map((period) => period.statements.assets?.net["B."])]);
  assert.deepEqual(Object.fromEntries(amounts), { Dílna: ["2", undefined], "Dílna (souběžná úprava)": ["1", "3"] });
});

test("forbidden storage is reported, and work goes on in memory", async (t) => {
  const context = await profile(t);
  await context.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  const page = await tab(context);
  await page.getByRole("alert").getByText("nedovoluje ukládat").waitFor();
  await newCompany(page);
  await type(page, "B.", 0, "9\n");
  await page.locator(".bar[data-state=unsaved]").waitFor();
  const backup = JSON.parse((await download(page, () => press(page, "Stáhnout zálohu"))).buffer);
  assert.equal(backup.documents[0].periods[0].statements.assets.net["B."], "9");
});

test("full storage is reported, and saving resumes when there is room", async (t) => {
  const page = await start(t);
  await savedCompany(page);
  await page.evaluate(() => {
    globalThis.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await type(page, "C.", 0, "1\n");
  await page.getByRole("alert").getByText("je plné").waitFor();
  await page.evaluate(() => void (IDBObjectStore.prototype.put = globalThis.put));
  await type(page, "D.", 0, "2\n");
  await saved(page);
  assert.equal(await page.locator(".banner").count(), 0);
  await page.reload();
  assert.equal(await text(page, "total_assets", 0), "103");
});

test("clearing the site's data under an open tab is reported, and the next change saves the company again", async (t) => {
  const page = await start(t);
  await savedCompany(page);
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin: new URL(page.url()).origin, storageTypes: "indexeddb" });
  await page.getByRole("alert").getByText("zavřel nebo vymazal").waitFor();
  await type(page, "C.", 0, "1\n");
  await saved(page);
  await page.reload();
  assert.equal(await text(page, "total_assets", 0), "101");
});

test("an address that asks for private mode among other parameters opens no database", async (t) => {
  const page = await start(t, { url: `${await siteUrl()}?utm_source=mail&private=1` });
  await newCompany(page);
  await type(page, "B.", 0, "9\n");
  await page.locator(".bar[data-state=unsaved]").waitFor();
  assert.deepEqual(await dumpStorage(page), { ...EMPTY, stores: {} });
});

test("a damaged or newer document is kept and offered for download", async (t) => {
  const page = await start(t);
  const documents = { cut: '{"format": "rozbor-doc', newer: '{"format": "rozbor-document", "version": 99}' };
  await loadStorage(page, { stores: { companies: { cut: "junk", newer: { name: "Z budoucnosti" } }, documents } });
  for (const [name, cause, json] of [["bez názvu", "poškozená", documents.cut], ["Z budoucnosti", "novější", documents.newer]]) {
    await rowOf(page, name).click();
    await page.getByRole("dialog").getByText(cause).waitFor();
    assert.equal(String((await download(page, () => press(page, "Stáhnout, jak je"))).buffer), json);
    await page.keyboard.press("Escape");
  }
  await savedCompany(page);
  const { cut, newer } = (await dumpStorage(page)).stores.documents;
  assert.deepEqual({ cut, newer }, documents);
});

test("private mode stores nothing, lasts over a reload, and saves its work when it is left", async (t) => {
  const page = await start(t);
  await page.getByLabel("Soukromý režim").check();
  await drawn(page);
  await page.reload();
  await newCompany(page);
  await type(page, "B.", 0, "9\n");
  await press(page, "English");
  await press(page, "Česky");
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  assert.deepEqual(await dumpStorage(page), EMPTY);

  await home(page);
  await page.getByLabel("Soukromý režim").uncheck();
  await saved(page);
  await page.reload();
  await rowOf(page, "Dílna").waitFor();
});

test("the storage of the first release opens", async (t) => {
  const page = await start(t);
  const dump = JSON.parse(readFileSync(project("tests/browser/fixtures/storage-1.json")));
  await loadStorage(page, dump);
  await page.getByRole("heading", { name: "Saved analyses" }).waitFor();
  assert.deepEqual(await listed(page), ["Dílna", "Výrobce autodílů"]);
  const backup = JSON.parse((await download(page, () => press(page, "Download a backup"))).buffer);
  assert.deepEqual(backup.presets, { Škola: { conventions: { days: "365" } } });
  await rowOf(page, "Dílna").click();
  await go(page, "statements");
  // The second amount was still in the journal.
  assert.deepEqual([await text(page, "B.", 0), await text(page, "C.", 0)], ["100", "7"]);

  await home(page);
  await rowOf(page, "Výrobce autodílů").click();
  await shown(page, "overview");
  await press(page, "Česky");
  assert.deepEqual(await openDocument(page), JSON.parse(dump.stores.documents["149af19a9a70096f"]));
});

test("storage with documents of version 2 and a saved industry opens", async (t) => {
  const page = await start(t);
  const frozen = (path) => JSON.parse(readFileSync(project(`tests/${path}.json`)));
  await loadStorage(page, frozen("browser/fixtures/storage-2"));
  const backup = JSON.parse((await download(page, () => press(page, "Stáhnout zálohu"))).buffer);
  assert.deepEqual(backup.industries, frozen("workspace/fixtures/backup-2").industries);
  for (const name of ["slovak", "industry"]) {
    const document = frozen(`cli/fixtures/document-2-${name}.rozbor`);
    await rowOf(page, document.company.name).click();
    await shown(page, "overview");
    assert.deepEqual(await openDocument(page), document);
    await home(page);
  }
});

test("a panic shows an apology, from which the data can be downloaded", async (t) => {
  const page = await start(t, { expectErrors: true });
  await savedCompany(page);
  await page.evaluate(() => {
    // Yew panics when the browser refuses it an attribute.
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      if (value.includes("summed")) throw new Error("refused");
      setAttribute.call(this, name, value);
    };
  });
  await type(page, "C.I.", 1, "55\n");
  await page.getByRole("heading", { name: "Omlouváme se" }).waitFor();
  const rescued = await download(page, () => page.getByRole("link", { name: "Stáhnout moje data" }).click());
  assert.equal(JSON.parse(rescued.buffer).periods[1].statements.assets.net["C.I."], "55");
  await press(page, "Spustit znovu");
  await rowOf(page, "Dílna").click();
  await go(page, "statements");
  assert.equal(await text(page, "C.I.", 1), "55");
});
