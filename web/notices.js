// The licences of all that Rozbor carries. `node web/notices.js TARGET` prints those of the command line for a target.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const project = fileURLToPath(new URL("..", import.meta.url));
const NOTICE = /^(licen[cs]e|copying|copyright|notice|unlicense)([-_.].*)?$|[-_]licen[cs]e(\.txt|\.md)?$/i;
const RULE = `\n\n${"=".repeat(78)}\n`;

/** @type {(...options: string[]) => string} */
const cargo = (...options) => execFileSync("cargo", [...options, "--locked"], { cwd: project, encoding: "utf8", maxBuffer: 1e8 });

/**
 * A crate may hold fonts or tables under licences of their own.
 * @param {string} folder
 * @returns {string[]}
 */
function noticeFiles(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const found = entries.filter((entry) => entry.isFile() && NOTICE.test(entry.name) && !/\.(rs|py|sh|toml|yml)$/.test(entry.name));
  const paths = found.map((entry) => join(entry.parentPath, entry.name));
  return paths.filter((path) => !/^(tests|examples|benches)\W/.test(relative(folder, path))).sort();
}

/** @returns {string} */
function fonts() {
  const rows = readFileSync(join(project, "training/fonts.tsv"), "utf8").trim().split("\n").slice(1);
  const lines = rows.map((row) => row.split("\t")).map(([family, source, licence]) => `${family}: ${licence} (Debian's ${source})`);
  return `The recogniser of scans was trained on text set in these fonts. Rozbor carries none of their files.\n\n${lines.join("\n")}`;
}

/**
 * Each text stands once, under the crates that have it.
 * @param {string} target
 * @returns {string}
 */
export function notices(target) {
  const used = new Set(cargo("tree", "--target", target, "--edges", "normal", "--prefix", "none").match(/^\S+ v\S+/gm));
  /** @type {{ packages: { name: string, version: string, license: string, authors: string[], manifest_path: string, source: string | null }[] }} */
  const { packages } = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", target));
  const crates = packages.filter(({ name, version, source }) => source && used.has(`${name} v${version}`));
  /** @type {Map<string, { text: string, owners: Set<string> }>} */
  const texts = new Map();
  for (const { name, manifest_path } of crates) {
    const folder = dirname(manifest_path);
    for (const path of noticeFiles(folder)) {
      const text = readFileSync(path, "utf8").trim();
      const words = text.replace(/\s+/g, " ");
      const owner = dirname(path) === folder ? name : `${name} (${relative(folder, path)})`;
      texts.set(words, { text, owners: (texts.get(words)?.owners ?? new Set()).add(owner) });
    }
  }
  const credit = crates.map(({ name, version, license, authors }) => {
    const names = authors.map((author) => author.replace(/\s*<.*/, "")).join(", ");
    return `${name} ${version}: ${license}${names && ` (${names})`}`;
  });
  return [
    `Rozbor\n\n${readFileSync(join(project, "LICENSE"), "utf8").trim()}`,
    fonts(),
    `Rozbor is built with Rust's standard library (MIT OR Apache-2.0) and these crates.\n\n${credit.join("\n")}`,
    ...Array.from(texts.values(), ({ text, owners }) => `${[...owners].join(", ")}\n\n${text}`),
  ].join(RULE) + "\n";
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) process.stdout.write(notices(process.argv[2]));
