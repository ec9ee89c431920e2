// @ts-check
// The page's benchmarks, on the built site: `node benches/page/main.js [NAME]...`. It ends with 1 if a target is missed.

import { cpus, loadavg } from "node:os";
import { SITE, launchChromium } from "../../tests/browser/support/setup.js";
import { serve } from "../../web/serve.js";
import { companies } from "./companies.js";
import { edits, memory } from "./edits.js";
import { filings } from "./filings.js";
import { firstScreen } from "./first-screen.js";
import { freezes } from "./freezes.js";
import { journey } from "./journey.js";
import { scans } from "./scans.js";

const all = { "first-screen": firstScreen, edits, freezes, memory, filings, scans, journey, companies };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(all);
const unknown = names.filter((name) => !(name in all));
if (unknown.length > 0) throw new Error(`there is no benchmark ${unknown}; there are ${Object.keys(all)}`);

const { server, url } = await serve(SITE);
const browser = await launchChromium();
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}\n`);
console.log("| what | measured | at most | |\n|---|--:|--:|---|");
try {
  for (const name of names) {
    for await (const { what, measured, unit, target } of all[/** @type {keyof all} */ (name)]({ browser, url })) {
      const isMissed = target !== undefined && !(measured <= target);
      const limit = target === undefined ? "" : `${target} ${unit}`;
      console.log(`| ${what} | ${measured.toFixed(measured < 20 ? 1 : 0)} ${unit} | ${limit} | ${isMissed ? "MISSED" : ""} |`);
      if (isMissed) process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
  server.close();
}
