"""Compares what `rozbor analyze` gave with what is known to be right."""

import csv
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

Results = dict[str, Any]
# A statement, a line and a period.
Place = tuple[str, str, str]


@dataclass
class Score:
    right: int = 0
    wrong_in_doubt: int = 0
    unread: int = 0
    # Wrong without doubt, each described. An amount where none is printed is one too.
    silent: list[str] = field(default_factory=list)
    # What there was to read, as printed.
    printed: list[int] = field(default_factory=list)

    def judge(self, name: str, cell: Results, read: Decimal | None, truth: Decimal, printed: str) -> None:
        if printed:
            self.printed.append(int(printed))
        if read is None:
            self.unread += bool(printed)
        elif read == truth:
            self.right += bool(printed)
        elif cell.get("doubtful"):
            self.wrong_in_doubt += 1
        elif printed or read:
            self.silent.append(f"{name} is {read}, not {truth}")


def table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as text:
        return list(csv.DictReader(text, delimiter="\t", quoting=csv.QUOTE_NONE))


def cells(results: Results) -> dict[Place, Results]:
    return {
        (statement, line, period): cell
        for statement, lines in results.get("lines", {}).items()
        for line, periods in lines.items()
        for period, cell in periods.items()
        if cell.get("amount") is not None
    }


def by_amounts(results: Results, rows: list[dict[str, str]]) -> Score:
    """Every net amount other than zero, on its line, in its period and in its unit."""
    score, read = Score(), cells(results)
    truths = {(row["statement"], row["line"], row["period"]): row for row in rows}
    for place in truths | read:
        cell, truth = read.get(place, {}), truths.get(place, {"crowns": "0", "printed": ""})
        crowns = Decimal(cell["amount"]) * results["scale"] if cell else None
        score.judge(" ".join(place), cell, crowns, Decimal(truth["crowns"]), truth["printed"])
    return score


def by_claims(results: Results, must: str) -> Score:
    """For real filings, of which only some totals are known."""
    score = Score()
    for claim in (claim for claim in must.split() if "@" in claim):
        name, period, truth = claim.replace("@", "=").split("=")
        cell = results.get("values", {}).get(name, {}).get(period, {})
        read = None if cell.get("value") is None else Decimal(cell["value"])
        score.judge(f"{name} {period}", cell, read, Decimal(truth), truth)
    return score


def decisions(results: Results) -> int:
    """The doubts that the user must settle."""
    return int(results["decisions"])
