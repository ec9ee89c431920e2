"""How well and how fast `rozbor analyze` reads folders of scans. It fails if a target is missed."""

import argparse
import json
import re
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path

import tesseract
from PIL import Image
from process import Run, on_one_core
from score import Results, Score, by_amounts, by_claims, cells, decisions, table

LONG_REPORT = 40


@dataclass
class Outcome:
    files: list[Path]
    pages: int
    run: Run
    # Empty if the filing was refused.
    results: Results
    score: Score


def page_count(file: Path) -> int:
    if file.suffix != ".pdf":
        return int(getattr(Image.open(file), "n_frames", 1))
    about = subprocess.run(["pdfinfo", file], capture_output=True, text=True, check=True).stdout
    return int(re.findall(r"Pages: +(\d+)", about)[0])


def read(rozbor: Path, folder: Path, row: dict[str, str], amounts: list[dict[str, str]]) -> Outcome:
    files = [folder / name for name in row["files"].split()]
    run = on_one_core(rozbor, "analyze", "--lang", "en", *files)
    results = {} if run.status else json.loads(run.output)
    own = [amount for amount in amounts if amount["filing"] == row["what"]]
    score = by_amounts(results, own) if amounts else by_claims(results, row["must"])
    outcome = Outcome(files, sum(map(page_count, files)), run, results, score)
    verdict = f"refused: {run.errors.strip().replace(f'{folder}/', '').rpartition(chr(10))[2][:110]}"
    if results:
        verdict = f"{score.wrong_in_doubt} wrong in doubt, {len(score.silent)} without, {score.unread} unread, "
        verdict += f"{decisions(results)} decisions"
    cost = f"{outcome.pages:2} pages {run.seconds:5.1f} s {run.megabytes:3.0f} MB"
    print(f"  {files[0].name:30} {cost}  {score.right:3} of {len(score.printed):3} right, {verdict}", flush=True)
    for fault in score.silent[:2]:
        print(f"      {fault}")
    return outcome


def target(figure: str, wanted: str, is_met: bool) -> bool:
    print(f"{figure} (target {wanted}){'' if is_met else ': MISSED'}")
    return is_met


def summary(outcomes: list[Outcome], least_right: float) -> list[bool]:
    right, total = sum(o.score.right for o in outcomes), sum(len(o.score.printed) for o in outcomes)
    silent, peak = sum(len(o.score.silent) for o in outcomes), max(o.run.megabytes for o in outcomes)
    left = [decisions(o.results) for o in outcomes if o.results] or [0]
    refused = sum(not o.results for o in outcomes)
    short = [o for o in outcomes if o.pages < LONG_REPORT]
    pace = sum(o.run.seconds for o in short) / sum(o.pages for o in short)
    met = [
        target(f"right: {right} of {total}, {right / total:.2%}", f"{least_right:.1%}", right >= least_right * total),
        target(f"wrong without doubt: {silent}", "0", not silent),
        target(f"filings refused: {refused} of {len(outcomes)}", "0", not refused),
        target(f"decisions at the median: {statistics.median(left):g}", "0", not statistics.median(left)),
        target(f"decisions at most: {max(left)}", "5", max(left) <= 5),
        target(f"a page: {pace:.2f} s", "1 s", pace <= 1),
        target(f"peak memory: {peak:.0f} MB", "500 MB", peak <= 500),
    ]
    reports = [o.run.seconds for o in outcomes if o.pages >= LONG_REPORT]
    return met + [target(f"{LONG_REPORT} pages: {seconds:.1f} s", "20 s", seconds <= 20) for seconds in reports]


def against_tesseract(outcomes: list[Outcome], cache: Path, is_real: bool) -> bool:
    """For each filing, Tesseract has the better of its modes and the time of that one. Reports are left out."""
    outcomes = [outcome for outcome in outcomes if outcome.pages < LONG_REPORT]
    found, agreed, seconds = 0, 0, 0.0
    sure = [[int(c["amount"]) for c in cells(o.results).values() if not c.get("doubtful")] for o in outcomes if is_real]
    for index, outcome in enumerate(outcomes):
        ours = [amount for amount in sure[index] if amount] if is_real else []
        tries = []
        for mode in tesseract.MODES:
            texts, times = zip(*(tesseract.read(file, mode, cache) for file in outcome.files), strict=True)
            counts = [tesseract.amounts_found("\n".join(texts), amounts) for amounts in (outcome.score.printed, ours)]
            tries.append((counts[1], counts[0], sum(times)))
        best = max(tries)
        agreed, found, seconds = agreed + best[0], found + best[1], seconds + best[2]
    if is_real:
        print(
            f"Tesseract's text has {agreed} of the {sum(map(bool, (a for s in sure for a in s)))} amounts not in doubt"
        )
    right, total = sum(o.score.right for o in outcomes), sum(len(o.score.printed) for o in outcomes)
    own, pages = sum(o.run.seconds for o in outcomes), sum(o.pages for o in outcomes)
    figure = f"of {total} amounts, Tesseract has {found} at {seconds / pages:.2f} s a page"
    return target(f"{figure}, Rozbor {right} at {own / pages:.2f} s", "ahead", right >= found and own < seconds)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rozbor", type=Path)
    parser.add_argument("folders", type=Path, nargs="+", help="each with expected.tsv, and amounts.tsv if invented")
    parser.add_argument("--only", default="", help="the filings whose files have this in their names")
    parser.add_argument("--tesseract", type=Path, metavar="CACHE", help="compare, and keep its texts in this folder")
    options = parser.parse_args()
    met = []
    for folder in options.folders:
        if not folder.is_dir():
            print(f"{folder}: skipped, it is not there")
            continue
        print(f"{folder}:")
        amounts = table(folder / "amounts.tsv") if (folder / "amounts.tsv").exists() else []
        rows = [row for row in table(folder / "expected.tsv") if options.only in row["files"]]
        outcomes = [read(options.rozbor, folder, row, amounts) for row in rows]
        if any(outcome.pages < LONG_REPORT for outcome in outcomes):
            met += summary(outcomes, 0.99 if amounts else 0.999)
            met += [against_tesseract(outcomes, options.tesseract, not amounts)] if options.tesseract else []
    return 0 if all(met) else 1


if __name__ == "__main__":
    raise SystemExit(main())
