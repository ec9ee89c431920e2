"""Sheets of A4 to write on, measured in points."""

from functools import cache
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

FOLDERS = [Path("/usr/share/fonts"), Path("/usr/share/texmf/fonts"), Path("/usr/share/wine/fonts")]
MARGIN = 42


@cache
def font_files() -> dict[str, list[Path]]:
    """The regular and the bold face of each family of `training/`, by its name without the remark in brackets."""
    installed = {path.name: path for folder in FOLDERS for path in sorted(folder.rglob("*.[ot]tf"))}
    tables = sorted((Path(__file__).parents[2] / "training").glob("*fonts.tsv"))
    rows = [row.split("\t") for table in tables for row in table.read_text(encoding="utf-8").splitlines()[1:]]
    return {row[0].split(" (")[0]: [installed[name] for name in row[4].split() if name in installed] for row in rows}


@cache
def face(family: str, bold: bool, pixels: float) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_files()[family][bold], pixels, layout_engine=ImageFont.Layout.BASIC)


class Sheet:
    def __init__(self, family: str, dpi: int, landscape: bool = False) -> None:
        self.family = family
        self.width, self.height = (842, 595) if landscape else (595, 842)
        self.scale = dpi / 72
        self.picture = Image.new("L", (round(self.width * self.scale), round(self.height * self.scale)), 255)
        self.draw = ImageDraw.Draw(self.picture)
        # How far down it has been written on.
        self.y: float = MARGIN

    def length(self, text: str, size: float, bold: bool = False) -> float:
        return float(face(self.family, bold, size * self.scale).getlength(text)) / self.scale

    def text(self, x: float, y: float, text: str, size: float, bold: bool = False, at: str = "l", ink: int = 0) -> None:
        """`y` is the middle of the line, and `at` says whether `x` is its left, middle or right."""
        font = face(self.family, bold, size * self.scale)
        self.draw.text((x * self.scale, y * self.scale), text, ink, font, anchor=at + "m")

    def box(self, left: float, top: float, right: float, bottom: float, shade: int) -> None:
        self.draw.rectangle([round(edge * self.scale) for edge in (left, top, right, bottom)], shade)

    def rule(self, left: float, top: float, right: float, bottom: float, shade: int = 0, weight: float = 0.3) -> None:
        self.box(left, top, right + weight, bottom + weight, shade)

    def wrap(self, text: str, width: float, size: float, bold: bool = False) -> list[str]:
        lines: list[str] = []
        for word in text.split():
            if lines and self.length(f"{lines[-1]} {word}", size, bold) <= width:
                lines[-1] += " " + word
            else:
                lines.append(word)
        return lines

    def paragraph(self, text: str, size: float, bold: bool = False) -> None:
        for line in self.wrap(text, self.width - 2 * MARGIN, size, bold):
            self.text(MARGIN, self.y + size * 0.7, line, size, bold)
            self.y += size * 1.35
        self.y += size * 0.7
