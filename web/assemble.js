// node web/assemble.js MODULES SITE [--quick]: turns the built modules into the site and the single file, each under its
// Content-Security-Policy.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { notices } from "./notices.js";
import { prerender } from "./prerender.js";

const [modules, folder, quick] = process.argv.slice(2);
if (!folder) throw new Error("The scripts run this file; use scripts/build or scripts/dev.");

/** @type {(name: string) => Buffer} */
const source = (name) => readFileSync(new URL(name, import.meta.url));
/** @type {(name: string) => Buffer} */
const built = (name) => readFileSync(join(modules, name));
/** @type {(content: string | Buffer, encoding: "hex" | "base64") => string} */
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);
/** @type {(content: string | Buffer) => string} */
const integrity = (content) => `sha256-${digest(content, "base64")}`;
const PACKER = fileURLToPath(new URL("../target/gzip/debug/rozbor-gzip", import.meta.url));
/** @type {(input: Buffer) => Buffer} */
const gzip = (input) => (quick ? gzipSync(input, { level: 1 }) : execFileSync(PACKER, { input, maxBuffer: Infinity }));

/**
 * Six bytes in seven characters, an eighth shorter than base64. The first character counts the padding. The digits are
 * the codes 12 to 127. Those that a browser would change, or that could end an element or a file, become 1 to 4.
 * @param {Buffer} bytes
 * @returns {string}
 */
function toBase116(bytes) {
  const codes = Array.from({ length: 116 }, (_, digit) => [13, 26, 27, 60].indexOf(digit + 12) + 1 || digit + 12);
  const padding = (6 - (bytes.length % 6)) % 6;
  const words = Buffer.concat([bytes, Buffer.alloc(padding)]);
  const digits = Buffer.alloc((words.length / 6) * 7);
  for (let index = 0; index < words.length / 6; index++) {
    let word = words.readUIntBE(index * 6, 6);
    for (let place = 6; place >= 0; place--, word = Math.floor(word / 116)) digits[index * 7 + place] = codes[word % 116];
  }
  return padding + digits.toString("latin1");
}

/**
 * Spells out `light-dark()`, which Safari lacks before 17.5.
 * @param {string} sheet
 * @returns {string}
 */
function inBothSchemes(sheet) {
  const pair = /light-dark\((#\w+), (#\w+)\)/g;
  const dark = (sheet.match(/^[^{}\n]+\{[^{}]*light-dark[^{}]*\}/gm) ?? []).join("\n").replace(pair, "$2");
  return sheet.replace(pair, "$1") + (dark && `@media screen and (prefers-color-scheme: dark) {\n${dark}\n}`);
}

const template = source("../index.html")
  .toString()
  .replaceAll(/<link rel="stylesheet" href="(.*?)">/g, (_, name) => `<style>${inBothSchemes(`${source(`../${name}`)}`)}</style>`);
/** @type {Record<string, string>} */
const ENDINGS = { "worker-script": "js", scan: "pdf", notices: "txt" };
const parts = {
  page: built("page_bg.wasm"),
  worker: built("worker_bg.wasm"),
  "worker-script": Buffer.from(`${built("worker.js")}\n${source("worker.js")}`),
  scan: source("../samples/scan.pdf"),
  notices: Buffer.from(notices("wasm32-unknown-unknown")),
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
  const guard = source("guard.js").toString().replaceAll("\r\n", "\n");
  const styles = Array.from(template.matchAll(/<style[^>]*>(.*?)<\/style>/gs), (match) => match[1].replaceAll("\r\n", "\n"));
  const own = addresses ? "'self' " : "";
  const policy = [
    "default-src 'none'",
    `script-src '${integrity(guard)}' '${integrity(script)}' 'wasm-unsafe-eval'`,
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
    .replace("</body>", () => `${body}<script>${guard}</script><script>${script}</script>${tail}</body>`);
}

/** @type {Record<string, string | Buffer>} */
const files = {};
/** @type {Record<string, string>} */
const addresses = {};
/** @type {Record<string, string>} */
const embedded = {};
for (const [name, content] of Object.entries(parts)) {
  addresses[name] = `${name}-${digest(content, "hex").slice(0, 16)}.${ENDINGS[name] ?? "wasm"}`;
  files[addresses[name]] = content;
  const packed = toBase116(gzip(content));
  embedded[name] = `<script type="text/plain" id="part-${name}">${packed}</script>\n`;
}
for (const name of ["manifest.webmanifest", "icon.svg", "icon-192.png", "icon-512.png"]) files[name] = source(name);
const links = '<link rel="manifest" href="manifest.webmanifest"><link rel="apple-touch-icon" href="icon-192.png">';
const still = await prerender(built("page.js").toString(), parts.page);
files["index.html"] = page(addresses, links, `<template>${still}</template>`);
files["rozbor.html"] = page(null, "", embedded.page, embedded["worker-script"] + embedded.worker + embedded.scan + embedded.notices);

const hashes = Object.fromEntries(Object.entries(files).map(([name, content]) => [name, integrity(content)]));
const site = { version: digest(JSON.stringify(hashes), "hex").slice(0, 16), files: hashes };
files["service-worker.js"] = `const SITE = ${JSON.stringify(site)};\n${source("service-worker.js")}`;

mkdirSync(folder, { recursive: true });
for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
