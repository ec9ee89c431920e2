// WebKit, the engine of Safari, driven through WebKitGTK's WebDriver on a virtual screen.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { TIMEOUT_MS } from "./setup.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

export const hasWebKit = process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, "WebKitWebDriver")));

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Tries until it gives something. */
async function until(what, attempt) {
  let last;
  for (const start = Date.now(); Date.now() - start < TIMEOUT_MS; await pause(100)) {
    const found = await attempt().catch((error) => void (last = error));
    if (found) return found;
  }
  throw new Error(`timed out waiting for ${what}`, { cause: last });
}

/** A page in a clean profile, which is closed after the test. */
export async function webKitPage(t) {
  const port = await freePort();
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" };
  const command = ["--auto-servernum", "--server-args=-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`];
  const driver = spawn("xvfb-run", command, { env, detached: true, stdio: "ignore" });
  t.after(() => process.kill(-driver.pid));
  let base = `http://127.0.0.1:${port}`;
  const call = async (path, body) => {
    const request = { signal: AbortSignal.timeout(TIMEOUT_MS), ...(body && { method: "POST", body: JSON.stringify(body) }) };
    const answer = await fetch(base + path, request).catch((error) => Promise.reject(new Error(`${path}: ${error.message}`)));
    const { value } = await answer.json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  await until("the driver", () => call("/status"));
  base += `/session/${(await call("/session", { capabilities: {} })).sessionId}`;
  await call("/window/rect", { width: 1360, height: 960 });

  const run = (script, ...args) => call("/execute/sync", { script: `return (${script})(...arguments)`, args });
  const wait = (script, ...args) => until(`${script} ${args}`, () => run(script, ...args));
  const isIdle = () => !document.querySelector("#still[aria-busy], main[aria-busy]");
  const first = (selector, words) => [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(words));
  const find = async (selector, words = "") => (await wait(isIdle)) && (await wait(first, selector, words))[ELEMENT];
  // The driver neither scrolls to nor clicks an element that lies across the window's edge.
  const press = async (selector, words) => {
    const element = await find(selector, words);
    await run((target) => target.scrollIntoView({ block: "center" }), { [ELEMENT]: element });
    await call(`/element/${element}/click`, {});
    return true;
  };
  return {
    run,
    wait,
    find,
    goto: (url) => call("/url", { url }),
    reload: () => call("/refresh", {}),
    click: (selector, words) => until(selector, () => press(selector, words)),
    send: async (selector, text) => call(`/element/${await find(selector)}/value`, { text }),
    type: (text) => call("/actions", { actions: [{ type: "key", id: "keys", actions: [...text].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }]) }] }),
  };
}
