import assert from "node:assert/strict";
import { test } from "node:test";
import { SECTIONS, SINGLE_FILE, caseFile, siteUrl } from "./support/index.js";
import { hasWebKit, webKitPage } from "./support/webkit.js";

const ENTER = "\ue007";
const skip = !hasWebKit && "WebKitWebDriver is not on PATH";

/** The driver sees neither errors nor downloads, so the page keeps them. */
function watch() {
  Object.assign(globalThis, { faults: [], downloads: [] });
  for (const name of ["error", "unhandledrejection", "securitypolicyviolation"]) {
    addEventListener(name, (event) => globalThis.faults.push(`${name}: ${event.message ?? event.reason ?? event.violatedDirective}`));
  }
  const [create, blobs] = [URL.createObjectURL, new Map()];
  URL.createObjectURL = (blob) => {
    const address = create(blob);
    blobs.set(address, blob);
    return address;
  };
  const { click } = HTMLElement.prototype;
  HTMLAnchorElement.prototype.click = async function () {
    if (!this.download) return click.call(this);
    globalThis.downloads.push([this.download, await blobs.get(this.href).slice(0, 2).text()]);
  };
}

const figure = (page, id, period) => page.wait((selector) => document.querySelector(selector)?.dataset.value, `[data-id="${id}"][data-period="${period}"]`);

async function go(page, section) {
  await page.click(`.sections [href="#/${section}"]`);
  await page.find(`.sections [aria-current][href="#/${section}"]`);
}

for (const place of ["the site", "the single file"]) {
  const open = async (t) => {
    const page = await webKitPage(t);
    await page.goto(place === "the site" ? await siteUrl() : SINGLE_FILE);
    await page.run(watch);
    return page;
  };

  test(`the main path in WebKit, in ${place}`, { skip }, async (t) => {
    const page = await open(t);
    await page.send("input[type=file]", caseFile("bakery"));
    assert.equal(Number(await figure(page, "current_ratio", "2022")).toFixed(2), "1.03");
    await page.click('[data-id="current_ratio"][data-period="2022"]');
    await page.find(".panel", "Běžná likvidita");
    await page.type("\ue00c");
    for (const section of SECTIONS) await go(page, section);
    for (const entry of ["Sešit pro Excel", "Zpráva pro Word"]) {
      await page.click(".bar-actions button", "Export");
      await page.click("dialog .choice", entry);
    }
    const downloads = await page.wait(() => globalThis.downloads.length === 2 && globalThis.downloads);
    assert.deepEqual(downloads.map(([name, start]) => `${name.split(".").pop()} ${start}`).sort(), ["docx PK", "xlsx PK"]);

    await go(page, "statements");
    await page.click('tr[data-row="A."] td');
    await page.type(`=1200+35${ENTER}`);
    await page.find('tr[data-row="A."] td', "1\u00a0235");
    await page.find(".bar[data-state=saved]");
    assert.deepEqual(await page.run(() => globalThis.faults), []);
    await page.reload();
    await page.find('tr[data-row="A."] td', "1\u00a0235");
  });

  test(`a scan and a shared link in WebKit, in ${place}`, { skip }, async (t) => {
    const page = await open(t);
    await page.click("button", "Vyzkoušet na vymyšleném skenu");
    assert.equal(await figure(page, "eat", "2025"), "2317");
    await page.click(".bar-actions button", "Sdílet");
    // A file on a disk has no address to share, so the dialog asks for one.
    if (place === "the single file") await page.send("dialog input[type=url]", `${await siteUrl()}\t`);
    const link = await page.wait(() => [...document.querySelectorAll("dialog input, dialog textarea")].find(({ value }) => value.includes("#"))?.value);
    assert.deepEqual(await page.run(() => globalThis.faults), []);
    const other = await open(t);
    await other.goto("about:blank");
    await other.goto((place === "the site" ? await siteUrl() : SINGLE_FILE) + link.slice(link.indexOf("#")));
    assert.equal(await figure(other, "eat", "2025"), "2317");
  });
}
