"""Writes a set of invented scans with their right amounts: make.py SET FOLDER."""

import importlib
import sys
from pathlib import Path
from random import Random

import cv2
from annual import annual_report
from figures import Statement, invent
from filing import Filing
from scanner import save, scanned, stamp
from tables import is_printed, print_statements


def write_scans(filing: Filing, statements: dict[str, Statement], folder: Path, random: Random) -> list[Path]:
    # Finer than the scan, so that no glyph is fitted to its pixels.
    dpi = max(round(filing.scan.dpi * 1.25), 240)
    sheets = print_statements(statements, filing, dpi)
    for sheet in sheets if filing.scan.stamp else []:
        stamp(sheet, dpi, random)
    pages = annual_report(sheets, statements, filing, dpi, random) if filing.pages else sheets
    return save([scanned(sheet, filing.scan, dpi, random) for sheet in pages], filing.scan, folder / filing.name)


def make(filings: list[Filing], folder: Path) -> None:
    """`expected.tsv` has a row for each filing, and `amounts.tsv` one for each net amount, in crowns."""
    folder.mkdir(parents=True, exist_ok=True)
    expected = ["files\toptions\tmust\tmay_flag\twhat"]
    amounts = ["filing\tstatement\tline\tperiod\tcrowns\tprinted"]
    for filing in filings:
        random, layout = Random(filing.name), filing.layout
        scale = 1 if layout.crowns else 1000
        statements = invent(filing.year, 10 ** random.uniform(*((6.8, 8) if layout.crowns else (4.3, 6.3))), random)
        if not layout.cash_flow:
            statements.pop("cash_flow", None)
        files = " ".join(path.name for path in write_scans(filing, statements, folder, random))
        must = f"periods={filing.year - 1},{filing.year} scale={scale}"
        keys = {
            "total_assets": ("assets", "total_assets"),
            "equity": ("liabilities", "A."),
            "eat": ("income", "result"),
        }
        for back in (0, 1):
            period = filing.year - back
            must += "".join(f" {key}@{period}={statements[s][id].amounts[back]}" for key, (s, id) in keys.items())
            for line in (line for lines in statements.values() for line in lines.values() if line.amounts[back]):
                printed = line.amounts[back] if is_printed(line, layout) else ""
                cells = [filing.name, line.statement, line.id, period, line.amounts[back] * scale, printed]
                amounts.append("\t".join(map(str, cells)))
        expected.append(f"{files}\t\t{must}\tno\t{filing.name}")
    for name, rows in (("amounts.tsv", amounts), ("expected.tsv", expected)):
        (folder / name).write_text("\n".join(rows) + "\n", encoding="utf-8")


if __name__ == "__main__":
    cv2.setNumThreads(1)
    make(importlib.import_module(sys.argv[1]).FILINGS, Path(sys.argv[2]))
