"""The pages of an annual report around its statements: prose, key figures and notes, which all resemble them."""

from collections.abc import Iterator
from random import Random

from figures import Statement
from filing import Filing
from paper import MARGIN, Sheet
from tables import COMPANY, spelt

SENTENCES = [
    "Společnost v roce {year} pokračovala ve výrobě přesných dílů pro tuzemské i zahraniční odběratele.",
    "Tržby z prodeje výrobků a služeb ovlivnila zakázka v hodnotě {amount} tis. Kč.",
    "Účetní závěrku tvoří rozvaha k 31. 12. {year}, výkaz zisku a ztráty a příloha.",
    "Dlouhodobý hmotný majetek se oceňuje pořizovací cenou a odpisuje se rovnoměrně po dobu použitelnosti.",
    "Pohledávky po lhůtě splatnosti činily k rozvahovému dni {amount} tis. Kč.",
    "Vedení očekává, že ceny materiálu a energie porostou i v příštím účetním období.",
    "Aktiva celkem ani vlastní kapitál nebyly dotčeny změnou účetních metod.",
    "Závazky k úvěrovým institucím jsou zajištěny zástavním právem k budovám do výše {amount} tis. Kč.",
    "Po rozvahovém dni nenastala žádná událost, která by měla významný vliv na výsledek hospodaření.",
    "Zásoby se účtují způsobem A a při výdeji se oceňují váženým průměrem.",
    "Na školení zaměstnanců a na ochranu životního prostředí bylo vynaloženo {amount} tis. Kč.",
]
OPENING = ["Úvodní slovo jednatele", "Zpráva o činnosti", "Zpráva o vztazích", "Zpráva nezávislého auditora"]
NOTES = {
    "Dlouhodobý majetek": ("assets", "B.II."),
    "Zásoby": ("assets", "C.I."),
    "Pohledávky": ("assets", "C.II.2."),
    "Vlastní kapitál": ("liabilities", "A."),
    "Krátkodobé závazky": ("liabilities", "C.II."),
    "Osobní náklady": ("income", "D."),
}
KEY_FIGURES = [("assets", "total_assets"), ("assets", "B."), ("assets", "C."), ("liabilities", "A.")]
KEY_FIGURES += [("liabilities", "B.+C."), ("income", "I."), ("income", "operating_result"), ("income", "result")]


def prose(sheet: Sheet, filing: Filing, until: float, random: Random) -> None:
    while sheet.y < until:
        sentences = random.sample(SENTENCES, random.randint(2, 5))
        amounts = [spelt(random.randint(100, 90000), filing.layout) for _ in sentences]
        filled = [text.format(year=filing.year, amount=amount) for text, amount in zip(sentences, amounts, strict=True)]
        sheet.paragraph(" ".join(filled), 10)


def table(sheet: Sheet, filing: Filing, heads: list[str], rows: list[tuple[str, list[int]]]) -> None:
    texts = [(label[:48], [spelt(amount, filing.layout) for amount in amounts]) for label, amounts in rows]
    for number, (label, cells) in enumerate([("v tis. Kč", heads), *texts]):
        sheet.text(MARGIN, sheet.y + 7, label, 8.5, not number)
        for place, cell in enumerate(reversed(cells)):
            sheet.text(sheet.width - MARGIN - 72 * place, sheet.y + 7, cell, 8.5, not number, "r")
        sheet.y += 15
        sheet.rule(MARGIN, sheet.y, sheet.width - MARGIN, sheet.y)
    sheet.y += 16


def note(sheet: Sheet, filing: Filing, statements: dict[str, Statement], random: Random) -> None:
    heading = random.choice(list(NOTES))
    statement, id = NOTES[heading]
    lines = [line for line in [*statements[statement][id].children, statements[statement][id]] if any(line.amounts)]
    sheet.paragraph(heading, 11, True)
    if statement == "income" or random.random() < 0.6:
        table(sheet, filing, [str(filing.year), str(filing.year - 1)], [(line.label, line.amounts) for line in lines])
        return
    moves = [(line.label, line.amounts[0], line.amounts[1]) for line in lines]
    rows = [(label, [old, max(new - old, 0), max(old - new, 0), new]) for label, new, old in moves]
    table(sheet, filing, ["Počáteční stav", "Přírůstky", "Úbytky", "Konečný stav"], rows)


def annual_report(
    sheets: list[Sheet], statements: dict[str, Statement], filing: Filing, dpi: int, random: Random
) -> Iterator[Sheet]:
    before = random.randint(filing.pages // 5, filing.pages // 2)
    for number in range(filing.pages - len(sheets)):
        if number == before:
            yield from sheets
        sheet = Sheet(filing.layout.font, dpi)
        if number == 0:
            sheet.text(sheet.width / 2, 300, f"VÝROČNÍ ZPRÁVA {filing.year}", 34, True, "m")
            sheet.text(sheet.width / 2, 360, COMPANY[0], 20, at="m")
        elif number == 2:
            sheet.paragraph("Vybrané ukazatele", 15, True)
            lines = [statements[statement][id] for statement, id in KEY_FIGURES]
            rows = [(line.label, [*line.amounts, round(line.amounts[1] * 0.93)]) for line in lines]
            table(sheet, filing, [str(filing.year - back) for back in range(3)], rows)
            prose(sheet, filing, 500, random)
        elif number < before:
            sheet.paragraph(OPENING[number * len(OPENING) // before], 15, True)
            prose(sheet, filing, random.uniform(450, 700), random)
        else:
            sheet.paragraph(f"Příloha v účetní závěrce k 31. 12. {filing.year}", 9)
            while sheet.y < 480:
                prose(sheet, filing, sheet.y + random.uniform(20, 160), random)
                if sheet.y < 560 and random.random() < 0.7:
                    note(sheet, filing, statements, random)
        yield sheet
