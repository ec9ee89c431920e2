// @ts-check
// A first visit, from a scan to a Word report with a plan, by someone who takes no time to think.

import { DESK, PHONE, project } from "../../tests/browser/support/setup.js";
import { exported, go, shown } from "../../tests/browser/support/steps.js";
import { inNewProfile } from "./measure.js";

/**
 * The seconds and the clicks from the address to the downloaded report. Choosing the file in the system's dialog is not counted.
 * @param {import("./measure.js").Page} page
 * @param {string} url
 * @returns {Promise<number[]>}
 */
async function walk(page, url) {
  let clicks = 0;
  await page.exposeFunction("clicked", () => clicks++);
  await page.addInitScript(`addEventListener("pointerdown", () => clicked(), true)`);
  const start = performance.now();
  await page.goto(url);
  const [dialog] = await Promise.all([page.waitForEvent("filechooser"), page.locator(".drop .primary").click()]);
  await dialog.setFiles(project("samples/scan.pdf"));
  await shown(page, "overview");
  await go(page, "plan");
  await page.locator('[data-assumption="sales_growth"] input').click();
  await page.keyboard.type("4");
  await page.getByText("Vrátit výchozí předpoklady").waitFor();
  await exported(page, "Zpráva pro Word");
  return [(performance.now() - start) / 1e3, clicks];
}

/**
 * @param {import("./measure.js").Bench} bench
 * @returns {import("./measure.js").Figures}
 */
export async function* journey(bench) {
  for (const [device, viewport, rate] of /** @type {const} */ ([["a desk", DESK, 1], ["a phone's width, the page slowed four times", PHONE, 4]])) {
    const [seconds, clicks] = await inNewProfile(bench, async (page) => {
      await page.setViewportSize(viewport);
      await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
      return walk(page, bench.url);
    });
    yield { what: `from a scan to a Word report with a plan, at ${device}`, measured: seconds, unit: "s", target: 60 };
    yield { what: "the clicks that it took", measured: clicks, unit: "" };
  }
}
