// @ts-check
// How long the page stops answering while it searches: for conventions, for slips, and for the size of a measure.

import { readFileSync } from "node:fs";
import { caseFile } from "../../tests/browser/support/setup.js";
import { chooseFiles, go, shown } from "../../tests/browser/support/steps.js";
import { jsonFile, medians, tenYears } from "./measure.js";

/**
 * Runs in the page: the longest gap between two frames until such an element has been painted.
 * @param {string} selector
 * @returns {Promise<number>}
 */
async function longestGap(selector) {
  let [last, longest, isDone] = [performance.now(), 0, false];
  while (!isDone) {
    isDone = Boolean(document.querySelector(selector));
    await new Promise(requestAnimationFrame);
    [last, longest] = [performance.now(), Math.max(longest, performance.now() - last)];
  }
  return longest;
}

/**
 * @param {import("./measure.js").Bench} bench
 * @returns {import("./measure.js").Figures}
 */
export async function* freezes(bench) {
  const [check, checkWait, goal, certainty] = await medians(bench, async (page) => {
    /** @type {(result: string, act: () => Promise<unknown>) => Promise<number[]>} */
    const watch = async (result, act) => {
      await page.evaluate(`void (window.gap = (${longestGap})(${JSON.stringify(result)}))`);
      const start = performance.now();
      await act();
      return [Number(await page.evaluate("gap")), performance.now() - start];
    };
    await page.goto(bench.url);
    await chooseFiles(page, jsonFile(tenYears("Pekárna")));
    await shown(page, "overview");
    await go(page, "check");
    const field = page.locator(".own-table textarea");
    const table = readFileSync(caseFile("bakery", "own-table.tsv"), "utf8");
    const check = await watch(".own-table table", () => field.fill(table).then(() => field.blur()));
    await go(page, "what-if");
    const [goal] = await watch(".answers", () => page.locator(".goal [type=submit]").click());
    await go(page, "models");
    const [certainty] = await watch(".certainty table", () => page.locator(".certainty summary").click());
    return [...check, goal, certainty];
  });
  yield { what: "the longest freeze while a thesis's table is checked", measured: check, unit: "ms", target: 100 };
  yield { what: "the wait for its verdicts", measured: checkWait, unit: "ms" };
  yield { what: "the longest freeze while goal seek tries every measure", measured: goal, unit: "ms", target: 100 };
  yield { what: "the longest freeze while every convention is tried on the verdicts", measured: certainty, unit: "ms", target: 100 };
}
