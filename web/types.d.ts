// What web/assemble.js and wasm-bindgen put in front of the scripts in this folder.

declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module | ArrayBuffer }): Promise<unknown>;

/** The address of each part. The single file has none: it holds them in elements named so. */
declare const PARTS: Record<"page" | "worker" | "worker-script" | "scan" | "notices", string> | null;

/** The site's version, and the address and hash of every file in it. */
declare const SITE: { version: string; files: Record<string, string> };

/** Shows the still, if it is due, and gives the function that replaces it with the module's screen. */
type ShowStill = (program: Record<"prepare" | "start" | "prepareWorker", () => void>) => Promise<(() => void) | undefined>;
declare const showStill: ShowStill;
