"""Sets a line of text from glyphs that are drawn once, which is many times quicker than drawing each line."""

import csv
from functools import cache
from itertools import pairwise
from pathlib import Path
from random import Random
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

Grey: TypeAlias = NDArray[np.uint8]
# Where a character begins and ends.
Span = tuple[float, float]

# Every font is drawn with capitals of this height, on a canvas with room for the neighbouring lines.
CAPITAL = 32
HEIGHT = 104
BASELINE = 68
SIDE = 56
FOLDERS = [Path("/usr/share/fonts"), Path("/usr/share/texmf/fonts"), Path("/usr/share/wine/fonts")]


class Font:
    def __init__(self, pattern: str) -> None:
        paths = sorted((path for folder in FOLDERS for path in folder.rglob(pattern)), reverse=True)
        if not paths:
            raise SystemExit(f"the font {pattern} is not installed")
        capital = -ImageFont.truetype(paths[0], 200).getbbox("H", anchor="ls")[1]
        self.face = ImageFont.truetype(paths[0], 200 * CAPITAL / capital, layout_engine=ImageFont.Layout.BASIC)
        self.glyphs: dict[str, tuple[Grey, int, int, float]] = {}
        self.missing = self.glyph("\uffff")[0]

    def glyph(self, character: str) -> tuple[Grey, int, int, float]:
        """Its ink, the ink's left and top from the pen, and the advance."""
        if character not in self.glyphs:
            left, top, right, bottom = map(int, self.face.getbbox(character, anchor="ls"))
            picture = Image.new("L", (right - left, bottom - top))
            ImageDraw.Draw(picture).text((-left, -top), character, 255, self.face, anchor="ls")
            self.glyphs[character] = np.asarray(picture), left, top, self.face.getlength(character)
        return self.glyphs[character]

    def can_set(self, text: str) -> bool:
        return not any(np.array_equal(self.glyph(sign)[0], self.missing) for sign in text if not sign.isascii())

    def line(self, text: str, random: Random) -> tuple[Grey, list[Span]]:
        """The text as ink on nothing, with uneven spacing."""
        tracking = random.gauss(0, 0.8) if random.random() < 0.9 else random.uniform(0, 4)
        space = self.glyph(" ")[3] * random.uniform(0.75, 1.3)
        wobble = random.choice([0.2, 0.5, 1.0])
        pen = float(SIDE)
        placed = []
        pens = []
        for character in text:
            pens.append(pen)
            if character in " \t":
                pen += space + tracking + (random.uniform(12, 50) if character == "\t" else 0)
                continue
            ink, left, top, advance = self.glyph(character)
            placed.append((ink, round(pen + left + random.uniform(-wobble, wobble)), BASELINE + top))
            pen += advance + tracking
        canvas = np.zeros((HEIGHT, int(pen) + SIDE + (0 if text else 80)), np.uint8)
        for ink, x, y in placed:
            place = canvas[y : y + ink.shape[0], x : x + ink.shape[1]]
            np.maximum(place, ink, out=place)
        return canvas, list(pairwise([*pens, pen]))


@cache
def catalogue(name: str) -> tuple[list[Font], list[float]]:
    """The fonts and their shares. A family lists its regular face first and its bold second."""
    fonts: list[Font] = []
    shares: list[float] = []
    with (Path(__file__).parent / name).open(encoding="utf-8") as text:
        for row in csv.DictReader(text, delimiter="\t"):
            files = row["files"].split()
            parts = [6, 4, 1, 0.6][: len(files)]
            fonts += map(Font, files)
            shares += [float(row["share"]) * part / sum(parts) for part in parts]
    return fonts, shares


def font_for(text: str, random: Random, among: str = "fonts.tsv") -> Font:
    while True:
        font = random.choices(*catalogue(among))[0]
        if font.can_set(text):
            return font
