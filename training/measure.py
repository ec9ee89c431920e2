"""Measures the committed weights on damaged lines, and writes the samples that the tests compare Rust with."""

from collections.abc import Callable
from itertools import groupby
from random import Random

import texts
import torch
from damage import strip
from fonts import font_for
from net import Net, best_path
from PIL import Image
from torch import Tensor

SAMPLES = texts.ROOT / "tests/import/lines"
SAMPLE_TEXTS = [
    "1 085 284",
    "- 548 560",
    "-7 111",
    "(12.345)",
    "+96,200",
    "0",
    "-",
    "",
    "C.II.2.4.",
    "ke dni 31.12.2023",
    "(v celých tisících Kč)",
    "AKTIVA CELKEM (ř. 02 + 03)",
    "Náklady na sociální zabezpečení a zdravotní pojištění",
    "Dlhodobé pohľadávky súčet",
    "Žluťoučký kůň, s.r.o.",
]


def distance(a: str, b: str) -> int:
    row = list(range(len(b) + 1))
    for i, x in enumerate(a):
        above, row = row, [i + 1]
        for j, y in enumerate(b):
            row.append(min(above[j] + (x != y), above[j + 1] + 1, row[j] + 1))
    return row[-1]


def measure(net: Net, kind: Callable[[Random], str], fonts: str, count: int) -> str:
    """Spaces do not count."""
    random = Random(2)
    right = errors = characters = 0
    for _ in range(count):
        text = kind(random)
        read = best_path(net.frames(strip(text, font_for(text, random, fonts), random)[0])).replace(" ", "")
        printed = texts.as_read(text).replace(" ", "")
        right += read == printed
        errors += distance(read, printed)
        characters += len(printed)
    return f"{right / count:.1%} of {count} lines and {1 - errors / characters:.1%} of characters right"


def least_certain(frames: Tensor) -> float:
    """Of the best path's characters, spaces aside."""
    chances, classes = frames.exp().max(1)
    runs = groupby(zip(classes.tolist(), chances.tolist(), strict=True), lambda frame: frame[0])
    return float(min((max(chance for _, chance in run) for index, run in runs if index > 1), default=1))


def write_samples(net: Net) -> None:
    random = Random(3)
    SAMPLES.mkdir(exist_ok=True)
    rows = ["file\tprinted\tread\tleast certain\n"]
    for number, text in enumerate(SAMPLE_TEXTS):
        picture = strip(text, font_for(text, random, "unseen-fonts.tsv"), random)[0]
        Image.fromarray(picture).save(SAMPLES / f"{number:02}.pgm")
        frames = net.frames(picture)
        rows.append(f"{number:02}.pgm\t{text}\t{best_path(frames)}\t{least_certain(frames):.4f}\n")
    (SAMPLES / "samples.tsv").write_text("".join(rows), encoding="utf-8")


def main() -> None:
    torch.set_num_threads(1)
    net = Net()
    net.load(texts.RECOGNISER / "weights.bin")
    write_samples(net)
    for fonts in ("fonts.tsv", "unseen-fonts.tsv"):
        for kind, count in ((texts.amount, 2000), (texts.code, 500), (texts.label, 500), (texts.prose, 500)):
            print(f"{fonts}, {kind.__name__}: {measure(net, kind, fonts, count)}", flush=True)


if __name__ == "__main__":
    main()
