"""Reading a picture of a page."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

import cv2
import numpy as np
from PIL import Image

from extractor.page import Line, Page, Word, enclosing
from extractor.reading.layout import arrange
from extractor.reading.ocr import networks
from extractor.reading.ocr.regions import cut_out, find_regions
from extractor.reading.repair import clean


@dataclass(frozen=True)
class Recognition:
    page: Page
    image: Image.Image  # upright and straightened: what the page's boxes refer to
    warnings: tuple[str, ...] = ()


def recognise(image: Image.Image, number: int, *, quick: bool = False) -> Recognition:
    """`quick` reads just well enough to tell what kind of page this is."""
    picture = np.asarray(image.convert("RGB"))
    grey = cv2.cvtColor(picture, cv2.COLOR_RGB2GRAY)
    height, width = grey.shape
    lines = []
    regions = find_regions(picture, 250_000 if quick else 650_000)
    for region in sorted(regions, key=lambda region: -region.height)[: 15 if quick else 60]:
        steps = networks.letter_probabilities(cut_out(grey, region, networks.LINE_HEIGHT))
        runs = [
            (networks.alphabet()[k], next(run)[0])
            for k, run in groupby(enumerate(steps.argmax(1)), lambda s: s[1])
            if k
        ]
        words = []
        for space, run in groupby(runs, lambda letter: letter[0] == " "):
            letters = list(run)
            text = "".join(clean("".join(sign for sign, _ in letters)).split())
            if not space and text:
                ends = (letters[0][1] - 1, letters[-1][1] + 2)
                points = [
                    region.point((at / len(steps) - 0.5) * region.width, side * region.height)
                    for at in ends
                    for side in (-0.4, 0.4)
                ]
                box = enclosing((x / width, y / height) * 2 for x, y in points)
                sure = min(float(steps[at].max()) for _, at in letters)
                words.append(Word(text, box, 0.85 * region.height / height, confidence=sure))
        if words:
            lines.append(Line(tuple(words)))
    return Recognition(Page(number, arrange(lines), "ocr", width / height), image)
