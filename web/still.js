// A first visit gets a still of the start screen, made by web/prerender.js. The module is fetched at the first sign of
// the user and started by the first action. The still knows what no action means: it keeps each event, and sends it
// again once the module has drawn.

/* exported showStill */

const CONTROLS = "button, input, a";

/**
 * Whether the module would draw just what the still shows. Where storage is forbidden, it has that to say.
 * @param {string} storage What the names of all that the module stores start with.
 * @returns {Promise<boolean>}
 */
async function isFirstVisit(storage) {
  try {
    const stored = [...Object.keys(localStorage), ...(await indexedDB.databases()).map(({ name }) => name)];
    const isPlain = location.protocol !== "file:" && !location.search && location.hash.length <= "#/".length;
    return isPlain && !stored.some((name) => name?.startsWith(storage));
  } catch {
    return false;
  }
}

/**
 * The control of the module's screen that has the same words as this one of the still.
 * @param {Element | null} control
 * @returns {HTMLElement | undefined}
 */
function twinOf(control) {
  /** @type {(element: Element | null) => string | null | undefined} */
  const words = (element) => (element?.closest("label") ?? element)?.textContent;
  const twins = /** @type {NodeListOf<HTMLElement> | undefined} */ (document.getElementById("page")?.querySelectorAll(CONTROLS));
  return Array.from(twins ?? []).find((twin) => words(twin) === words(control));
}

/**
 * A browser empties the data of a drop or a paste when its event ends.
 * @param {DataTransfer | null} data
 * @returns {DataTransfer}
 */
function copyOf(data) {
  const copy = new DataTransfer();
  copy.setData("text/plain", data?.getData("text/plain") ?? "");
  for (const file of data?.files ?? []) copy.items.add(file);
  return copy;
}

/** @type {ShowStill} */
async function showStill(program) {
  const still = document.querySelector("template")?.content.getElementById("still");
  const storage = still?.dataset.storage;
  if (!still || !storage || !(await isFirstVisit(storage))) return undefined;
  const shown = new AbortController();
  const options = { capture: true, signal: shown.signal };
  /** @type {(value?: unknown) => void} */
  let announce = () => {};
  const takenOver = new Promise((resolve) => (announce = resolve));
  /** @type {Map<Element, HTMLElement | undefined>} */
  const twins = new Map();

  /** @type {(action: () => void) => void} */
  const replay = (action) => {
    Object.assign(still, { ariaBusy: "true", className: "arriving" });
    takenOver.then(action);
    program.start();
  };
  /** @type {(event: Event, property: string, data: DataTransfer | null) => void} */
  const replayWith = (event, property, data) => {
    const again = Object.assign(new Event(event.type, { bubbles: true, cancelable: true }), { [property]: copyOf(data) });
    event.preventDefault();
    // The module listens too, from the moment it starts.
    event.stopImmediatePropagation();
    program.prepareWorker();
    replay(() => document.body.dispatchEvent(again));
  };

  for (const sign of ["pointermove", "pointerdown", "keydown", "focusin"]) addEventListener(sign, program.prepare, options);
  for (const change of ["dragenter", "hashchange"]) addEventListener(change, program.start, options);
  const otherTabs = Object.assign(new BroadcastChannel(storage), { onmessage: program.start });
  window.addEventListener("dragover", (event) => event.preventDefault(), options);
  window.addEventListener("drop", (event) => replayWith(event, "dataTransfer", event.dataTransfer), options);
  window.addEventListener("paste", (event) => replayWith(event, "clipboardData", event.clipboardData), options);
  // These outlive the still, since a file dialog may be open when the module takes over.
  for (const chooser of /** @type {NodeListOf<HTMLInputElement>} */ (still.querySelectorAll("input[type=file]"))) {
    const choose = () => Object.assign(twins.get(chooser) ?? document.createElement("input"), { files: chooser.files });
    chooser.addEventListener("change", () => {
      program.prepareWorker();
      replay(() => choose().dispatchEvent(new Event("change", { bubbles: true })));
    });
  }
  for (const control of still.querySelectorAll("button, input[type=checkbox]")) {
    control.addEventListener("click", () => replay(() => twins.get(control)?.click()));
  }

  const page = /** @type {HTMLElement} */ (document.getElementById("page"));
  page.hidden = true;
  document.body.append(still);
  return () => {
    // Found before any is clicked, which may change the language.
    for (const control of still.querySelectorAll(CONTROLS)) twins.set(control, twinOf(control));
    const focused = document.activeElement;
    shown.abort();
    otherTabs.close();
    still.remove();
    page.hidden = false;
    if (focused) twins.get(focused)?.focus({ preventScroll: true });
    announce();
  };
}
