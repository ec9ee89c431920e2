// Starts the worker's module, which arrives as the first message. The page sends jobs only once the module answers.

/** @type {(event: MessageEvent<{ module: WebAssembly.Module, rehearses: boolean }>) => void} */
const startModule = ({ data: { module, rehearses } }) => {
  Object.assign(globalThis, { rehearses });
  wasm_bindgen({ module_or_path: module }).catch(reportError);
};

addEventListener("message", startModule, { once: true });
