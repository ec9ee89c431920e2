// @ts-check
import { filing } from "../../tests/browser/support/filings.js";
import { inNewProfile, medians, timeReading } from "./measure.js";

/**
 * @param {import("./measure.js").Bench} bench
 * @returns {import("./measure.js").Figures}
 */
export async function* filings(bench) {
  /** @type {(year: number, notes: number) => ReturnType<typeof filing>} */
  const print = (year, notes) => inNewProfile(bench, (page) => filing(page.context(), year, { notes }));
  /** @type {(files: object[]) => Promise<number[]>} */
  const read = (files) => medians(bench, (page) => timeReading(bench, page, files));

  const [five] = await read(await Promise.all([2018, 2019, 2020, 2021, 2022].map((year) => print(year, 0))));
  yield { what: "five PDF filings, to the overview", measured: five, unit: "ms", target: 700 };
  const [short] = await read([await print(2022, 14)]);
  const [long, longestFrame] = await read([await print(2022, 194)]);
  yield { what: "a 200-page report, to the overview", measured: long, unit: "ms", target: 5000 };
  yield { what: "the longest gap between frames meanwhile", measured: longestFrame, unit: "ms", target: 200 };
  yield { what: "200 pages against 20", measured: long / short, unit: "×", target: 12 };
}
