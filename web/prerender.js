// Runs the page's module once at build time, so that a first visit can show its start screen without downloading it.

import { setTimeout } from "node:timers/promises";
import * as storage from "fake-indexeddb";
import { JSDOM } from "jsdom";

const TIMEOUT_MS = 60_000;

/**
 * The start screen as the hosted page draws it in a browser that has stored nothing, with the name of its storage.
 * @param {string} bindings What wasm-bindgen wrote for the module.
 * @param {Buffer} module
 * @returns {Promise<string>}
 */
export async function prerender(bindings, module) {
  const { window } = new JSDOM('<div id="page"></div>', { url: "http://localhost/", runScripts: "outside-only" });
  const drawn = new Promise((resolve, reject) => {
    const rozborHost = { isSingleFile: () => false, keepOffline() {}, prepareApology() {}, takeOver: resolve, crash: reject };
    Object.assign(window, storage, { rozborHost, TextDecoder, TextEncoder });
  });
  // wasm-bindgen takes its options only in an object that was made inside the window.
  window.eval(`${bindings}\nglobalThis.start = (module) => wasm_bindgen({ module_or_path: module });`);
  await window.start(module);
  const name = await Promise.race([drawn, setTimeout(TIMEOUT_MS, undefined, { ref: false })]);
  const page = window.document.querySelector("#page:has(.start):not(:has(.banner))");
  if (!page) throw new Error(`The module drew no plain start screen, but: ${window.document.body.textContent}`);
  const html = `<div id="still" data-storage="${name}">${page.innerHTML}</div>`;
  window.close();
  return html;
}
