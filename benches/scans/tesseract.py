"""Debian's Tesseract on the same pages, scored in its favour: an amount counts wherever in its text it stands."""

import hashlib
import json
import re
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

from process import on_one_core

# `--psm 1` turns a page upright and finds its layout. `--psm 6` does neither, and reads some tables better.
MODES = ["1", "6"]


def read(file: Path, mode: str, cache: Path) -> tuple[str, float]:
    """The text and the seconds, without those of drawing a PDF's pages at 300 dpi."""
    kept = cache / f"{hashlib.sha256(file.read_bytes()).hexdigest()[:16]}-{mode}.json"
    if not kept.exists():
        with tempfile.TemporaryDirectory() as folder:
            pages = file
            if file.suffix == ".pdf":
                subprocess.run(["pdftoppm", "-r", "300", "-gray", file, f"{folder}/page"], check=True)
                pages = Path(folder, "list.txt")
                pages.write_text("".join(f"{page}\n" for page in sorted(Path(folder).glob("*.pgm"))))
            run = on_one_core("tesseract", pages, "-", "-l", "ces", "--psm", mode)
        if run.status:
            raise SystemExit(f"tesseract failed on {file}: {run.errors}")
        cache.mkdir(parents=True, exist_ok=True)
        kept.write_text(json.dumps([run.output, run.seconds]))
    text, seconds = json.loads(kept.read_text())
    return text, seconds


def numbers(text: str) -> Counter[int]:
    """Every number that the text could hold. A space parts both thousands and columns, so all ways to part it count."""
    found: Counter[int] = Counter()
    for start in re.finditer(r"(?<![\d.,])(?=([-–—(] ?)?(\d+(?:[ .,]\d{3}(?!\d))*))", text):
        groups = re.split(r"[ .,]", start[2])
        found.update(int("".join(groups[: end + 1])) * (-1 if start[1] else 1) for end in range(len(groups)))
    return found


def amounts_found(text: str, printed: list[int]) -> int:
    return (Counter(printed) & numbers(text)).total()
