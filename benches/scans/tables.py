"""Prints statements in a layout."""

from dataclasses import dataclass

from figures import Line, Statement
from filing import Filing, Layout
from paper import MARGIN, Sheet

COMPANY = ["Strojírny Lipnice, s.r.o.", "Nádražní 1287/14", "582 32 Lipnice", "IČ: 00000019"]
TITLES = {
    "assets": "Rozvaha",
    "liabilities": "Rozvaha",
    "income": "Výkaz zisku a ztráty",
    "cash_flow": "Přehled o peněžních tocích",
}
SIDES = {"assets": "AKTIVA", "liabilities": "PASIVA"}


@dataclass
class Column:
    role: str
    head: str
    width: float
    left: float = 0

    @property
    def right(self) -> float:
        return self.left + self.width


def is_printed(line: Line, layout: Layout) -> bool:
    return (line.abridged or not layout.abridged) and (layout.empty_rows or any(line.amounts))


def spelt(amount: int, layout: Layout) -> str:
    digits = f"{abs(amount):,}".replace(",", layout.thousands)
    return (layout.negative if amount < 0 else layout.positive).format(digits) if amount else layout.zero


def columns_of(statement: str, filing: Filing, left: float, right: float) -> list[Column]:
    layout, size = filing.layout, filing.layout.points
    words = ["Běžné účetní období", "Minulé účetní období"]
    if statement == "income":
        words = ["Skutečnost v účetním období běžném", "Skutečnost v účetním období minulém"]
    dated = "31.12.{}" if layout.heads == "dates" else "{}"
    now, before = words if layout.heads == "words" else [dated.format(filing.year - back) for back in (0, 1)]
    heads = {"net": now}
    if statement == "assets" and layout.gross:
        heads = {"gross": "Brutto", "adjustment": "Korekce", "net": "Netto"}
    width = size * layout.column * (1 if len(heads) > 1 or layout.side_by_side else 1.25)
    amounts = [Column(role, head, width) for role, head in heads.items()]
    amounts.insert(0 if layout.prior_first else len(amounts), Column("prior", before, width))
    label = Column("label", SIDES.get(statement, "TEXT"), 0)
    columns = [label] if layout.codes in ("joined", "none") else [Column("code", "Označ.", size * 6.2), label]
    if layout.row_digits:
        columns.insert(0 if layout.row_number_first else len(columns), Column("row", "Číslo řádku", size * 3.6))
    if layout.note_column:
        columns.append(Column("note", "Bod přílohy", size * 4.6))
    columns += amounts
    label.width = right - left - sum(column.width for column in columns)
    for column in columns:
        column.left, left = left, left + column.width
    return columns


class Table:
    """A statement, or the part of it that is on one sheet."""

    def __init__(self, sheet: Sheet, filing: Filing, statement: str, left: float, right: float) -> None:
        self.sheet, self.filing, self.layout, self.size = sheet, filing, filing.layout, filing.layout.points
        self.columns = columns_of(statement, filing, left, right)
        self.left, self.right = left, right
        self.rows = 0

    def across(self, y: float, weight: float = 0.3) -> None:
        if self.layout.rules == "typed":
            count = int((self.right - self.left) / self.sheet.length("-", self.size))
            self.sheet.text(self.left, y, "-" * count, self.size)
        elif self.layout.rules != "none":
            self.sheet.rule(self.left, y, self.right, y, self.layout.rule_shade, weight)

    def down(self, top: float, bottom: float, skipped: tuple[str, ...] = ()) -> None:
        inner = [] if self.layout.rules == "frame" else [c.left for c in self.columns[1:] if c.role not in skipped]
        for x in [self.left, *inner, self.right]:
            if self.layout.rules == "typed":
                self.sheet.text(x, (top + bottom) / 2, "|", self.size, at="m")
            elif self.layout.rules in ("grid", "columns", "frame"):
                self.sheet.rule(x, top, x, bottom, self.layout.rule_shade)

    def header(self) -> None:
        sheet, layout, size = self.sheet, self.layout, self.size * 0.92
        top, bottom, ink = sheet.y, sheet.y + size * 5.6, 255 if layout.dark_header else 0
        if layout.dark_header or layout.bands == "totals":
            sheet.box(self.left, top, self.right, bottom, 70 if layout.dark_header else layout.band_shade)
        spanned = [column for column in self.columns if column.head in ("Brutto", "Korekce", "Netto")]
        for index, column in enumerate(self.columns):
            lines = sheet.wrap(column.head, column.width - 2, size, True)
            middle = top + size * (3.2 if column in spanned else 2.3)
            flush = layout.heads != "words" and column.role in ("gross", "adjustment", "net", "prior")
            x, at = (column.right - layout.padding * size, "r") if flush else (column.left + column.width / 2, "m")
            for number, text in enumerate(lines):
                sheet.text(x, middle + (number - (len(lines) - 1) / 2) * size * 1.1, text, size, True, at, ink)
            if layout.row_digits and layout.heads == "words":
                mark = "abc"[index] if index < 3 else str(index - 2)
                sheet.text(x, bottom - size * 0.7, mark, size, at="m", ink=ink)
        if spanned:
            now = {"words": "Běžné účetní období", "dates": f"31.12.{self.filing.year}", "years": f"{self.filing.year}"}
            sheet.text(spanned[1].left + spanned[1].width / 2, top + size, now[layout.heads], size, True, "m", ink)
            if layout.rules == "grid":
                sheet.rule(spanned[0].left, top + size * 2, spanned[2].right, top + size * 2, layout.rule_shade)
        self.down(top, top + size * 2, ("adjustment", "net") if spanned else ())
        self.down(top + size * 2, bottom)
        if layout.rules != "totals":
            self.across(top, 0.8)
        self.across(bottom, 0.8)
        sheet.y = bottom + (size * 0.5 if layout.rules == "typed" else 0.9)

    def label(self, line: Line, numbers: dict[str, int], bold: bool) -> tuple[float, list[str]]:
        """Its left edge and its lines."""
        layout, column = self.layout, next(column for column in self.columns if column.role == "label")
        text = line.label.upper() if layout.capitals and bold else line.label
        if layout.codes == "joined":
            text = f"{line.code} {text}"
        if layout.formulas and line.children:
            first, last = line.children[0], line.children[-1]
            by_rows = f" (ř. {numbers[first.id]:02} až {numbers[last.id]:02})"
            text += by_rows if layout.row_digits else f" (součet {first.code} až {last.code})"
        left = column.left + self.size * (0.5 + (0.7 * max(line.code.count(".") - 1, 0) if layout.indent else 0))
        lines = self.sheet.wrap(text, column.right - left - self.size * 0.4, self.size, bold)
        return left, lines[:1] if layout.cut_labels else lines

    def code(self, line: Line, x: float, y: float, bold: bool) -> None:
        parts = [part + "." for part in line.code.split(".") if part] if line.code.endswith(".") else [line.code]
        if self.layout.codes == "spread" and "+" not in line.code:
            for place, part in zip((0, 1.3, 2.9, 4.1), [*parts[:3], "".join(parts[3:])], strict=False):
                self.sheet.text(x + place * self.size, y, part, self.size, bold)
        else:
            digits = "".join(part for part in parts if part[:1].isdigit())
            self.sheet.text(x, y, digits if self.layout.codes == "partial" and digits else line.code, self.size, bold)

    def row(self, line: Line, numbers: dict[str, int]) -> bool:
        """Whether there was room for it."""
        sheet, layout, size = self.sheet, self.layout, self.size
        bold = line.id != line.code or (line.code.count(".") <= 2 and bool(line.children))
        left, lines = self.label(line, numbers, bold)
        top, extra = sheet.y, (len(lines) - 1) * size * 1.15
        bottom, first = top + size * layout.leading + extra, top + size * layout.leading / 2
        if bottom > sheet.height - MARGIN - 14:
            return False
        if (layout.bands == "totals" and bold) or (layout.bands == "zebra" and self.rows % 2):
            sheet.box(self.left, top + 0.6, self.right, bottom, layout.band_shade)
        for number, text in enumerate(lines):
            sheet.text(left, first + number * size * 1.15, text, size, bold)
        amounts = {"gross": line.amounts[0] + line.adjustment, "adjustment": line.adjustment * layout.adjustment_sign}
        amounts |= {"net": line.amounts[0], "prior": line.amounts[1]}
        y = first + extra * layout.amounts_at
        for column in self.columns:
            if layout.bands == "column" and column.role == "net":
                sheet.box(column.left, top, column.right, bottom, layout.band_shade)
            if column.role in amounts:
                sheet.text(
                    column.right - layout.padding * size, y, spelt(amounts[column.role], layout), size, bold, "r"
                )
                if layout.rules == "totals" and bold:
                    sheet.rule(column.left + size, top, column.right, top, layout.rule_shade)
            elif column.role == "code":
                self.code(line, column.left + size * 0.4, y if layout.amounts_at < 1 else first, bold)
            elif column.role == "row":
                sheet.text(
                    column.left + column.width / 2, y, f"{numbers[line.id]:0{layout.row_digits}}", size, bold, "m"
                )
            elif column.role == "note" and bold and numbers[line.id] % 3:
                sheet.text(column.left + column.width / 2, y, f"4.{numbers[line.id] // 6 + 1}", size, at="m")
            elif column.role == "label" and layout.leaders:
                room = column.right - left - sheet.length(lines[-1], size, bold) - size
                sheet.text(column.right, first + extra, "." * int(room / sheet.length(".", size)), size, at="r")
        self.down(top, bottom)
        if layout.rules in ("grid", "rows"):
            self.across(bottom)
        sheet.y = bottom
        self.rows += 1
        return True

    def close(self) -> None:
        self.across(self.sheet.y + (self.size * 0.4 if self.layout.rules == "typed" else 0), 0.8)
        self.sheet.y += self.size * 2.5


def title(sheet: Sheet, filing: Filing, statement: str) -> None:
    layout, top = filing.layout, sheet.y
    extent = "ve zkráceném rozsahu" if layout.abridged else "v plném rozsahu"
    unit = "v Kč" if layout.crowns else "v celých tisících Kč" if layout.heads == "words" else "v tis. Kč"
    if layout.heads == "words":
        sheet.text(sheet.width / 2, top + 8, TITLES[statement].upper(), layout.points * 1.8, True, "m")
        for number, text in enumerate([extent, f"ke dni 31.12.{filing.year}", f"({unit})"]):
            sheet.text(sheet.width / 2, top + 26 + 12 * number, text, 9, at="m")
        for number, text in enumerate(["Název a sídlo účetní jednotky", *COMPANY]):
            sheet.text(sheet.width - MARGIN - 135, top + 22 + 10 * number, text, 7.5, number == 1)
        for number, text in enumerate(["Zpracováno v souladu", "s vyhláškou č. 500/2002 Sb."]):
            sheet.text(MARGIN, top + 22 + 9 * number, text, 6.5)
        sheet.y += 78
    else:
        sheet.paragraph(f"{COMPANY[0]}   {COMPANY[3]}", 9)
        sheet.paragraph(f"{TITLES[statement]} k 31. prosinci {filing.year}", layout.points * 1.6, True)
        sheet.paragraph(f"{extent} ({unit})", 8.5)


def print_statements(statements: dict[str, Statement], filing: Filing, dpi: int) -> list[Sheet]:
    layout = filing.layout
    sheets: list[Sheet] = []

    def new_sheet() -> Sheet:
        sheets.append(Sheet(layout.font, dpi, layout.landscape))
        return sheets[-1]

    top = 0.0
    for statement, lines in statements.items():
        beside = layout.side_by_side and statement == "liabilities"
        follows = layout.run_on and sheets and sheets[-1].y < sheets[-1].height - 260
        sheet = sheets[-1] if beside or follows else new_sheet()
        if statement != "liabilities":
            title(sheet, filing, statement)
        sheet.y = top = top if beside else sheet.y
        left, right = float(MARGIN), float(sheet.width - MARGIN)
        if layout.side_by_side and statement in SIDES:
            left, right = (sheet.width / 2 + 8, right) if beside else (left, sheet.width / 2 - 8)
        table = Table(sheet, filing, statement, left, right)
        table.header()
        start = len(statements["assets"]) + 1 if statement == "liabilities" else 1
        numbers = {id: number for number, id in enumerate(lines, start)}
        for line in lines.values():
            if is_printed(line, layout) and not table.row(line, numbers):
                table.close()
                table = Table(new_sheet(), filing, statement, left, right)
                if layout.repeat_header:
                    table.header()
                table.row(line, numbers)
        table.close()
    for number, sheet in enumerate(sheets, 1):
        sheet.text(MARGIN, sheet.height - 34, f"Sestaveno dne: 28.3.{filing.year + 1}", 7)
        sheet.text(sheet.width - MARGIN, sheet.height - 34, f"Strana {number} z {len(sheets)}", 7, at="r")
    return sheets
