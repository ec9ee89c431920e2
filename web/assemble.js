// Trunk's last step: turns its output into the site and the single file, each under its Content-Security-Policy.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { prerender } from "./prerender.js";

const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("Trunk runs this file; use scripts/build or scripts/dev.");
const isRelease = process.env.TRUNK_PROFILE === "release";

/** @type {(name: string) => Buffer} */
const source = (name) => readFileSync(new URL(name, import.meta.url));
/** @type {(name: string) => Buffer} */
const built = (name) => readFileSync(join(staging, name));
/** @type {(content: string | Buffer, encoding: "hex" | "base64") => string} */
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);
/** @type {(content: string | Buffer) => string} */
const integrity = (content) => `sha256-${digest(content, "base64")}`;

/**
 * Four bytes in five characters, a sixteenth shorter than base64. The first character counts the padding. The digits
 * run from `(`, with `~` in place of `<`, so that nothing in them can end an element.
 * @param {Buffer} bytes
 * @returns {string}
 */
function toBase85(bytes) {
  const padding = -bytes.length & 3;
  const words = Buffer.concat([bytes, Buffer.alloc(padding)]);
  const digits = Buffer.alloc((words.length / 4) * 5);
  for (let index = 0; index < words.length / 4; index++) {
    let word = words.readUInt32BE(index * 4);
    for (let place = 4; place >= 0; place--, word = Math.floor(word / 85)) digits[index * 5 + place] = (word % 85) + 40;
  }
  return padding + digits.toString("latin1").replaceAll("<", "~");
}

const template = built("index.html").toString();
const parts = {
  page: built("page_bg.wasm"),
  worker: built("worker_bg.wasm"),
  "worker-script": Buffer.from(`${built("worker.js")}\n${source("worker.js")}`),
};

/**
 * @param {Record<string, string> | null} addresses Of the parts, or none for the single file.
 * @param {string} head
 * @param {string} body
 * @param {string} tail What follows the script, which does not wait for it.
 * @returns {string}
 */
function page(addresses, head, body, tail = "") {
  const bindings = built("page.js");
  // A browser hashes the text after it has made every line end a line feed.
  const lines = `(() => {\nconst PARTS = ${JSON.stringify(addresses)};\n${bindings}\n${source("still.js")}\n${source("page.js")}})();`;
  const script = lines.replaceAll("\r\n", "\n");
  const styles = Array.from(template.matchAll(/<style[^>]*>(.*?)<\/style>/gs), (match) => match[1].replaceAll("\r\n", "\n"));
  const own = addresses ? "'self' " : "";
  const policy = [
    "default-src 'none'",
    `script-src '${integrity(script)}' 'wasm-unsafe-eval'`,
    `style-src ${styles.map((style) => `'${integrity(style)}'`).join(" ")}`,
    `img-src ${own}data: blob:`,
    `worker-src ${own}blob:`,
    addresses ? "connect-src 'self'; manifest-src 'self'" : "connect-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const icon = `<link rel="icon" href="data:image/svg+xml;base64,${source("icon.svg").toString("base64")}">`;
  return template
    .replace("%POLICY%", policy.join("; "))
    .replace("</head>", () => `${icon}${head}</head>`)
    .replace("</body>", () => `${body}<script>${script}</script>${tail}</body>`);
}

/** @type {Record<string, string | Buffer>} */
const files = {};
/** @type {Record<string, string>} */
const addresses = {};
/** @type {Record<string, string>} */
const embedded = {};
for (const [name, content] of Object.entries(parts)) {
  addresses[name] = `${name}-${digest(content, "hex").slice(0, 16)}.${name === "worker-script" ? "js" : "wasm"}`;
  files[addresses[name]] = content;
  const packed = toBase85(gzipSync(content, { level: isRelease ? 9 : 1 }));
  embedded[name] = `<script type="text/plain" id="part-${name}">${packed}</script>\n`;
}
for (const name of ["manifest.webmanifest", "icon.svg", "icon-192.png", "icon-512.png"]) files[name] = source(name);
const links = '<link rel="manifest" href="manifest.webmanifest"><link rel="apple-touch-icon" href="icon-192.png">';
const still = await prerender(built("page.js").toString(), parts.page);
files["index.html"] = page(addresses, links, `<template>${still}</template>`);
files["rozbor.html"] = page(null, "", embedded.page, embedded["worker-script"] + embedded.worker);

const hashes = Object.fromEntries(Object.entries(files).map(([name, content]) => [name, integrity(content)]));
const site = { version: digest(JSON.stringify(hashes), "hex").slice(0, 16), files: hashes };
files["service-worker.js"] = `const SITE = ${JSON.stringify(site)};\n${source("service-worker.js")}`;

for (const name of readdirSync(staging)) rmSync(join(staging, name), { recursive: true });
for (const [name, content] of Object.entries(files)) writeFileSync(join(staging, name), content);
