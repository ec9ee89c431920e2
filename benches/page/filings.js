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
  /** @type {(files: object[], choosingMs?: number) => Promise<number[]>} */
  const read = (files, choosingMs) => medians(bench, (page) => timeReading(bench, page, files, { choosingMs }));

  const five = await Promise.all([2018, 2019, 2020, 2021, 2022].map((year) => print(year, 0)));
  const [[sudden], [chosen]] = [await read(five), await read(five, 2000)];
  yield { what: "five PDF filings handed over without warning, to the overview", measured: sudden, unit: "ms", target: 700 };
  yield { what: "the same after two seconds in the file dialog", measured: chosen, unit: "ms", target: 700 };
  const [short] = await read([await print(2022, 14)]);
  const [long, longestFrame] = await read([await print(2022, 194)]);
  yield { what: "a 200-page report, to the overview", measured: long, unit: "ms", target: 5000 };
  yield { what: "the longest gap between frames meanwhile", measured: longestFrame, unit: "ms", target: 200 };
  yield { what: "200 pages against 20", measured: long / short, unit: "×", target: 12 };
}
