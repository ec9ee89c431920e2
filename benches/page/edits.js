// @ts-check
import assert from "node:assert/strict";
import { text, type } from "../../tests/browser/support/editor.js";
import { SECTIONS } from "../../tests/browser/support/setup.js";
import { chooseFiles, go, home, openExample, saved, shown } from "../../tests/browser/support/steps.js";
import { inNewProfile, jsonFile, percentile, tenYears } from "./measure.js";

/** @typedef {import("./measure.js").Page} Page */
/** @typedef {import("./measure.js").Bench} Bench */

const EDITS = 200;
/** Goods in stock in the last year, which the subtotals, the ratios and the models read. */
const CELL = /** @type {const} */ (["C.I.1.", 9]);
const SCENARIO = { name: "Úvěr", measures: { collect_sooner: "10", take_loan: "1000" } };
/** The checker has a benchmark of its own, and the method shows no figure. */
const SCREENS = SECTIONS.filter((section) => !["statements", "check", "method"].includes(section));

/**
 * Runs in the page: presses a key as a frame starts. Gives the time until all that it changes in the window is painted,
 * the time until the rest of the screen has been drawn too, and the number of changes.
 * @param {KeyboardEventInit} key
 * @returns {Promise<number[]>}
 */
async function timeKey(key) {
  const nextTask = () => new Promise((resolve) => setTimeout(resolve));
  /** @type {[number, Element | null][]} */
  const changes = [];
  const observer = new MutationObserver((records) => {
    const now = performance.now();
    for (const { target } of records) changes.push([now, target instanceof Element ? target : target.parentElement]);
  });
  await new Promise(requestAnimationFrame);
  observer.observe(/** @type {Node} */ (document.querySelector("main")), { subtree: true, childList: true, characterData: true });
  const start = performance.now();
  document.activeElement?.dispatchEvent(new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true }));
  let drawn = 0;
  await nextTask();
  const painted = [performance.now()];
  Reflect.get(window, "drawn")().then(() => (drawn = performance.now()));
  while (!drawn || drawn > painted[painted.length - 1]) {
    await new Promise(requestAnimationFrame);
    await nextTask();
    painted.push(performance.now());
  }
  observer.disconnect();
  const [lastSeen] = changes.findLast(([, element]) => {
    const bounds = element?.getBoundingClientRect();
    return bounds && bounds.bottom > 0 && bounds.top < innerHeight;
  }) ?? [start];
  return [(painted.find((time) => time > lastSeen) ?? drawn) - start, drawn - start, changes.length];
}

/** @type {(bench: Bench, page: Page) => Promise<void>} */
async function openEditor(bench, page) {
  await page.goto(bench.url);
  for (const competitor of ["Spotřební družstvo", "Výrobce autodílů"]) {
    await openExample(page, competitor);
    await saved(page);
    await home(page);
  }
  await chooseFiles(page, jsonFile({ ...tenYears("Pekárna"), scenarios: [SCENARIO], plan: { years: 10 } }));
  await shown(page, "overview");
  await go(page, "statements");
  await page.getByLabel("Promítat změny").check();
}

/** @type {(page: Page, amount: number) => Promise<number[]>} */
async function edit(page, amount) {
  await type(page, ...CELL, String(amount));
  return page.evaluate(timeKey, { key: "Enter" });
}

/**
 * @param {Bench} bench
 * @returns {import("./measure.js").Figures}
 */
export async function* edits(bench) {
  const times = await inNewProfile(bench, async (page) => {
    /** @type {Record<string, number[][]>} */
    const times = { statements: [] };
    await openEditor(bench, page);
    // The edits break the balance. Every tenth mends it, which takes the marks of doubt off the whole screen.
    const stated = Number((await text(page, ...CELL)).replaceAll(" ", ""));
    const amount = (/** @type {number} */ count) => (count % 10 === 0 ? stated : (count % 2) * 9000 + count);
    for (let count = 1; count <= EDITS; count++) times.statements.push(await edit(page, amount(count)));
    // On a screen of results, the edit is the undoing or redoing of one of those.
    for (const section of SCREENS) {
      times[section] = [];
      await go(page, section);
      for (let count = 0; count < EDITS; count++) {
        times[section].push(await page.evaluate(timeKey, { key: count < EDITS / 2 ? "z" : "y", ctrlKey: true }));
      }
    }
    return times;
  });
  for (const [section, all] of Object.entries(times)) {
    const [seen, whole, changes] = [0, 1, 2].map((figure) => all.map((each) => each[figure]));
    assert.ok(changes.some(Boolean), `no edit changed ${section}`);
    yield { what: `an edit, to the repainted ${section}: median`, measured: percentile(seen, 0.5), unit: "ms", target: 12 };
    yield { what: "the same, 99th percentile", measured: percentile(seen, 0.99), unit: "ms", target: 33 };
    yield { what: "to the last change outside the window: median", measured: percentile(whole, 0.5), unit: "ms" };
  }
}

/**
 * The module's memory and the script heap after a collection, in megabytes.
 * @param {Page} page
 * @returns {Promise<number>}
 */
async function megabytes(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, embedderHeapUsedSize } = await session.send("Runtime.getHeapUsage");
  return (usedSize + embedderHeapUsedSize + Number(await page.evaluate("moduleMemory.buffer.byteLength"))) / 1e6;
}

/** Runs in the page, before it starts. */
function exposeMemory() {
  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(instantiate, self, given) {
      const made = await Reflect.apply(instantiate, self, given);
      Object.assign(window, { moduleMemory: made.exports.memory });
      return made;
    },
  });
}

/**
 * @param {Bench} bench
 * @returns {import("./measure.js").Figures}
 */
export async function* memory(bench) {
  const [half, end] = await inNewProfile(bench, async (page) => {
    await page.addInitScript(exposeMemory);
    await openEditor(bench, page);
    const sizes = [];
    for (let count = 1; count <= 1000; count++) {
      await edit(page, count);
      if (count % 500 === 0) sizes.push(await saved(page).then(() => megabytes(page)));
    }
    assert.equal(await text(page, ...CELL), "1 000");
    return sizes;
  });
  yield { what: "memory after 1,000 edits", measured: end, unit: "MB" };
  yield { what: "its growth over the last 500", measured: (end / half - 1) * 100, unit: "%", target: 5 };
}
