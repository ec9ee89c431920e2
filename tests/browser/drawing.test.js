// What an edit draws, and when.

import assert from "node:assert/strict";
import { test } from "node:test";
import { type } from "./support/editor.js";
import { drawn, go, openExample, start, value } from "./support/index.js";

/** The bakery after an edit of its stock in 2022, which undo takes back. */
async function edited(t, section) {
  const page = await start(t);
  await openExample(page, "Pekárna");
  await go(page, "statements");
  await page.getByLabel("Promítat změny").check();
  await type(page, "C.I.1.", 7, "9000\n");
  await go(page, section);
  return page;
}

const undo = (page) => page.keyboard.press("Control+z").then(() => drawn(page));

/** All but the order of attributes, and the ids by which labels find their fields. */
const picture = (page) =>
  page.locator("main").evaluate((main) =>
    Array.from(main.querySelectorAll("*"), (element) => {
      const attributes = Array.from(element.attributes, ({ name, value }) => `${name}=${value}`).filter((each) => !/^(id|for)=/.test(each));
      return [element.localName, ...attributes.sort(), element.children.length ? "" : element.textContent].join(" ");
    }),
  );

for (const section of ["overview", "structure", "indicators", "du-pont", "models", "report"]) {
  test(`after an edit, ${section} is what it would be if drawn anew`, async (t) => {
    const page = await edited(t, section);
    const before = await picture(page);
    await undo(page);
    const after = await picture(page);
    await go(page, "method");
    await go(page, section);
    assert.notDeepEqual(after, before);
    assert.deepEqual(after, await picture(page));
  });
}

test("figures outside the window follow an edit later, and the screen is marked busy until they have", async (t) => {
  const page = await edited(t, "indicators");
  const [seen, unseen] = [await value(page, "current_ratio", "2022"), await value(page, "inventory_days", "2022")];
  const first = await page.evaluate(async () => {
    const figure = (id) => Number(document.querySelector(`[data-id=${id}][data-period="2022"]`).dataset.value);
    const [main, before] = [document.querySelector("main"), figure("current_ratio")];
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    const changed = new Promise((resolve) => {
      const look = () => figure("current_ratio") !== before && main.ariaBusy && resolve([figure("current_ratio"), figure("inventory_days")]);
      new MutationObserver(look).observe(main, { subtree: true, attributes: true });
    });
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "z", ctrlKey: true, bubbles: true }));
    return changed;
  });
  assert.notEqual(first[0], seen);
  assert.equal(first[1], unseen);
  assert.ok((await value(page, "inventory_days", "2022")) < unseen);
  assert.equal(await page.locator("main[aria-busy]").count(), 0);
});

test("the report numbers its tables through all sections, also after one is left out", async (t) => {
  const page = await edited(t, "report");
  const numbers = async () => (await page.locator(".draft summary").allTextContents()).flatMap((title) => /^Tabulka\s(\d+)/.exec(title)?.[1] ?? []).map(Number);
  const all = await numbers();
  await page.locator("summary", { hasText: "Zvolit období a kapitoly" }).first().click();
  await page.getByLabel("Likvidita", { exact: true }).uncheck();
  await drawn(page);
  assert.deepEqual(all, all.map((_, position) => position + 1));
  assert.deepEqual(await numbers(), all.slice(0, -2));
});
