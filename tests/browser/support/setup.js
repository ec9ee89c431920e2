// Where the site and the browsers are, for the tests and the benchmarks.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const project = (path) => resolve(fileURLToPath(new URL("../../..", import.meta.url)), path);
export const caseFile = (name, file = "statements.tsv") => project(`tests/cases/${name}/${file}`);
export const SITE = project(process.env.ROZBOR_SITE ?? "dist");
export const SINGLE_FILE = pathToFileURL(join(SITE, "rozbor.html")).href;
export const SECTIONS = "overview statements structure indicators du-pont models comparison what-if plan check report method".split(" ");
export const DESK = { width: 1360, height: 900 };
export const PHONE = { width: 360, height: 740 };
export const TIMEOUT_MS = Number(process.env.ROZBOR_TIMEOUT_MS ?? 120_000);

export function findBrowser(setting, names) {
  const paths = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = process.env[setting] ?? paths.find(existsSync);
  assert.ok(found, `none of ${names.join(", ")} is on PATH, and ${setting} is not set`);
  return found;
}

export function launchChromium() {
  return chromium.launch({
    executablePath: findBrowser("ROZBOR_CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-quic"],
    chromiumSandbox: process.getuid?.() !== 0,
  });
}

/** Yew goes on from a timer of no delay when drawing takes long, as it does on a busy machine. This keeps track of them. */
export function watchDrawing() {
  const { setTimeout, clearTimeout } = globalThis;
  const waiting = new Set();
  globalThis.setTimeout = (handler, delay, ...rest) => {
    if (delay !== 0) return setTimeout(handler, delay, ...rest);
    const timer = setTimeout(() => (waiting.delete(timer), handler(...rest)));
    waiting.add(timer);
    return timer;
  };
  // Work that is cancelled between two of its steps clears its timer.
  globalThis.clearTimeout = (timer) => (waiting.delete(timer), clearTimeout(timer));
  globalThis.drawn = async () => {
    const deadline = performance.now() + 300_000;
    do {
      await new Promise((resolve) => setTimeout(resolve));
      if (performance.now() > deadline) throw new Error("the page has not finished drawing");
    } while (waiting.size > 0 || document.querySelector("#still[aria-busy], main[aria-busy]"));
  };
}
