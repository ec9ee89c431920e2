// A first visit gets a still of the start screen, made by web/prerender.js. The module is fetched at the first sign of
// the user and started by the first action. Whatever is done until it has drawn is then done again on its screen.

/* exported showStill */

const CONTROLS = "button, input, a";

/**
 * Whether the module would draw just what the still shows. Where storage is forbidden, it has that to say.
 * @returns {Promise<boolean>}
 */
async function isFirstVisit() {
  try {
    const stored = [...Object.keys(localStorage), ...(await indexedDB.databases()).map(({ name }) => name)];
    const isPlain = location.protocol !== "file:" && !location.search && location.hash.length <= "#/".length;
    return isPlain && !stored.some((name) => name?.startsWith("rozbor"));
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

/** @type {ShowStill} */
async function showStill(program) {
  const still = document.querySelector("template")?.content.getElementById("still");
  if (!still || !(await isFirstVisit())) return undefined;
  const shown = new AbortController();
  const options = { capture: true, signal: shown.signal };
  /** @type {(give: Give) => void} */
  let announce = () => {};
  /** @type {Promise<Give>} */
  const takenOver = new Promise((resolve) => (announce = resolve));
  /** @type {Map<Element, HTMLElement | undefined>} */
  const twins = new Map();

  /** @type {(action: (give: Give) => void) => void} */
  const replay = (action) => {
    still.ariaBusy = "true";
    takenOver.then(action);
    program.start();
  };
  /** @type {(event: Event, data: { files: FileList | null } | null, text?: string) => void} */
  const handOver = (event, data, text = "") => {
    const files = Array.from(data?.files ?? []);
    event.preventDefault();
    // The module listens too, from the moment it starts.
    event.stopImmediatePropagation();
    program.prepareWorker();
    replay((give) => give(text, files));
  };

  for (const sign of ["pointermove", "pointerdown", "keydown", "focusin"]) addEventListener(sign, program.prepare, options);
  for (const change of ["dragenter", "hashchange"]) addEventListener(change, program.start, options);
  const otherTabs = Object.assign(new BroadcastChannel("rozbor"), { onmessage: program.start });
  window.addEventListener("dragover", (event) => event.preventDefault(), options);
  window.addEventListener("drop", (event) => event.dataTransfer?.files.length && handOver(event, event.dataTransfer), options);
  window.addEventListener("paste", (event) => handOver(event, event.clipboardData, event.clipboardData?.getData("text/plain")), options);
  // These two outlive the still, since a file dialog may be open when the module takes over.
  const chooser = /** @type {HTMLInputElement} */ (still.querySelector("input[type=file]"));
  chooser.addEventListener("change", (event) => handOver(event, chooser));
  const camera = /** @type {HTMLInputElement} */ (still.querySelector("input[capture]"));
  camera.addEventListener("change", () =>
    replay(() => Object.assign(twins.get(camera) ?? document.createElement("input"), { files: camera.files }).dispatchEvent(new Event("change", { bubbles: true }))),
  );
  for (const control of still.querySelectorAll("button, input[type=checkbox]")) {
    control.addEventListener("click", () => replay(() => twins.get(control)?.click()));
  }

  document.body.append(still);
  return (give) => {
    // Found before any is clicked, which may change the language.
    for (const control of still.querySelectorAll(CONTROLS)) twins.set(control, twinOf(control));
    const focused = document.activeElement;
    shown.abort();
    otherTabs.close();
    still.remove();
    if (focused) twins.get(focused)?.focus({ preventScroll: true });
    announce(give);
  };
}
