// @ts-check
// Scans that `scripts/bench` has made, read by one worker.

import { readFileSync } from "node:fs";
import { project } from "../../tests/browser/support/setup.js";
import { inNewProfile, timeReading } from "./measure.js";

/** Of the filing that is timed by the page. */
const PAGES = 4;
/** The overview, or the review where something is left to decide. */
const RESULT = "[data-id=current_ratio], .review:not(:has(progress))";

/**
 * The most that any of the browser's pages has held, with its workers. Linux keeps that figure for each process.
 * @param {import("./measure.js").Bench} bench
 * @returns {Promise<number>}
 */
async function peakMegabytes({ browser }) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const statuses = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"));
  return Math.max(...statuses.map((status) => Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) * 1024)) / 1e6;
}

/**
 * @param {import("./measure.js").Bench} bench
 * @returns {import("./measure.js").Figures}
 */
export async function* scans(bench) {
  /** @type {(name: string) => Promise<number[]>} */
  const read = (name) =>
    inNewProfile(bench, async (page) => {
      await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
      const [time] = await timeReading(bench, page, [project(`target/scans/apart/${name}`)], { result: RESULT });
      if (await page.locator(".review [role=alert]").count()) throw new Error(`${name} was refused`);
      return [time, await peakMegabytes(bench)];
    });
  const [filing] = await read("form-tight-grid.pdf");
  yield { what: "a scanned page on one core, the worker's start included", measured: filing / PAGES, unit: "ms", target: 2000 };
  const [report, peak] = await read("annual-report-one-bit.pdf");
  yield { what: "a scanned report of 40 pages on one core", measured: report / 1e3, unit: "s", target: 20 };
  yield { what: "the peak of the page's whole process meanwhile", measured: peak, unit: "MB", target: 500 };
}
