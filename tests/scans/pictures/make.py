"""Makes the scans beside it from `firm.tsv`. Needs Pillow and the Liberation fonts."""

from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont

HERE = Path(__file__).parent
ROWS = [line.split("\t") for line in (HERE / "firm.tsv").read_text(encoding="utf-8").splitlines()]
ASSETS, LIABILITIES, INCOME = ROWS[2:8], ROWS[10:17], ROWS[19:]
WIDTH, PITCH = 1000, 34
EDGES = [40, 130, 640, 800, 960]
PROSE = "Vedení společnosti děkuje všem zaměstnancům i odběratelům za spolupráci v uplynulém roce a těší se na další."


def font(size: int = 20, name: str = "Sans-Regular") -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(f"Liberation{name}.ttf", size)


def table(title: str, rows: list[list[str]], ruled: bool = True, band: int = 205) -> Image.Image:
    """Without a title it has no header either, as a page that continues another."""
    top = 150 if title else 30
    page = Image.new("L", (WIDTH, top + PITCH * len(rows) + 30), 255)
    pen = ImageDraw.Draw(page)
    if title:
        pen.text((40, 20), f"{title} ke dni 31.12.2024", font=font(28, "Sans-Bold"))
        pen.text((40, 56), "(v celých tisících Kč)", font=font())
        for x, word in [(720, "Běžné"), (880, "Minulé")]:
            pen.multiline_text((x, top - 28), f"{word}\nobdobí", font=font(), anchor="mm", align="center")
    for number, (code, label, *amounts) in enumerate(rows):
        y, is_total = top + PITCH * number, code in ("", "*", "**", "***")
        pen.rectangle((40, y, 960, y + PITCH), fill=band if is_total else 255, outline=0 if ruled else None, width=2)
        ink = 255 if is_total and band < 100 else 0
        cells = [(48, code, "lm"), (138, label, "lm"), (792, amounts[0], "rm"), (952, amounts[1], "rm")]
        for x, text, anchor in cells:
            pen.text((x, y + PITCH / 2), text, font=font(), fill=ink, anchor=anchor)
        for x in EDGES if ruled else []:
            pen.line((x, y, x, y + PITCH), width=2)
    return page


def typed(title: str, rows: list[list[str]]) -> Image.Image:
    """As a line printer sets it: the rows numbered and far apart, and a `|` on each for a rule."""
    page = table(title, []).crop((0, 0, WIDTH, 150))
    body = Image.new("L", (WIDTH, 44 * len(rows) + 30), 255)
    pen, mono = ImageDraw.Draw(body), font(19, "Mono-Regular")
    for number, (code, label, *amounts) in enumerate(rows):
        cells = [(22, f"{number + 1:02}", "lm"), (66, code, "lm"), (140, label, "lm")]
        bars = [(x, "|", "mm") for x in [12, 58, 130, 680, 804, 964]]
        for x, text, anchor in [*cells, (792, amounts[0], "rm"), (952, amounts[1], "rm"), *bars]:
            pen.text((x, 22 + 44 * number), text, font=mono, anchor=anchor)
    return stacked(page, body)


def stacked(*parts: Image.Image) -> Image.Image:
    page = Image.new("L", (WIDTH, sum(part.height for part in parts)))
    for number, part in enumerate(parts):
        page.paste(part, (0, sum(above.height for above in parts[:number])))
    return page


def skewed(page: Image.Image, degrees: float) -> Image.Image:
    return page.rotate(degrees, Image.Resampling.BICUBIC, expand=True, fillcolor=255)


def prose() -> Image.Image:
    page = Image.new("L", (WIDTH, 400), 255)
    for line in range(8):
        ImageDraw.Draw(page).text((40, 40 + 36 * line), PROSE, font=font(19, "Serif-Regular"))
    return page


def photo(page: Image.Image, name: str) -> None:
    """In perspective on a desk, in a shadow, and stored sideways as a phone does."""
    size = (1300, page.height + 350)
    view = (1.0, 0.13, -170, -0.06, 1.05, -70, 0.00004, 0.00016)
    taken = page.transform(size, Image.Transform.PERSPECTIVE, view, Image.Resampling.BICUBIC, fillcolor=80)
    light = Image.linear_gradient("L").rotate(90).resize(size).point(lambda shade: 130 + shade * 0.45)
    exif = Image.Exif()
    exif[0x112] = 6
    taken = ImageChops.multiply(taken, light).filter(ImageFilter.GaussianBlur(0.8)).rotate(90, expand=True)
    taken.convert("RGB").save(HERE / name, quality=45, exif=exif)


def codecs(page: Image.Image) -> None:
    """One small piece in each way of storing it. They are the fuzzer's seeds too."""
    piece = page.crop((36, 16, 132, 48)).point(lambda shade: 255 * (shade > 128))
    folder = HERE / "codecs"
    folder.mkdir(exist_ok=True)
    for mode in ["1", "L", "LA", "P", "RGBA"]:
        piece.convert(mode).save(folder / f"{mode.lower()}.png")
    for mode in ["L", "RGB", "CMYK"]:
        piece.convert(mode).save(folder / f"{mode.lower()}.jpg", quality=80, progressive=mode == "RGB")
    tiffs = [("1", "group3"), ("1", "group4"), ("1", "tiff_ccitt"), ("1", "packbits"), ("L", "tiff_lzw")]
    for mode, compression in [*tiffs, ("RGB", "tiff_adobe_deflate"), ("CMYK", "tiff_lzw"), ("YCbCr", "jpeg")]:
        name = f"{mode.lower()}-{compression.split('_')[-1]}.tif"
        piece.convert(mode).save(folder / name, compression=compression, strip_size=1500)


def main() -> None:
    pages = [table("Rozvaha", ASSETS), table("Rozvaha", LIABILITIES), table("Výkaz zisku a ztráty", INCOME)]
    skewed(stacked(*pages), 2).quantize(8).save(HERE / "skewed.png")

    titles = [("Rozvaha", ASSETS), ("Rozvaha", LIABILITIES), ("Výkaz zisku a ztráty", INCOME)]
    screen = stacked(*(table(title, rows, ruled=False, band=60) for title, rows in titles)).reduce(2)
    ImageChops.invert(screen).save(HERE / "dark-screen.png")

    skewed(stacked(*(typed(title, rows) for title, rows in titles)), 1).quantize(4).save(HERE / "typed.png")

    turned = [skewed(page.resize((1500, page.height * 3 // 2)), turn) for page, turn in zip(pages, [181, 89, -1])]
    for name, compression in [("fax-3.tif", "group3"), ("fax-4.tif", "group4")]:
        first, *rest = (page.point(lambda shade: 255 * (shade > 128), "1") for page in turned)
        first.save(HERE / name, compression=compression, save_all=True, append_images=rest)
    skewed(stacked(*pages), -1).convert("1").save(HERE / "dithered.tif", compression="tiff_lzw")

    photo(table("", INCOME[4:]), "photo-1.jpg")
    photo(stacked(*pages[:2]), "photo-2.jpg")
    photo(table("Výkaz zisku a ztráty", INCOME[:4]), "photo-3.jpg")

    report = [page.resize((1500, page.height * 3 // 2)) for page in [prose(), prose(), *pages, prose()]]
    first, *rest = (skewed(page, 0.7).point(lambda shade: 255 * (shade > 128), "1") for page in report)
    first.save(HERE / "report.pdf", resolution=200, save_all=True, append_images=rest)

    stacked(*pages).reduce(5).save(HERE / "coarse.png")
    stacked(*pages).filter(ImageFilter.GaussianBlur(4.5)).save(HERE / "blurred.jpg", quality=30)
    prose().quantize(4).save(HERE / "prose.png")
    codecs(pages[0])


if __name__ == "__main__":
    main()
