// Starts the page's module and does for it what WebAssembly cannot: load parts, print, and outlive a crash.

/** How long the first screen has the network to itself before the offline copy is fetched. */
const OFFLINE_DELAY_MS = 2000;

/**
 * @param {keyof NonNullable<typeof PARTS>} name
 * @returns {Promise<Response>}
 */
async function load(name) {
  if (PARTS) {
    const response = await fetch(PARTS[name]);
    if (!response.ok) throw new Error(`${PARTS[name]}: ${response.status}`);
    return response;
  }
  // The worker's parts end the file, so that the page can start before the browser has read them.
  if (name !== "page" && document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  const packed = new Blob([fromBase116(document.getElementById(`part-${name}`)?.textContent ?? "")]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
}

/**
 * @param {"page" | "worker"} name
 * @returns {Promise<WebAssembly.Module>}
 */
async function compile(name) {
  const headers = { "Content-Type": "application/wasm" };
  const response = await load(name);
  // Streaming insists on the type, which not every host sends. Only a response as fetched has its machine code cached.
  const isTyped = response.headers.get("Content-Type") === headers["Content-Type"];
  return WebAssembly.compileStreaming(isTyped ? response : new Response(response.body, { headers }));
}

/**
 * Undoes `toBase116` of web/assemble.js.
 * @param {string} text
 * @returns {ArrayBuffer}
 */
function fromBase116(text) {
  const digits = Uint8Array.from({ length: 128 }, (_, code) => ([13, 26, 27, 60][code - 1] ?? code) - 12);
  const words = new DataView(new ArrayBuffer(Math.ceil((text.length - 1) / 7) * 6));
  for (let from = 1, to = 0; from < text.length; to += 6) {
    let word = 0;
    for (const end = from + 7; from < end; from++) word = word * 116 + digits[text.charCodeAt(from)];
    words.setUint16(to, word / 2 ** 32);
    words.setUint32(to + 2, word);
  }
  return words.buffer.slice(0, words.byteLength - Number(text[0]));
}

/**
 * Gives every caller the same promise. After a failure, the next call tries again.
 * @template Part
 * @param {() => Promise<Part>} make
 * @returns {() => Promise<Part>}
 */
function loadedOnce(make) {
  /** @type {Promise<Part> | undefined} */
  let part;
  return () => {
    part ??= make();
    part.catch(() => (part = undefined));
    return part;
  };
}

const loadWorker = loadedOnce(async () => {
  const [text, module] = await Promise.all([
    load("worker-script").then((part) => part.text()),
    PARTS ? compile("worker") : load("worker").then((part) => part.arrayBuffer()),
  ]);
  return { url: URL.createObjectURL(new Blob([text], { type: "text/javascript" })), module };
});

/**
 * A worker made from a blob inherits the page's policy; one loaded by its address would have none.
 * @param {boolean} rehearses Whether it has the time to read a specimen first, which makes the real files faster.
 * @returns {Promise<Worker>} One that is ready for jobs.
 */
async function newWorker(rehearses) {
  const { url, module } = await loadWorker();
  const worker = new Worker(url);
  worker.postMessage({ module, rehearses });
  try {
    await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }));
    return worker;
  } catch (error) {
    worker.terminate();
    throw error;
  }
}

/** @type {Promise<Worker> | undefined} */
let earlyWorker;
let hasHadWorker = false;

/** @returns {void} The readers start while the user is still choosing or dragging files. */
function expectFiles() {
  if (!hasHadWorker) (earlyWorker = newWorker(true)).catch(() => (earlyWorker = undefined));
  hasHadWorker = true;
}

/** @type {HTMLIFrameElement | undefined} */
let printFrame;
let apology = { title: "Rozbor", text: "", download: "", restart: "" };
let rescue = { name: "", json: "" };

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

/** @returns {boolean} */
function hasServiceWorkers() {
  try {
    return Boolean(navigator.serviceWorker);
  } catch {
    // In a sandboxed frame, even asking throws.
    return false;
  }
}

/** @type {Promise<ServiceWorkerRegistration | undefined> | undefined} */
let offlineCopy;

/** @returns {NonNullable<typeof offlineCopy>} */
function fetchOfflineCopy() {
  offlineCopy ??= new Promise((resolve) => setTimeout(resolve, OFFLINE_DELAY_MS))
    .then(() => navigator.serviceWorker.register("service-worker.js"))
    // Where service workers are forbidden, the page still works online.
    .catch(() => undefined);
  return offlineCopy;
}

const host = {
  /** @returns {void} The module has drawn its first screen. */
  takeOver: () => replaceStill?.(),

  /** @returns {boolean} */
  isSingleFile: () => PARTS === null,

  /** @returns {Promise<Worker>} */
  startWorker() {
    const worker = earlyWorker ?? newWorker(false);
    [earlyWorker, hasHadWorker] = [undefined, true];
    return worker;
  },

  /**
   * A link with `download` would bypass the service worker, and so fail offline.
   * @returns {Promise<Uint8Array>}
   */
  async singleFile() {
    const response = await fetch("rozbor.html");
    if (!response.ok) throw new Error(`rozbor.html: ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  },

  /**
   * @param {"scan" | "notices"} name
   * @returns {Promise<Uint8Array>}
   */
  part: async (name) => new Uint8Array(await (await load(name)).arrayBuffer()),

  /**
   * Asks the browser not to clear the site's storage by itself. Firefox asks the user, and may never answer.
   * @returns {Promise<boolean>}
   */
  persist: async () => (await navigator.storage?.persist?.().catch(() => false)) ?? false,

  /** @returns {Promise<boolean>} */
  isPersisted: async () => (await navigator.storage?.persisted?.().catch(() => false)) ?? false,

  /**
   * Prints a whole HTML document. The frame inherits the policy, which forbids its style elements and attributes but
   * lets a script set the same rules. In the document's text, quotes are escaped.
   * @param {string} html
   */
  print(html) {
    const styles = /<style>(.*?)<\/style>/gs;
    const rules = Array.from(html.matchAll(styles), (match) => match[1]).join("\n");
    printFrame?.remove();
    const srcdoc = html.replace(styles, "").replaceAll(' style="', ' data-style="');
    const frame = element("iframe", { className: "print-frame", srcdoc, inert: true });
    frame.ariaHidden = "true";
    frame.onload = () => {
      const view = /** @type {Window & typeof globalThis} */ (frame.contentWindow);
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(rules);
      view.document.adoptedStyleSheets = [sheet];
      for (const styled of /** @type {NodeListOf<HTMLElement>} */ (view.document.querySelectorAll("[data-style]"))) {
        styled.style.cssText = styled.dataset.style ?? "";
      }
      view.print();
    };
    printFrame = document.body.appendChild(frame);
  },

  /** @param {() => void} onUpdate Called when a newer version has been fetched and waits. */
  keepOffline(onUpdate) {
    if (!PARTS || !hasServiceWorkers()) return;
    fetchOfflineCopy().then((registration) => {
      if (!registration) return;
      const announce = () => registration.waiting && navigator.serviceWorker.controller && onUpdate();
      const watch = () => registration.installing?.addEventListener("statechange", announce);
      registration.addEventListener("updatefound", watch);
      watch();
      announce();
    });
    // Another tab may bring in a version whose cache no longer has this version's worker.
    const wasControlled = Boolean(navigator.serviceWorker.controller);
    navigator.serviceWorker.addEventListener("controllerchange", () => wasControlled && onUpdate());
  },

  /** @returns {Promise<void>} */
  async update() {
    const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
    if (waiting) {
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      waiting.postMessage("take over");
    } else {
      location.reload();
    }
  },

  /** @type {(title: string, text: string, download: string, restart: string) => void} */
  prepareApology(title, text, download, restart) {
    apology = { title, text, download, restart };
  },

  /**
   * @param {string} name
   * @param {string} json Empty when there is nothing to lose.
   */
  prepareRescue(name, json) {
    rescue = { name, json };
  },

  /** @param {string} cause */
  crash(cause) {
    if (document.querySelector(".apology")) return;
    console.error(cause);
    const heading = element("h1", { textContent: apology.title, tabIndex: -1 });
    const actions = element("p", { className: "row" });
    if (rescue.json) {
      const href = URL.createObjectURL(new Blob([rescue.json], { type: "application/json" }));
      actions.append(element("a", { className: "button primary", textContent: apology.download, download: rescue.name, href }));
    }
    // To the start screen, because the same section might fail again.
    const restart = () => {
      history.replaceState(null, "", "#/");
      location.reload();
    };
    actions.append(element("button", { textContent: apology.restart, onclick: restart }));
    const screen = element("main", { className: "splash apology" });
    screen.append(heading, element("p", { textContent: apology.text }), actions);
    screen.append(element("p", { className: "note", lang: "en", textContent: cause }));
    document.body.replaceChildren(screen);
    heading.focus();
  },
};

Object.assign(globalThis, { rozborHost: host });

/**
 * Running out of memory or of stack does not pass through Rust's panic hook.
 * @param {unknown} error
 */
function crashOnTrap(error) {
  if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) host.crash(String(error));
}
addEventListener("error", (event) => crashOnTrap(event.error));
addEventListener("unhandledrejection", (event) => crashOnTrap(event.reason));

addEventListener("dragenter", expectFiles);
addEventListener("click", ({ target }) => target instanceof HTMLInputElement && target.type === "file" && expectFiles());

const prepare = loadedOnce(() => compile("page"));
/** @type {Promise<unknown> | undefined} */
let started;

/** @returns {void} */
function start() {
  started ??= prepare()
    .then((module) => wasm_bindgen({ module_or_path: module }))
    .catch((error) => {
      document.getElementById("still")?.remove();
      for (const id of ["page", "unstarted"]) document.getElementById(id)?.removeAttribute("hidden");
      throw error;
    });
}

/** @type {Awaited<ReturnType<ShowStill>>} */
let replaceStill;
// Unless web/guard.js has found the browser too old.
if (document.getElementById("outdated")?.hidden) {
  showStill({ prepare, start, prepareWorker: expectFiles }).then((replace) => {
    replaceStill = replace;
    if (replace) fetchOfflineCopy();
    else start();
  });
}
