"""What there is to choose about an invented filing: how it is printed, and how it is scanned."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Layout:
    font: str
    points: float = 8
    # The height of a row, in sizes of the font.
    leading: float = 1.7
    # `totals` is a short rule over each total, and `typed` is made of hyphens and bars.
    rules: Literal["grid", "rows", "columns", "frame", "totals", "typed", "none"] = "grid"
    rule_shade: int = 0
    bands: Literal["totals", "zebra", "column", "none"] = "none"
    band_shade: int = 215
    dark_header: bool = False
    # `partial` leaves out what the row above says, and `spread` gives each part its own column.
    codes: Literal["full", "partial", "spread", "joined", "none"] = "full"
    row_digits: int = 0
    row_number_first: bool = False
    gross: bool = True
    adjustment_sign: int = 1
    heads: Literal["words", "dates", "years"] = "words"
    prior_first: bool = False
    note_column: bool = False
    zero: str = "0"
    empty_rows: bool = False
    thousands: str = " "
    negative: str = "-{}"
    positive: str = "{}"
    crowns: bool = False
    formulas: bool = False
    indent: bool = False
    leaders: bool = False
    cut_labels: bool = False
    capitals: bool = False
    # Which line of a wrapped label the amounts stand on, from 0 for the first to 1 for the last.
    amounts_at: float = 0.5
    # The space to the right of an amount and the width of its column, in sizes of the font.
    padding: float = 0.4
    column: float = 6.8
    landscape: bool = False
    side_by_side: bool = False
    repeat_header: bool = True
    run_on: bool = False
    abridged: bool = False
    cash_flow: bool = False


@dataclass(frozen=True)
class Scan:
    format: Literal["pdf", "jpg", "png", "tif"] = "pdf"
    dpi: int = 200
    # In degrees, at most; each page has its own.
    skew: float = 0.4
    turn: int = 0
    # How far a photo's corners stray, as a share of the page. 0 is a scanner.
    perspective: float = 0
    shadow: float = 0
    blur: float = 0.5
    noise: float = 3
    ink: int = 20
    paper: int = 250
    bits: Literal["grey", "threshold", "dither"] = "grey"
    quality: int = 70
    stamp: bool = False
    specks: int = 0
    # Punched holes, a dark edge, a fold and a streak from dirt on the glass.
    worn: bool = False
    show_through: bool = False


@dataclass(frozen=True)
class Filing:
    name: str
    layout: Layout
    scan: Scan
    year: int = 2023
    # The length of the annual report around the statements, if there is one.
    pages: int = 0
