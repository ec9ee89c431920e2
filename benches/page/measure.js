// @ts-check
// What the page's benchmarks share.

import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { DESK, TIMEOUT_MS, project, watchDrawing } from "../../tests/browser/support/setup.js";
import { chooseFiles } from "../../tests/browser/support/steps.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{ browser: import("playwright-core").Browser, url: string }} Bench */
/** @typedef {AsyncGenerator<{ what: string, measured: number, unit: string, target?: number }>} Figures */

const RUNS = 5;

/** @type {(values: number[], share: number) => number} */
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/**
 * Chromium spends about a second of a core on the controls of a new window, which is not the page's time.
 * @returns {Promise<void>}
 */
async function machineAtRest() {
  const busy = () => cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);
  for (let tries = 0, before = -Infinity; tries < 25 && busy() - before > 30; tries++) {
    before = busy();
    await sleep(200);
  }
}

/**
 * Runs a measurement in a new profile with nothing cached. The offline copy is off, so that it takes no time from it.
 * @template T
 * @param {Bench} bench
 * @param {(page: Page) => Promise<T>} measure
 * @returns {Promise<T>}
 */
export async function inNewProfile({ browser }, measure) {
  const context = await browser.newContext({ viewport: DESK, serviceWorkers: "block" });
  context.setDefaultTimeout(TIMEOUT_MS);
  await context.addInitScript(watchDrawing);
  try {
    const page = await context.newPage();
    await machineAtRest();
    return await measure(page);
  } finally {
    await context.close();
  }
}

/**
 * The median of each of a measurement's figures over several new profiles.
 * @param {Bench} bench
 * @param {(page: Page) => Promise<number[]>} measure
 * @returns {Promise<number[]>}
 */
export async function medians(bench, measure) {
  /** @type {number[][]} */
  const runs = [];
  while (runs.length < RUNS) runs.push(await inNewProfile(bench, measure));
  return runs[0].map((_, figure) => percentile(runs.map((run) => run[figure]), 0.5));
}

/**
 * Runs in the page: its clock at the end of the first frame that holds such an element.
 * @param {string} selector
 * @returns {Promise<number>}
 */
export async function paintedAt(selector) {
  do await new Promise(requestAnimationFrame);
  while (!document.querySelector(selector));
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now();
}

/**
 * Runs in the page: the time from the choice of files to the painted result, and the longest gap between two frames.
 * @param {Promise<number>} painted
 * @returns {Promise<number[]>}
 */
async function watchReading(painted) {
  await new Promise((resolve) => addEventListener("change", resolve, true));
  const start = performance.now();
  let [last, longest, end] = [start, 0, 0];
  painted.then((time) => (end = time));
  while (!end) {
    await new Promise(requestAnimationFrame);
    [last, longest] = [performance.now(), Math.max(longest, performance.now() - last)];
  }
  return [end - start, longest];
}

/**
 * Gives files to the start screen: the time until `result` is painted, and the longest gap between two frames.
 * @param {Bench} bench
 * @param {Page} page
 * @param {object[] | string[]} files
 * @param {{ result?: string, choosingMs?: number }} options With a time for choosing, they come through the dialog.
 * @returns {Promise<number[]>}
 */
export async function timeReading(bench, page, files, { result = "[data-id=current_ratio]", choosingMs } = {}) {
  await page.goto(bench.url);
  await page.locator(".start").waitFor();
  await page.evaluate(`void (window.reading = (${watchReading})((${paintedAt})(${JSON.stringify(result)})))`);
  if (choosingMs) {
    const [dialog] = await Promise.all([page.waitForEvent("filechooser"), page.locator(".drop .primary").click()]);
    await sleep(choosingMs);
    await dialog.setFiles(/** @type {string[]} */ (files));
  } else {
    await chooseFiles(page, files);
  }
  return page.evaluate("reading");
}

/**
 * The bakery with its last year repeated twice.
 * @param {string} name
 * @returns {object}
 */
export function tenYears(name) {
  const bakery = JSON.parse(readFileSync(project("samples/bakery.rozbor.json"), "utf8"));
  const added = [2023, 2024].map((year) => ({ ...bakery.periods.at(-1), end: `${year}-12-31` }));
  return { ...bakery, company: { name }, periods: [...bakery.periods, ...added] };
}

/** @type {(content: object) => { name: string, mimeType: string, buffer: Buffer }} */
export const jsonFile = (content) => ({ name: "a.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(content)) });
