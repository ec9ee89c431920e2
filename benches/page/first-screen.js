// @ts-check
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { SINGLE_FILE, SITE } from "../../tests/browser/support/setup.js";
import { inNewProfile, medians, paintedAt } from "./measure.js";

/**
 * @param {import("./measure.js").Bench} bench
 * @returns {import("./measure.js").Figures}
 */
export async function* firstScreen(bench) {
  const files = await inNewProfile(bench, async (page) => {
    /** @type {string[]} */
    const addresses = [];
    page.on("request", (request) => addresses.push(request.url()));
    await page.goto(bench.url, { waitUntil: "networkidle" });
    await page.locator(".start").waitFor();
    return addresses.filter((address) => address.startsWith("http")).map((address) => address.slice(bench.url.length) || "index.html");
  });
  /** @type {(names: string[]) => number} */
  const gzipped = (names) => names.reduce((sum, name) => sum + gzipSync(readFileSync(join(SITE, name)), { level: 9 }).length, 0) / 1e3;
  yield { what: "first screen, all that it downloads, gzipped", measured: gzipped(files), unit: "kB", target: 500 };
  const module = readdirSync(SITE).filter((name) => name.startsWith("page-"));
  yield { what: "the module that the first action needs, gzipped", measured: gzipped(module), unit: "kB", target: 900 };
  yield { what: "the single file", measured: statSync(join(SITE, "rozbor.html")).size / 1e3, unit: "kB", target: 8000 };

  const [usable, example, again] = await medians(bench, async (page) => {
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.addInitScript(`window.painted = (${paintedAt})("input[type=file]")`);
    await page.goto(bench.url);
    const first = Number(await page.evaluate("painted"));
    const clicked = Number(await page.evaluate(`document.querySelector(".cards .choice").click(), performance.now()`));
    const overview = Number(await page.evaluate(paintedAt, "[data-id=current_ratio]"));
    await page.goto(bench.url);
    return [first, overview - clicked, Number(await page.evaluate("painted"))];
  });
  yield { what: "first screen usable, CPU slowed four times", measured: usable, unit: "ms", target: 1000 };
  yield { what: "an example clicked at once, to its overview, slowed alike", measured: example, unit: "ms", target: 1000 };
  yield { what: "the start screen of a later visit, slowed alike", measured: again, unit: "ms", target: 1000 };

  const [single] = await medians(bench, async (page) => {
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.addInitScript(`window.painted = (${paintedAt})("input[type=file]")`);
    await page.goto(SINGLE_FILE);
    return [Number(await page.evaluate("painted"))];
  });
  yield { what: "the start screen of the single file, slowed alike", measured: single, unit: "ms" };
}
