import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { constants, deflateRawSync } from "node:zlib";
import { dumpStorage, savedCompany, text, type } from "./support/editor.js";
import { SECTIONS, chooseFiles, go, project, shown, start } from "./support/index.js";

const bakery = () => JSON.parse(readFileSync(project("samples/bakery.rozbor.json")));
const years = (count) => Array.from({ length: count }, (_, index) => ({ ...bakery().periods.at(-1), end: `${2016 + index}-12-31` }));
const withAmount = (amount) => JSON.stringify(bakery()).replace(/"total_assets":"\d+"/, `"total_assets":"${amount}"`);
const file = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

/** A workbook whose one part unpacks to so many megabytes of spaces. */
function inflating(megabytes) {
  const megabyte = deflateRawSync(Buffer.alloc(1e6, " "), { finishFlush: constants.Z_FULL_FLUSH });
  const data = Buffer.concat([...Array(megabytes).fill(megabyte), deflateRawSync("")]);
  const name = Buffer.from("xl/workbook.xml");
  const fields = (...pairs) => Buffer.concat(pairs.map(([size, value]) => Buffer.from(Uint32Array.of(value).buffer, 0, size)));
  const entry = fields([2, 20], [2, 0], [2, 8], [4, 0], [4, 0], [4, data.length], [4, megabytes * 1e6], [2, name.length], [2, 0]);
  const local = Buffer.concat([Buffer.from("PK\x03\x04"), entry, name, data]);
  const directory = Buffer.concat([Buffer.from("PK\x01\x02\x14\0"), entry, Buffer.alloc(14), name]);
  const end = fields([4, 0], [2, 1], [2, 1], [4, directory.length], [4, local.length], [2, 0]);
  return Buffer.concat([local, directory, Buffer.from("PK\x05\x06"), end]);
}

// review.test.js tries the other limits of the readers.
test("input just past a limit is refused with the limit, and nothing is lost", async (t) => {
  const page = await start(t);
  await savedCompany(page);
  const before = await dumpStorage(page);
  const refused = [
    [file("inflating.xlsx", inflating(501)), /500 MB/],
    [file("long.tsv", "Aktiva\t2022\n" + "Zásoby\t1\n".repeat(20_001)), /20.000 řádků/],
    [file("periods.json", JSON.stringify({ ...bakery(), periods: years(61) })), /60 období/],
    [file("amount.json", withAmount("1000000000000000001")), /10¹⁸/],
  ];
  for (const [given, limit] of refused) {
    await chooseFiles(page, given);
    assert.match(await page.getByRole("alert").filter({ hasText: given.name }).textContent(), limit);
    await page.locator(".review button.primary").click();
  }

  // Made in the page, since the driver passes no file so large.
  await page.locator("input[type=file]").first().evaluate((input) => {
    const [transfer, opening] = [new DataTransfer(), '{"format":"rozbor-backup"'];
    transfer.items.add(new File([opening, new Uint8Array(100e6 + 1 - opening.length)], "backup.json"));
    Object.assign(input, { files: transfer.files }).dispatchEvent(new Event("change", { bubbles: true }));
  });
  await page.locator(".notice", { hasText: /backup.json.*100 MB/ }).getByRole("button").click();

  await type(page, "B.", 0, "1000000000000000001\n");
  assert.match(await page.locator(".cell-status").textContent(), /10¹⁸/);
  await page.keyboard.press("Escape");
  assert.equal(await text(page, "B.", 0), "100");
  assert.deepEqual(await dumpStorage(page), before);
});

const extremes = {
  "sixty periods": () => JSON.stringify({ ...bakery(), periods: years(60) }),
  "the largest and the smallest amounts": () => {
    const amounts = ["1000000000000000000", "-1000000000000000000", "0.000000000000000000000000001", "999999999999999999.99", "0"];
    let count = 0;
    return JSON.stringify(bakery()).replace(/:"-?\d{3,}"/g, () => `:"${amounts[count++ % amounts.length]}"`);
  },
  "no period": () => JSON.stringify({ ...bakery(), periods: [] }),
};

for (const [name, json] of Object.entries(extremes)) {
  test(`every section shows a company with ${name}`, async (t) => {
    const page = await start(t);
    await chooseFiles(page, file("a.json", json()));
    await shown(page, "overview");
    for (const section of SECTIONS) {
      await go(page, section);
      assert.doesNotMatch(await page.locator("main").innerHTML(), /⟦|NaN|Infinity/, section);
    }
  });
}
