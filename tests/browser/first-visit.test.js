// The still that a first visit shows until the module takes over.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { caseFile, chooseFiles, drawn, dropFiles, openExample, profile, saved, shown, siteUrl, start, startModule, tab, value } from "./support/index.js";

const MODULE = /\/page-\w+\.wasm$/;

/** The still, on a connection that holds the module back until `arrive` is called. */
async function onSlowConnection(t) {
  const context = await profile(t, { serviceWorkers: "block" });
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  await context.route(MODULE, (route) => arrived.then(() => route.continue()));
  return { page: await tab(context), arrive };
}

test("the still needs no module, and the module replaces it with the same screen and focus", async (t) => {
  const context = await profile(t, { serviceWorkers: "block" });
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  const page = await tab(context);
  assert.deepEqual(requests.filter((address) => address.endsWith(".wasm")), []);

  const choice = page.getByRole("button", { name: "Zadat ručně" });
  await Promise.all([page.waitForRequest(MODULE), choice.focus()]);
  const still = await page.locator("#still").innerHTML();
  await startModule(page);
  assert.equal(await page.locator("#page").innerHTML(), still);
  assert.ok(await choice.evaluate((button) => button === document.activeElement));
});

test("what is done while the module is on its way takes effect in order", async (t) => {
  const { page, arrive } = await onSlowConnection(t);
  await page.getByRole("button", { name: "English" }).click();
  await page.getByLabel("Soukromý režim").check();
  await dropFiles(page, [caseFile("bakery")]);
  await page.locator("#still[aria-busy]").waitFor();
  arrive();
  await shown(page, "overview");
  assert.equal((await value(page, "current_ratio", "2022")).toFixed(2), "1.03");
  await page.locator(".banner", { hasText: "Private mode" }).waitFor();

  const other = await tab(page.context(), `${await siteUrl()}#/overview`);
  await other.locator(".start").waitFor();
  assert.equal(await other.locator(".saved li").count(), 0);
});

test("a table pasted on the still is read", async (t) => {
  const page = await start(t);
  await page.locator("#still").evaluate((still, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    still.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, readFileSync(caseFile("bakery"), "utf8"));
  await shown(page, "overview");
  assert.equal((await value(page, "current_ratio", "2022")).toFixed(2), "1.03");
});

test("files are read from a dialog that was open while the module took over", async (t) => {
  const page = await start(t);
  const chooser = await page.locator("#still input[type=file]").first().elementHandle();
  await startModule(page);
  await chooser.evaluate((input, text) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File([text], "statements.tsv"));
    input.files = chosen.files;
    input.dispatchEvent(new Event("change"));
  }, readFileSync(caseFile("bakery"), "utf8"));
  await shown(page, "overview");
});

test("a company saved in another tab is listed, and a later visit shows no still", async (t) => {
  const waiting = await start(t);
  const working = await tab(waiting.context());
  await openExample(working);
  await saved(working);
  await waiting.locator(".saved li", { hasText: "Pekárna" }).waitFor();

  const later = await tab(waiting.context());
  await drawn(later);
  assert.deepEqual([await later.locator("#still").count(), await later.locator(".saved li").count()], [0, 1]);
});

test("a module that cannot be fetched is reported", async (t) => {
  const context = await profile(t, { serviceWorkers: "block", expectErrors: true });
  await context.route(MODULE, (route) => route.abort());
  const page = await tab(context);
  await chooseFiles(page, caseFile("bakery"));
  await page.getByRole("alert").filter({ hasText: "nepodařilo spustit" }).waitFor();
  assert.equal(await page.locator(".start").count(), 0);
});
