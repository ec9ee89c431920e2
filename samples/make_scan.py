"""Makes `scan.pdf`, the invented filing that the start screen offers. Needs Pillow and the Liberation fonts."""

import csv
from pathlib import Path
from random import Random

from PIL import Image, ImageDraw, ImageFilter, ImageFont

HERE = Path(__file__).parent
Amounts = dict[str, tuple[int, int]]

# This year and the last, in thousands of crowns: a joinery whose stock grows faster than its sales.
ASSETS: Amounts = {
    "B.II.1.1.": (1850, 1850),
    "B.II.1.2.": (9420, 9865),
    "B.II.2.": (6238, 5174),
    "C.I.1.": (7946, 4310),
    "C.I.2.": (2715, 1688),
    "C.I.3.1.": (3382, 1954),
    "C.II.2.1.": (8127, 7493),
    "C.II.2.4.3.": (264, 318),
    "C.IV.1.": (57, 71),
    "C.IV.2.": (1093, 3406),
    "D.1.": (186, 172),
}
LIABILITIES: Amounts = {
    "A.I.1.": (2000, 2000),
    "A.IV.1.": (15208, 13344),
    "A.V.": (2317, 2464),
    "B.4.": (420, 380),
    "C.I.2.": (5600, 6400),
    "C.II.2.": (5300, 2900),
    "C.II.4.": (7915, 6482),
    "C.II.8.3.": (1064, 987),
    "C.II.8.4.": (593, 551),
    "C.II.8.5.": (861, 793),
}
INCOME: Amounts = {
    "I.": (68342, 62915),
    "A.2.": (35778, 31207),
    "A.3.": (8964, 8236),
    "B.": (-2455, -310),
    "D.1.": (14726, 13452),
    "D.2.1.": (4977, 4547),
    "D.2.2.": (318, 296),
    "E.1.1.": (1893, 1742),
    "III.3.": (241, 205),
    "F.3.": (112, 108),
    "F.4.": (40, 30),
    "F.5.": (467, 31),
    "J.2.": (734, 589),
    "K.": (96, 73),
    "L.1.": (616, 655),
}
EDGES = [110, 270, 1130, 1340, 1550]


def font(size: int = 25, name: str = "Regular") -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(f"LiberationSans-{name}.ttf", size)


def rows(form: str, statement: str, leaves: Amounts) -> list[tuple[dict[str, str], list[int]]]:
    """The lines that have an amount, subtotals included."""
    with (HERE.parent / "forms" / form).open(encoding="utf-8") as table:
        lines = [line for line in csv.DictReader(table, delimiter="\t") if line["statement"] == statement]

    def amount(line: dict[str, str], year: int) -> int:
        children = (int(child["sign"]) * amount(child, year) for child in lines if child["parent"] == line["id"])
        return leaves[line["id"]][year] if line["id"] in leaves else sum(children)

    amounts = [(line, [amount(line, 0), amount(line, 1)]) for line in lines]
    return [(line, own) for line, own in amounts if any(own)]


def page(title: str, heading: str, lines: list[tuple[dict[str, str], list[int]]]) -> Image.Image:
    sheet = Image.new("L", (1654, 2339), 255)
    pen = ImageDraw.Draw(sheet)
    pen.text((110, 120), title, font=font(44, "Bold"))
    pen.multiline_text((110, 185), "ke dni 31.12.2025\n(v celých tisících Kč)", font=font(), spacing=10)
    pen.multiline_text((1130, 130), "Vzorová truhlárna s.r.o.\nvymyšlená firma", font=font(), spacing=10)
    table = [(["Označ.", heading, "Běžné období", "Minulé období"], True)]
    for line, amounts in lines:
        cells = [line["code"], line["label_cs"], *(f"{amount:,}".replace(",", " ") for amount in amounts)]
        table.append((cells, line["code"].count(".") <= 1))
    for number, (cells, is_strong) in enumerate(table):
        top, own = 300 + 50 * number, font(23, "Bold" if is_strong else "Regular")
        for column, text in enumerate(cells):
            left, right = EDGES[column : column + 2]
            pen.rectangle((left, top, right, top + 50), outline=0, width=2)
            x, anchor = (left + 12, "lm") if column < 2 else (right - 14, "rm")
            pen.text((x, top + 26), text, font=own, anchor=anchor)
    return sheet


def scanned(sheet: Image.Image, random: Random) -> Image.Image:
    for _ in range(60):
        x, y = random.randrange(sheet.width), random.randrange(sheet.height)
        ImageDraw.Draw(sheet).ellipse((x, y, x + 2, y + 2), fill=0)
    turned = sheet.rotate(random.uniform(-1.2, 1.2), Image.Resampling.BICUBIC, fillcolor=255)
    return turned.filter(ImageFilter.GaussianBlur(0.6)).point(lambda shade: 255 * (shade > 150), "1")


def main() -> None:
    pages = [
        page("ROZVAHA", "AKTIVA", rows("balance-2018.tsv", "assets", ASSETS)),
        page("ROZVAHA", "PASIVA", rows("balance-2018.tsv", "liabilities", LIABILITIES)),
        page("VÝKAZ ZISKU A ZTRÁTY", "Text", rows("income-by-nature-2018.tsv", "income", INCOME)),
    ]
    random = Random(1)
    first, *rest = (scanned(sheet, random) for sheet in pages)
    first.save(HERE / "scan.pdf", resolution=200, save_all=True, append_images=rest)


if __name__ == "__main__":
    main()
