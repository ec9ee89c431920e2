import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { filing } from "./support/filings.js";
import {
  PHONE,
  SINGLE_FILE,
  chooseFiles,
  download,
  drawn,
  go,
  home,
  press,
  screenshots,
  shown,
  start,
  value,
  violations,
} from "./support/index.js";

const file = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
const balance = (title, [total, last]) => `${title}
Text;Běžné období;Minulé období
Aktiva celkem;${total};${last}
C. Oběžná aktiva;${total};${last}
Pasiva celkem;${total};${last}
A. Vlastní kapitál;${total - 20};${last - 20}
B.+C. Cizí zdroje;20;20
`;
const DOUBTFUL = `Text;Běžné období;Minulé období
Aktiva celkem;5400;4700
Stálá aktiva;2100;1900
Oběžná aktiva;3300;2800
Zásoby;900;800
<b>Kryptoměny</b>;400;300
Peněžní prostředky;2000;1700
Pasiva celkem;5400;4700
Vlastní kapitál;4300;3700
Krátkodobé závazky;1100;1000
`;

const accept = (page) => page.getByRole("button", { name: "Použít výkazy" });
const says = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();

async function isUsable(page, name) {
  assert.deepEqual(await violations(page), []);
  await screenshots(page, name);
  await page.setViewportSize(PHONE);
  assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= PHONE.width);
}

test("a missing unit and year are asked for, a row is reassigned, and the sums follow", async (t) => {
  const page = await start(t);
  await chooseFiles(page, [file("rozvaha.csv", DOUBTFUL)]);
  await says(page, ".review-end", "na 2 otázky");
  assert.ok(await accept(page).isDisabled());
  await page.getByLabel("Částky jsou").selectOption({ label: "v tisících" });
  await page.getByLabel("Rok", { exact: true }).fill("2023");
  await says(page, ".review-sums", "součty potvrzují 12");
  await says(page, ".review-doubtful strong", "<b>Kryptoměny</b>");
  await page.locator(".review-fold summary").first().click();
  await isUsable(page, "review-doubts");

  await page.locator(".review-doubtful select").selectOption({ label: "C.III. Krátkodobý finanční majetek" });
  await says(page, ".review-sums", "18 částek, součty potvrzují 18");
  // A row that raised no doubt can be changed too.
  await press(page, "C.I. Zásoby");
  await page.getByLabel("Položka pro řádek Zásoby").selectOption({ label: "Vynechat" });
  await says(page, ".review-sums", "součty potvrzují 12");
  await page.getByLabel("Položka pro řádek Zásoby").selectOption({ label: "C.I. Zásoby" });
  await accept(page).click();
  await shown(page, "overview");
  assert.equal(await value(page, "current_ratio", "2023"), 3);
});

test("two companies are asked about, a restatement is picked, and a bad file costs only itself", async (t) => {
  const page = await start(t);
  await chooseFiles(page, [
    file("2023.csv", balance("IČO: 12345678\nRozvaha k 31.12.2023 v tis. Kč", [100, 80])),
    file("sken.png", [0x89, 0x50, 0x4e, 0x47]),
    file("2022.csv", balance("IČO: 87654321\nRozvaha k 31.12.2022 v tis. Kč", [50, 40])),
  ]);
  await says(page, ".review-question", "87654321");
  await says(page, ".callout.error", "sken.png");
  await page.locator(".review-restated summary").click();
  await says(page, ".review-restated", "Aktiva 2022");
  await isUsable(page, "review-merging");
  await page.getByLabel("Ano, jde o jednu firmu").check();
  for (const choice of await page.locator(".review-restated select").all()) {
    await choice.selectOption({ label: "Dřívější výkaz" });
    await drawn(page);
  }
  await accept(page).click();
  await shown(page, "overview");
  await go(page, "indicators");
  assert.equal(await value(page, "debt_ratio", "2022"), 20 / 50);
});

test("PDF filings go straight to the overview in the single file, and a later one joins them", async (t) => {
  const page = await start(t, { url: SINGLE_FILE });
  await chooseFiles(page, [await filing(page.context(), 2021, { notes: 4 }), await filing(page.context(), 2019)]);
  await shown(page, "overview");
  await go(page, "statements");
  await chooseFiles(page, [await filing(page.context(), 2022)]);
  await page.getByText("Výkazy jsou přidány.").waitFor();
  await go(page, "indicators");
  assert.equal((await value(page, "current_ratio", "2022")).toFixed(2), "1.03");
  assert.ok((await value(page, "current_ratio", "2018")) > 0);
});

test("reading shows progress and is cancelled, and a reader that dies costs only its file", async (t) => {
  const page = await start(t);
  // The worker never gets the first job, and dies on the second.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      const name = message[0]?.Read?.name;
      if (name === "slow.csv") globalThis.held = true;
      else if (name === "fatal.csv") this.dispatchEvent(new ErrorEvent("error"));
      else post.call(this, message);
    };
  });
  const good = balance("Rozvaha k 31.12.2023 v tis. Kč", [100, 80]);
  await chooseFiles(page, [file("first.csv", good), file("slow.csv", good)]);
  await page.waitForFunction(() => globalThis.held);
  await says(page, ".review-progress", "slow.csv");
  assert.equal(await page.locator("progress").getAttribute("value"), "0.5");
  await screenshots(page, "review-reading");
  await press(page, "Zrušit");
  await page.locator(".start").waitFor();

  await chooseFiles(page, [file("fatal.csv", good), file("good.csv", good)]);
  await says(page, ".callout.error", "fatal.csv");
  await accept(page).click();
  await shown(page, "overview");
  assert.equal(await value(page, "debt_ratio", "2023"), 0.2);
});

function pdf(pages, content) {
  const stream = `<< /Filter /FlateDecode /Length ${content.length} >>\nstream\n${content.toString("latin1")}\nendstream`;
  const kids = Array.from({ length: pages }, (_, page) => `${page + 4} 0 R`);
  const objects = ["<< /Type /Catalog /Pages 2 0 R >>", `<< /Type /Pages /Kids [${kids.join(" ")}] /Count ${pages} >>`, stream];
  objects.push(...kids.map(() => "<< /Type /Page /Parent 2 0 R /Contents 3 0 R >>"));
  const body = objects.map((object, position) => `${position + 1} 0 obj\n${object}\nendobj\n`).join("");
  return Buffer.from(`%PDF-1.7\n${body}trailer\n<< /Root 1 0 R >>\n%%EOF\n`, "latin1");
}

test("each limit is refused by name, and typing is offered", async (t) => {
  const page = await start(t);
  const years = Array.from({ length: 61 }, (_, year) => `;${1960 + year}`).join("");
  const refusals = [
    [file("pages.pdf", pdf(1001, deflateSync(""))), /1\s000 str/],
    [file("inflating.pdf", pdf(1, deflateSync(Buffer.alloc(501e6, " ")))), /500 MB/],
    [file("wide.csv", "1;".repeat(2_000_001)), /2 miliony/],
    [file("deep.xml", "<a>".repeat(101)), /100/],
    [file("amount.csv", "tis. Kč;2023\nAktiva celkem;1000000000000000001\n"), /10¹⁸/],
    [file("periods.csv", `tis. Kč${years}\nAktiva celkem${";5".repeat(61)}\n`), /60/],
  ];
  await chooseFiles(page, refusals.map(([given]) => given));
  for (const [{ name }, cause] of refusals) {
    assert.match(await page.locator(".callout.error", { hasText: name }).textContent(), cause);
  }
  await isUsable(page, "review-refused");
  await press(page, "Zpět");

  await page.locator("input[type=file]").first().evaluate((input) => {
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array(100_000_001)], "large.pdf"));
    input.files = data.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await says(page, ".callout.error", "100 MB");
  await press(page, "Zadat výkazy ručně");
  await shown(page, "statements");
});

test("the template is downloaded, and is known when it comes back blank", async (t) => {
  const page = await start(t);
  const { name, buffer } = await download(page, () => press(page, "Stáhnout šablonu pro Excel"));
  assert.equal(name, "rozbor-sablona.xlsx");
  await chooseFiles(page, [file(name, buffer)]);
  await says(page, ".callout.error", "částky");
  await home(page);
});
