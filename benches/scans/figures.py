"""Invents a company's statements for two years, in which every sum holds."""

import csv
import re
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

FORMS = Path(__file__).parents[2] / "forms"
# The lines that nearly every company has, by how their labels begin, with their usual share of its size.
USUAL = {
    "Software": 0.004,
    "Pozemky": 0.03,
    "Stavby": 0.25,
    "Hmotné movité": 0.15,
    "Samostatné": 0.15,
    "Materiál": 0.08,
    "Výrobky": 0.04,
    "Zboží": 0.03,
    "Pohledávky z obchodních": 0.1,
    "Stát": 0.01,
    "Peněžní prostředky na": 0.07,
    "Účty v bankách": 0.07,
    "Peněžní prostředky v": 0.001,
    "Peníze": 0.001,
    "Náklady příštích": 0.003,
    "Základní kapitál": 0.05,
    "Závazky z obchodních": 0.07,
    "Závazky k úvěrovým": 0.06,
    "Závazky k zaměstnancům": 0.01,
    "Závazky ze sociálního": 0.006,
    "Tržby z prodeje výrobků": 1.0,
    "Tržby za prodej": 0.5,
    "Náklady vynaložené na prodané zboží": 0.3,
    "Spotřeba": 0.4,
    "Služby": 0.15,
    "Mzdové": 0.2,
    "Náklady na sociální": 0.07,
    "Úpravy hodnot dlouhodobého nehmotného a hmotného majetku - trv": 0.04,
    "Odpisy": 0.04,
    "Daně a": 0.002,
    "Ostatní nákladové úroky": 0.005,
    "Nákladové úroky": 0.005,
    "Ostatní finanční": 0.004,
    "Daň z příjmů splatná": 0.01,
    "Změna stavu": 0.01,
}
NEVER = ("Převod", "Pohledávky za upsaný", "Neuhrazená")


@dataclass
class Line:
    statement: str
    id: str
    code: str
    label: str
    parent: str
    sign: int
    allowed: str
    abridged: bool
    children: list["Line"] = field(default_factory=list)
    # This year's and last year's.
    amounts: list[int] = field(default_factory=lambda: [0, 0])
    adjustment: int = 0


Statement = dict[str, Line]


def form(name: str, statement: str) -> Statement:
    with (FORMS / f"{name}.tsv").open(encoding="utf-8") as text:
        rows = [row for row in csv.DictReader(text, delimiter="\t") if row["statement"] == statement]
    lines: Statement = {}
    for row in rows:
        # Accruals have two places on the form, and a company uses one.
        if name == "balance-2018" and row["id"].startswith("C.II.3." if statement == "assets" else "C.III."):
            continue
        place = row["parent"], int(row["sign"]), row["allowed"], "Z" in row["extents"]
        lines[row["id"]] = Line(statement, row["id"], row["code"], row["label_cs"], *place)
    for line in lines.values():
        if line.parent:
            lines[line.parent].children.append(line)
    return lines


def fill(lines: Statement, size: float, random: Random) -> None:
    for line in lines.values():
        share = next((share for start, share in USUAL.items() if line.label.startswith(start)), None)
        if line.children or line.label.startswith(NEVER) or (share is None and random.random() > 0.3):
            continue
        amount = size * (share * random.uniform(0.7, 1.3) if share else 10 ** random.uniform(-4.5, -1.8))
        for year in (0, 1):
            either = line.statement == "cash_flow" or "+/-" in line.label or line.label.startswith("Změna")
            negative = line.allowed == "-" or (either and random.random() < 0.5)
            if share or random.random() < 0.85:
                line.amounts[year] = round(amount * random.uniform(0.85, 1.15)) * (-1 if negative else 1)
        worn = line.id.startswith(("B.I.", "B.II.")) and not line.label.startswith(("Pozemky", "Posk", "Nedok"))
        if line.statement == "assets" and (worn or line.label.startswith("Pohledávky z obch")):
            line.adjustment = round(abs(line.amounts[0]) * random.uniform(0.05, 1.5 if worn else 0.1))


def add_up(line: Line) -> list[int]:
    if line.children:
        parts = [[child.sign * amount for amount in add_up(child)] for child in line.children]
        line.amounts = [sum(year) for year in zip(*parts, strict=True)]
        line.adjustment = sum(child.adjustment for child in line.children)
    return line.amounts


def leaf(lines: Statement, start: str) -> Line:
    return next(line for line in lines.values() if line.label.startswith(start) and not line.children)


def balance(total: Line, plug: Line, wanted: list[int]) -> None:
    plug.amounts = [own + goal - has for own, goal, has in zip(plug.amounts, wanted, add_up(total), strict=True)]
    add_up(total)


def invent(year: int, size: float, random: Random) -> dict[str, Statement]:
    """By statement. Years before 2016 have the old form, and no cash flow."""
    old = year < 2016
    assets, liabilities = (form("balance-2014" if old else "balance-2018", side) for side in ("assets", "liabilities"))
    income = form("income-by-nature-2012" if old else "income-by-nature-2018", "income")
    flow = form("cash-flow", "cash_flow")
    for lines in (assets, liabilities, income, flow):
        fill(lines, size, random)
    leaf(liabilities, "Výsledek hospodaření běžného").amounts = add_up(income["result"])
    total = liabilities["total_equity_and_liabilities"]
    retained = leaf(liabilities, "Nerozdělený")
    balance(total, retained, add_up(assets["total_assets"]))
    statements = {"assets": assets, "liabilities": liabilities, "income": income}
    if old:
        leaf(liabilities, "Neuhrazená").amounts = [min(amount, 0) for amount in retained.amounts]
        retained.amounts = [max(amount, 0) for amount in retained.amounts]
        add_up(total)
        terms = {"operating_result": 1, "financial_result": 1, "XIII.": 1, "R.": -1}
        income["result_before_tax"].amounts = [
            sum(income[id].amounts[y] * s for id, s in terms.items()) for y in (0, 1)
        ]
        return statements
    revenues = [line for line in income.values() if re.fullmatch(r"[IV]+\.", line.id)]
    income["net_turnover"].amounts = [sum(line.amounts[y] for line in revenues) for y in (0, 1)]
    cash = assets["C.IV."].amounts
    flow["Z."].amounts = income["result_before_tax"].amounts
    flow["A.1.1."].amounts = income["E.1.1."].amounts
    flow["P."].amounts = [cash[1], round(cash[1] * random.uniform(0.6, 1.3))]
    balance(flow["R."], flow["C.1."], cash)
    return statements | {"cash_flow": flow}
