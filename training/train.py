"""Trains the recogniser on lines that are made as they are needed: train.py WEIGHTS [STEPS]."""

import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

import cv2
import numpy as np
import torch
from damage import strip
from fonts import font_for
from net import FRAMES, HEIGHT, MARGIN, STEP, Net, best_path, prepared
from texts import ALPHABET, READ_AS, as_read, printed
from torch import Tensor

STEPS = 10750
# By the share of the steps done: the share of the full learning rate, and the weight of `placing_loss`.
STAGES = [0, 0.004, 0.21, 0.7, 1]
PACE = [0, 1, 1, 0.59, 0]
PLACING = [0.5, 0.5, 0.41, 0.2, 0.02]
ROWS = 6
WIDTH = 896
# Steps between two lines: as many as the widest layer of context reaches.
GAP = 3
OUTSIDE = -1
CLASS_OF = {character: index + 1 for index, character in enumerate(ALPHABET)}


@dataclass
class Line:
    pixels: Tensor
    text: str
    # For each frame, the character whose middle it is, or the blank.
    classes: Tensor


def new_line(random: Random) -> Line:
    text = printed(random)
    picture, spans = strip(text, font_for(text, random), random)
    pixels = torch.from_numpy(prepared(picture))
    classes = [0] * (-(-pixels.shape[1] // STEP) * FRAMES)
    scale = pixels.shape[1] * FRAMES / STEP
    for character, (start, end) in zip(text.translate(READ_AS), spans, strict=True):
        middle, reach = (start + end) / 2 * scale, min(max((end - start) * scale * 0.22, 0.5), 1.5)
        for frame in range(max(round(middle - reach), 0), min(round(middle + reach), len(classes))):
            classes[frame] = CLASS_OF[character]
    return Line(pixels, as_read(text), torch.tensor(classes))


class Batch:
    """Lines of all widths follow one another in rows of one width, so that next to nothing is padding."""

    def __init__(self) -> None:
        self.pixels = torch.zeros(ROWS, 1, HEIGHT, WIDTH)
        self.inside = torch.zeros(ROWS, 1, 1, WIDTH // STEP)
        self.classes = torch.full([ROWS * WIDTH // STEP * FRAMES], OUTSIDE)
        self.texts: list[str] = []
        # Each line's first frame among those of the whole batch, and how many it has.
        self.starts: list[int] = []
        self.lengths: list[int] = []

    def fill(self, row: int, lines: list[Line]) -> list[Line]:
        """Returns the lines that did not fit."""
        x = MARGIN * STEP
        left_over = []
        for line in lines:
            if x + line.pixels.shape[1] > WIDTH:
                left_over.append(line)
                continue
            start, steps = (row * WIDTH + x) // STEP * FRAMES, len(line.classes) // FRAMES
            self.pixels[row, 0, :, x : x + line.pixels.shape[1]] = line.pixels
            self.inside[row, 0, 0, x // STEP : x // STEP + steps] = 1
            self.classes[start : start + len(line.classes)] = line.classes
            self.texts.append(line.text)
            self.starts.append(start)
            self.lengths.append(len(line.classes))
            x += (steps + GAP) * STEP
        return left_over


def batches(random: Random) -> Iterator[Batch]:
    waiting: list[Line] = []
    while True:
        batch = Batch()
        for row in range(ROWS):
            while len(waiting) < 24:
                line = new_line(random)
                if line.pixels.shape[1] <= WIDTH - MARGIN * STEP:
                    waiting.append(line)
            waiting = batch.fill(row, waiting)
        yield batch


def placing_loss(frames: Tensor, batch: Batch) -> Tensor:
    """CTC alone is slow to settle where a character stands, and until it has, it drops some and doubles others."""
    return torch.nn.functional.nll_loss(frames, batch.classes, ignore_index=OUTSIDE, reduction="sum") / len(batch.texts)


def ctc_loss(frames: Tensor, batch: Batch) -> Tensor:
    places = (torch.arange(max(batch.lengths))[:, None] + torch.tensor(batch.starts)).clamp(max=len(frames) - 1)
    lines = frames.index_select(0, places.ravel()).reshape(*places.shape, -1)
    targets = torch.tensor([CLASS_OF[character] for text in batch.texts for character in text])
    sizes = [len(text) for text in batch.texts]
    total = torch.nn.functional.ctc_loss(
        lines, targets, torch.tensor(batch.lengths), torch.tensor(sizes), reduction="sum", zero_infinity=True
    )
    return total / len(batch.texts)


class Muon:
    """Momentum whose step is made orthogonal (Jordan et al., 2024), which needs fewer lines than Adam.

    PyTorch's own takes only matrices and works in bfloat16, which most processors only emulate.
    """

    def __init__(self, weights: list[Tensor]) -> None:
        self.weights = weights
        self.momenta = [torch.zeros_like(weight) for weight in weights]

    def step(self, rate: float) -> None:
        for weight, momentum in zip(self.weights, self.momenta, strict=True):
            assert weight.grad is not None
            momentum.lerp_(weight.grad, 0.07)
            x = weight.grad.lerp(momentum, 0.93).reshape(len(weight), -1)
            x = x / (x.norm() + 1e-9)
            for _ in range(5):
                square = x @ x.T
                x = torch.addmm(x, torch.addmm(square, square, square, beta=-4.775, alpha=2.0315), x, beta=3.4445)
            weight.data.mul_(1 - rate * 0.02).sub_(x.reshape(weight.shape), alpha=rate)


def train(path: Path, steps: int) -> None:
    torch.manual_seed(1)
    net = Net()
    for layer in net.layers:
        layer.get_parameter("weight").data = layer.get_parameter("weight").data.to(memory_format=torch.channels_last)
    inner: list[Tensor] = [layer.get_parameter("weight") for layer in [*net.shapes[1:], *net.context]]
    muon = Muon(inner)
    others = [weight for weight in net.parameters() if not any(weight is known for known in inner)]
    adam = torch.optim.AdamW(others, betas=(0.9, 0.98), weight_decay=0.005)
    losses: list[float] = []
    right: list[bool] = []
    for step, batch in zip(range(1, steps + 1), batches(Random(1)), strict=False):
        pace = float(np.interp(step / steps, STAGES, PACE))
        frames = net(batch.pixels, batch.inside)
        loss = ctc_loss(frames, batch)
        net.zero_grad()
        torch.autograd.backward(loss + placing_loss(frames, batch) * float(np.interp(step / steps, STAGES, PLACING)))
        torch.nn.utils.clip_grad_norm_(net.parameters(), 8)
        adam.param_groups[0]["lr"] = 0.005 * pace
        adam.step()
        muon.step(0.014 * pace)
        losses.append(loss.item())
        if step % 5 == 0:
            lines = zip(batch.starts, batch.lengths, batch.texts, strict=True)
            right += [best_path(frames[start : start + length]) == text for start, length, text in lines]
        if step % 250 == 0 or step == steps:
            figures = f"loss {sum(losses) / len(losses):.3f}, {sum(right) / max(len(right), 1):.1%} of lines right"
            print(f"step {step}, {time.process_time():.0f} s: {figures}", flush=True)
            losses, right = [], []
            net.save(path)


if __name__ == "__main__":
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    cv2.setNumThreads(1)
    train(Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else STEPS)
