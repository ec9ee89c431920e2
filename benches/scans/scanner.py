"""What a scanner or a phone makes of a sheet."""

from pathlib import Path
from random import Random
from typing import Any, TypeAlias

import cv2
import numpy as np
from filing import Scan
from numpy.typing import NDArray
from paper import Sheet
from PIL import Image, ImageChops

Picture: TypeAlias = NDArray[Any]


def stamp(sheet: Sheet, dpi: int, random: Random) -> None:
    """An auditor's stamp and a signature, across the amounts of the last rows."""
    mark = Sheet(sheet.family, dpi)
    shade = random.randint(70, 140)
    mark.box(10, 40, 160, 88, shade)
    mark.box(11.2, 41.2, 158.8, 86.8, 255)
    for number, text in enumerate(["AUDIT Vysočina s.r.o.", "oprávnění č. 9870", "ověřeno pro účely auditu"]):
        mark.text(85, 51 + 13 * number, text, 10, not number, "m", shade)
    turns = np.linspace(0, 22, 200)
    stroke = np.column_stack([30 + 5 * turns + 9 * np.cos(turns), 95 + 13 * np.sin(turns * random.uniform(0.8, 1.4))])
    mark.draw.line((stroke * mark.scale).ravel().tolist(), 60, round(0.6 * mark.scale))
    piece = mark.picture.crop((0, 0, round(180 * mark.scale), round(130 * mark.scale)))
    layer = Image.new("L", sheet.picture.size, 255)
    x, y = sheet.width - random.uniform(200, 330), min(sheet.y, sheet.height - 40) - random.uniform(70, 100)
    turned = piece.rotate(random.uniform(-14, 14), Image.Resampling.BILINEAR, fillcolor=255)
    layer.paste(turned, (round(x * sheet.scale), round(y * sheet.scale)))
    sheet.picture = ImageChops.multiply(sheet.picture, layer)


def wear(page: Picture, random: Random) -> None:
    height, width = page.shape
    for share in (0.365, 0.635):
        cv2.circle(page, (width // 28, int(height * share)), width // 70, (30,), -1)
    page[:, -random.randint(width // 200, width // 70) :] = 40
    fold, streak = int(height * random.uniform(0.3, 0.5)), int(width * random.uniform(0.3, 0.9))
    page[fold : fold + 2] *= 0.75
    page[:, streak] *= 0.55


def placed(page: Picture, scan: Scan, random: Random) -> Picture:
    """Askew on the glass, or on a desk and seen from aside."""
    height, width = page.shape
    corners = np.array([[0, 0], [width, 0], [width, height], [0, height]], np.float32)
    angle = np.radians(scan.skew * random.uniform(0.5, 1) * random.choice([-1, 1]))
    moved = (corners - corners[2] / 2) @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    room, ground = 1.0, 255
    if scan.perspective:
        moved[:2, 0] *= 1 - 2 * scan.perspective * random.uniform(0.4, 1)
        moved += np.array([[random.uniform(-0.4, 0.4) * scan.perspective * width for _ in "xy"] for _ in corners])
        room, ground = 1.16, random.randint(50, 150)
        # Paper never lies flat.
        x, y = np.meshgrid(np.arange(width, dtype=np.float32), np.arange(height, dtype=np.float32))
        bow = np.sin(x[:1] / width * 3.5 + random.uniform(0, 3)) * (height * scan.perspective * 0.03)
        page = cv2.remap(page, x, y + bow, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE)
    matrix = cv2.getPerspectiveTransform(corners, (moved + corners[2] / 2 * room).astype(np.float32))
    return cv2.warpPerspective(page, matrix, (round(width * room), round(height * room)), borderValue=(ground,))


def scanned(sheet: Sheet, scan: Scan, drawn_at: int, random: Random) -> Image.Image:
    page = np.asarray(sheet.picture, np.float32)
    if scan.show_through:
        page = page * (0.88 + 0.12 / 255 * cv2.blur(np.roll(page[:, ::-1], 17, 0), (5, 5)))
    if scan.worn:
        wear(page, random)
    for _ in range(scan.specks):
        centre = random.randrange(page.shape[1]), random.randrange(page.shape[0])
        cv2.circle(page, centre, random.choice([1, 1, 1, 2]), (random.randint(0, 120),), -1)
    scale = scan.dpi / drawn_at
    page = cv2.resize(placed(page, scan, random), None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    page = scan.ink + page * ((scan.paper - scan.ink) / 255)
    generator = np.random.default_rng(random.getrandbits(32))
    if scan.shadow:
        light = 1 - scan.shadow * generator.random((4, 3), np.float32)
        page *= cv2.resize(light, page.shape[::-1], interpolation=cv2.INTER_CUBIC)
    if scan.blur:
        page = cv2.GaussianBlur(page, (0, 0), scan.blur)
    if scan.noise:
        page += generator.standard_normal(page.shape, np.float32) * scan.noise
    if scan.bits == "dither":
        page = (page - 128) * 1.25 + 128
    picture = Image.fromarray(np.rot90(np.clip(page, 0, 255).astype(np.uint8), scan.turn // 90))
    if scan.bits == "threshold":
        picture = picture.point([255 * (shade > 150) for shade in range(256)])
    if scan.bits != "grey":
        return picture.convert("1")
    if scan.perspective:
        return Image.merge("RGB", [picture.point([round(v * tint) for v in range(256)]) for tint in (1, 0.96, 0.87)])
    return picture


def save(pages: list[Image.Image], scan: Scan, stem: Path) -> list[Path]:
    """A PDF or a TIFF of all the pages, or a picture of each."""
    path = stem.with_suffix("." + scan.format)
    one_bit = scan.bits != "grey"
    if scan.format == "pdf":
        quality = {} if one_bit else {"quality": scan.quality}
        pages[0].save(path, save_all=True, append_images=pages[1:], resolution=scan.dpi, **quality)
    elif scan.format == "tif":
        compression = "group4" if one_bit else "tiff_lzw"
        pages[0].save(path, save_all=True, append_images=pages[1:], compression=compression, dpi=(scan.dpi, scan.dpi))
    else:
        paths = [path.with_stem(f"{stem.name}-{number + 1}") for number in range(len(pages))]
        for page, each in zip(pages, paths, strict=True):
            page.save(each, quality=scan.quality, compress_level=3)
        return paths
    return [path]
