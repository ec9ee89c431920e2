// A static server on localhost, for scripts/run and the browser tests: `node web/serve.js FOLDER [PORT]`.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".pdf": "application/pdf",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/**
 * @param {string} folder The site, which has no sub-folders.
 * @param {{ port?: number, path?: string }} [options] Port 0 is any free one.
 * @returns {Promise<{ server: import("node:http").Server, url: string }>}
 */
export async function serve(folder, { port = 0, path = "/" } = {}) {
  const server = createServer(async (request, response) => {
    const address = (request.url ?? "").replace(/\?.*/, "");
    const name = address.slice(path.length) || "index.html";
    const isFile = address.startsWith(path) && /^\w[\w.-]*$/.test(name);
    const content = isFile ? await readFile(join(folder, name)).catch(() => undefined) : undefined;
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(content ? 200 : 404, { "Content-Type": type, "Cache-Control": "no-cache" }).end(content);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { server, url: `http://127.0.0.1:${bound.port}${path}` };
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const [folder = "dist", port = "8080"] = process.argv.slice(2);
  const { url } = await serve(folder, { port: Number(port) }).catch(() => {
    console.error(`Port ${port} is not free, so another is used. Analyses saved under port ${port} will not show there.`);
    return serve(folder);
  });
  console.log(`Rozbor is running at ${url} (Ctrl+C stops it)`);
}
