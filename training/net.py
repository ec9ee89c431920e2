"""The net, what it is fed, and its weights as `net.rs` and `strip.rs` of the recogniser read them."""

from pathlib import Path
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from PIL import Image
from texts import ALPHABET
from torch import Tensor, nn

HEIGHT = 32
# The net takes a step every four pixels and gives two frames for each, or narrow print would have too few.
STEP = 4
FRAMES = 2
CLASSES = len(ALPHABET) + 1
LEAST_CONTRAST = 48
# How many steps the layers of shapes see past each end of a line, where they find paper.
MARGIN = 2


def prepared(strip: NDArray[Any]) -> NDArray[np.float32]:
    """The strip 32 pixels high, with its paper at 0 and its darkest ink at 1."""
    height, width = strip.shape
    size = max(1, (width * HEIGHT + height // 2) // height), HEIGHT
    grey = np.asarray(Image.fromarray(strip.astype(np.float32)).resize(size, Image.Resampling.BILINEAR))
    rank = grey.size * 3 // 4
    paper = np.partition(grey.ravel(), rank)[rank]
    ink: NDArray[np.float32] = np.maximum((paper - grey) / max(paper - grey.min(), LEAST_CONTRAST), 0)
    return ink


class Net(nn.Module):  # type: ignore[misc, unused-ignore]
    def __init__(self) -> None:
        super().__init__()
        self.shapes = [
            nn.Conv2d(1, 16, 5, 2, 2, bias=False),
            nn.Conv2d(16, 48, 3, 2, 1, bias=False),
            nn.Conv2d(48, 64, 3, (2, 1), 1, bias=False),
            nn.Conv2d(64, 128, (4, 1), bias=False),
        ]
        self.context = [nn.Conv2d(128, 128, (1, 3), 1, (0, gap), (1, gap), bias=False) for gap in (1, 2, 3, 2)]
        self.layers = nn.ModuleList(self.shapes + self.context)
        self.norms = nn.ModuleList(nn.BatchNorm2d(layer.out_channels) for layer in self.shapes + self.context)
        self.head = nn.Conv2d(128, FRAMES * CLASSES, 1)

    def forward(self, x: Tensor, inside: Tensor) -> Tensor:
        """Logarithms of probabilities by frame and class, of which 0 is CTC's blank.

        `inside` is 1 at the steps of a line and 0 between lines, which keeps each from seeing its neighbours.
        """
        for index, (layer, norm) in enumerate(zip(self.layers, self.norms, strict=True)):
            x = norm(layer(x)).relu_() if index < len(self.shapes) else x + norm(layer(x * inside)).relu_()
        return self.head(x).permute(0, 2, 3, 1).reshape(-1, CLASSES).log_softmax(1)

    def frames(self, strip: NDArray[Any]) -> Tensor:
        line = torch.from_numpy(prepared(strip))
        padded = nn.functional.pad(line, (MARGIN * STEP, MARGIN * STEP + -line.shape[1] % STEP))
        inside = nn.functional.pad(torch.ones(padded.shape[1] // STEP - 2 * MARGIN), (MARGIN, MARGIN))
        return self.forward(padded[None, None], inside)[MARGIN * FRAMES : -MARGIN * FRAMES]

    def save(self, path: Path) -> None:
        """For each layer: a scale and a bias for each output as f32, then the weights as i8 by x, y, input and output."""
        parts = []
        for layer, norm in zip([*self.layers, self.head], [*self.norms, None], strict=True):
            weight, bias = layer.get_parameter("weight"), self.head.get_parameter("bias")
            if isinstance(norm, nn.BatchNorm2d):
                gain = norm.weight / (norm.get_buffer("running_var") + norm.eps).sqrt()
                weight, bias = weight * gain[:, None, None, None], norm.bias - norm.get_buffer("running_mean") * gain
            scale = weight.abs().amax((1, 2, 3)).clamp(min=1e-12) / 127
            whole = (weight.permute(3, 2, 1, 0) / scale).round().to(torch.int8)
            parts += [part.detach().numpy().tobytes() for part in (scale, bias, whole)]
        path.write_bytes(b"".join(parts))

    def load(self, path: Path) -> None:
        """The reverse of `save`, for reading only."""
        self.requires_grad_(False)
        with path.open("rb") as file:
            for layer, norm in zip([*self.layers, self.head], [*self.norms, self.head], strict=True):
                weight = layer.get_parameter("weight")
                scale, bias = torch.tensor(np.frombuffer(file.read(8 * len(weight)), np.float32)).chunk(2)
                whole = torch.tensor(np.frombuffer(file.read(weight.numel()), np.int8))
                weight.copy_((whole.reshape(weight.shape[::-1]) * scale).permute(3, 2, 1, 0))
                norm.get_parameter("bias").copy_(bias)
                if isinstance(norm, nn.BatchNorm2d):
                    norm.reset_running_stats()
                    norm.weight.fill_((1 + norm.eps) ** 0.5)
        self.eval()


def best_path(frames: Tensor) -> str:
    return "".join(
        ALPHABET[index - 1] for index in torch.unique_consecutive(frames.argmax(1)).tolist() if index
    ).strip()
