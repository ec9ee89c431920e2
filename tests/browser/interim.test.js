import assert from "node:assert/strict";
import { test } from "node:test";
import { openDocument } from "./support/editor.js";
import { SECTIONS, chooseFiles, go, project, result, shown, start, value } from "./support/index.js";
import { inspect } from "./support/results.js";

test("a half-year stands beside the years, with its twin and the last twelve months", async (t) => {
  const page = await start(t);
  await chooseFiles(page, ["samples/scan.pdf", "tests/browser/fixtures/half-year.tsv"].map(project));
  await shown(page, "overview");
  assert.equal(await value(page, "sales", "LTM 2026-06"), 68_342 + 35_000 - 32_500);
  assert.equal(await value(page, "eat", "2025-06"), 1150);
  assert.match(await page.locator(".running-year").innerText(), /za 6 měsíců do 2026-06 proti stejné části minulého roku vzrostly o 7,7/);
  await inspect(page, "interim");
  await result(page, "eat", "LTM 2026-06").click();
  await page.locator(".working").waitFor();
  await page.keyboard.press("Escape");
  for (const section of SECTIONS) {
    await go(page, section);
    assert.ok(!(await page.locator("main").innerText()).includes("⟦"), section);
    if (section === "structure") await inspect(page, "interim-structure");
  }
  const { periods } = await openDocument(page);
  assert.deepEqual(periods.map(({ end, months }) => `${end} ${months}`), ["2024-12-31 12", "2025-06-30 6", "2025-12-31 12", "2026-06-30 6"]);
});
