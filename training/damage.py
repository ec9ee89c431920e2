"""Prints a line, scans it badly and cuts it out, as the reader of pages would."""

from random import Random
from typing import Any, TypeAlias

import cv2
import numpy as np
from fonts import BASELINE, CAPITAL, SIDE, Font, Grey, Span, font_for
from numpy.typing import NDArray
from texts import printed

Picture: TypeAlias = NDArray[Any]
Box = tuple[int, int, int, int]

NOISE = np.random.default_rng(0).standard_normal((256, 4096), np.float32)
# Text is lost beyond this, so a thin font is never thresholded so hard that less of its ink is left.
LEAST_INK = 0.7


def noise(random: Random, like: Picture) -> Picture:
    height, width = like.shape
    y, x = random.randrange(NOISE.shape[0] - height), random.randrange(NOISE.shape[1] - width)
    return NOISE[y : y + height, x : x + width]


def margin(random: Random) -> int:
    usual = random.random() < 0.85
    return round(CAPITAL * (random.uniform(0.06, 0.34) if usual else random.uniform(-0.07, 0.6)))


def ink_box(canvas: Grey, random: Random) -> Box:
    """The ink, or as a cutter that knows the row would take it, the height of the row."""
    left, top, width, height = cv2.boundingRect(canvas)
    if not width:
        return SIDE, BASELINE - CAPITAL, SIDE + random.randint(4, 80), BASELINE
    bottom = top + height
    if height < CAPITAL * 0.9 and random.random() < 0.85:
        top, bottom = min(top, BASELINE - CAPITAL), max(bottom, BASELINE)
    if random.random() < 0.15:
        top, bottom = min(top, BASELINE - CAPITAL - 6), max(bottom, BASELINE + 8)
    return left, top, left + width, bottom


def rule(canvas: Grey, random: Random, start: int, across: slice, upright: bool) -> None:
    """A rule, whole or as the pieces that taking it out leaves."""
    band = (canvas.T if upright else canvas)[max(start, 0) : max(start + random.randint(1, 4), 0), across]
    shade = random.choice([255, random.randint(70, 255)])
    if random.random() < 0.45:
        band[:] = shade
        return
    at = random.randint(-10, 10)
    while at < band.shape[1]:
        length = random.randint(2, 14 if upright else 60)
        band[:, max(at, 0) : max(at + length, 0)] = shade
        at += length + random.randint(3, 30)


def clutter(canvas: Grey, random: Random, ink: Box, cut: Box) -> None:
    left, top, right, bottom = ink
    whole = slice(None)
    if random.random() < 0.09 and left - cut[0] > 6:
        rule(canvas, random, random.randint(cut[0] - 1, left - 7), whole, True)
    if random.random() < 0.14 and cut[2] - right > 3:
        rule(canvas, random, random.randint(right + 2, cut[2] - 1), whole, True)
    if random.random() < 0.08:
        rule(canvas, random, min(cut[1] + random.randint(-2, 3), BASELINE - CAPITAL - 5), whole, False)
    if random.random() < 0.12:
        rule(canvas, random, max(cut[3] - random.randint(0, 6), BASELINE + 1), whole, False)
    for below in (False, True):
        if random.random() < 0.06:
            text = printed(random)
            other = font_for(text, random).line(text, random)[0][:, random.randint(0, 40) :]
            shift = max(
                CAPITAL + 9, (cut[3] - BASELINE + CAPITAL if below else BASELINE - cut[1]) - random.randint(0, 5)
            )
            width = min(other.shape[1], canvas.shape[1])
            place = canvas[shift:, :width] if below else canvas[:-shift, :width]
            np.maximum(place, other[:-shift, :width] if below else other[shift:, :width], out=place)
    if random.random() < 0.18:
        for _ in range(random.randint(1, 2 + (right - left) // 60)):
            centre = random.randint(cut[0], cut[2]), random.randint(cut[1], cut[3])
            cv2.circle(canvas, centre, random.choice([0, 1, 1, 1, 2]), (random.randint(120, 255),), -1)
    if random.random() < 0.05:
        stamp = np.zeros_like(canvas)
        for _ in range(random.randint(1, 2)):
            x, y, radius = random.randint(left, right), random.randint(top, bottom), random.randint(60, 300)
            angle = random.uniform(0, 6.28)
            centre = int(x + radius * np.cos(angle)), int(y + radius * np.sin(angle))
            cv2.circle(stamp, centre, radius, (random.randint(70, 220),), random.randint(1, 3))
        np.maximum(canvas, stamp, out=canvas)


def weighted(canvas: Picture, random: Random) -> Picture:
    """Thinner or bolder print."""
    draw = random.random()
    if draw < 0.15:
        return cv2.dilate(canvas, np.ones((random.randint(1, 2), random.randint(2, 3)), np.uint8))
    if draw < 0.35:
        thin = cv2.erode(canvas, np.ones((random.randint(1, 2), 2), np.uint8))
        return cv2.addWeighted(thin, 0.75, canvas, 0.25, 0)
    return canvas


def sampled(canvas: Picture, random: Random, cut: Box, capital: float) -> Picture:
    """The cut, slightly turned and stretched, with capitals so many pixels high and ink from 0 to 1."""
    left, top, right, bottom = cut
    width, height = right - left, bottom - top
    slope = max(-4 / width, min(4 / width, random.gauss(0, 0.008)))
    shear = random.gauss(0, 0.025)
    matrix = np.array([[1, shear, left - shear * height / 2], [slope, 1, top - slope * width / 2]])
    piece = cv2.warpAffine(canvas, matrix, (width, height), flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)
    scale = capital / CAPITAL
    stretch = random.uniform(0.9, 1.1) if random.random() < 0.7 else random.uniform(0.72, 1.22)
    size = max(3, round(width * scale * stretch)), max(3, round(height * scale))
    return cv2.resize(piece, size, interpolation=cv2.INTER_AREA).astype(np.float32) / 255


def one_bit(ink: Picture, random: Random) -> Picture:
    rough = ink + noise(random, ink) * random.uniform(0, 0.09)
    threshold = random.uniform(0.28, 0.62)
    while threshold > 0.25 and np.count_nonzero(rough > threshold) < LEAST_INK * ink.sum():
        threshold -= 0.08
    black = rough > threshold
    if random.random() < 0.12:
        # A grey band comes out as dots.
        if random.random() < 0.5:
            black |= noise(random, ink) > random.uniform(1.3, 2.3)
        elif ink.shape[0] > 22:
            step = random.randint(3, 4)
            black[::step, ::step] = True
            black[step // 2 :: step, step // 2 :: step] |= random.random() < 0.5
    return black.astype(np.float32)


def scanned(ink: Picture, random: Random, capital: float) -> Picture:
    if random.random() < 0.7:
        widest = min(0.068 * capital, 1.6)
        ink = cv2.GaussianBlur(ink, (0, 0), random.uniform(0.25, widest), sigmaY=random.uniform(0.25, widest))
    if capital > 10.5 and random.random() < 0.42:
        ink = one_bit(ink, random)
        if random.random() < 0.6:
            # Straightening and drawing at another resolution make it grey again.
            ink = cv2.GaussianBlur(ink, (0, 0), random.uniform(0.3, 0.04 * capital))
    elif random.random() < 0.4:
        ink = ink ** random.uniform(0.65, 1.5)
    paper = 255 if random.random() < 0.5 else random.uniform(140, 255)
    contrast = paper * (1 if random.random() < 0.4 else random.uniform(0.45, 1))
    grey = paper - ink * contrast
    if random.random() < 0.08:
        # The edge of a band, or of a shadow.
        edge = random.randint(1, max(1, len(grey) // 7))
        grey[random.choice([slice(edge), slice(-edge, None)])] *= random.uniform(0.7, 1.25)
    if random.random() < 0.55:
        grey += noise(random, grey) * contrast * random.uniform(0, 0.03 if capital < 11 else 0.07)
    if random.random() < 0.2:
        # What stretching a page's contrast does to its light greys.
        grey = grey * (255 / paper * random.uniform(1, 1.15))
    picture: Picture | None = np.clip(grey, 0, 255).astype(np.uint8)
    if random.random() < 0.35:
        quality = random.randint(40 if capital < 11 else 18, 90)
        picture = cv2.imdecode(cv2.imencode(".jpg", picture, [cv2.IMWRITE_JPEG_QUALITY, quality])[1], 0)
    assert picture is not None
    return picture


def strip(text: str, font: Font, random: Random) -> tuple[Picture, list[Span]]:
    """Dark ink on light paper, as the recogniser is given it, and its characters' places in fractions of its width."""
    canvas, spans = font.line(text, random)
    canvas = weighted(canvas, random)
    ink = ink_box(canvas, random)
    sides = [margin(random) + (random.randint(0, 28) if random.random() < 0.2 else 0) for _ in range(2)]
    flat = 4 if ink[3] - ink[1] < 12 else 0
    top, bottom = max(0, ink[1] - margin(random) - flat), min(len(canvas), ink[3] + margin(random) + flat)
    cut = ink[0] - sides[0], top, ink[2] + sides[1], bottom
    clutter(canvas, random, ink, cut)
    # Print of 7 points has capitals of 7 pixels at 100 dpi, and print of 10 points 30 pixels at 300 dpi.
    capital = random.uniform(*random.choices([(6.3, 10.5), (10.5, 18), (18, 30)], [27, 45, 28])[0])
    spans = [((start - cut[0]) / (cut[2] - cut[0]), (end - cut[0]) / (cut[2] - cut[0])) for start, end in spans]
    return scanned(sampled(canvas, random, cut, capital), random, capital), spans
