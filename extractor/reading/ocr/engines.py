"""Reads lines with the network, and asks Tesseract about those that leave a doubt."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from extractor.reading.ocr import networks, spelling, tesseract
from extractor.reading.ocr.decoding import Token, decode
from extractor.reading.ocr.lattice import Lattice, from_network, plain_text, vote, with_confusions
from extractor.reading.ocr.marks import punctuated, with_umlaut_dots
from extractor.reading.ocr.spaces import with_gaps
from extractor.reading.ocr.strips import Strip, closed_up
from extractor.reading.ocr.trust import confidence
from extractor.reading.ocr.typeface import fraktur_likelihood

FRAKTUR_SHARE = 0.35  # of its letters, for a page to count as Fraktur
SURE = 0.9  # a line whose words all reach this needs no second engine
SECOND_LOOK = 400  # line heights of text that Tesseract is given at most
QUICK_STRETCH = 0.75  # narrower lines are read sooner
# How much a reading counts, in Antiqua and in Fraktur.
NETWORK_WEIGHT = {False: 1.0, True: 0.6}
TESSERACT_WEIGHT = {False: 0.4, True: 0.8}  # shared among its models

NO_FRAKTUR_MODEL = (
    "this page is in Fraktur, which is read far better with Tesseract's Fraktur models: "
    "install the packages tesseract-ocr, tesseract-ocr-script-frak and tesseract-ocr-frk"
)


@dataclass
class Reading:
    """One line, and what the engines made of it."""

    strip: Strip
    network: Lattice
    brokenness: float  # how likely its type is Fraktur
    fraktur: bool = False
    language: str = "ger"
    tesseract: list[Lattice] = field(default_factory=list)
    tokens: list[Token] = field(default_factory=list)

    @property
    def text(self) -> str:
        return " ".join(token.text for token in self.tokens)

    @property
    def foreign(self) -> float:
        """The share of signs in another script, or in none."""
        return float(np.mean([seen.best == networks.FOREIGN for seen in self.network]))

    def confidences(self) -> list[float]:
        witnesses = [self.network, *self.tesseract]
        return [confidence(token, witnesses, self.fraktur) for token in self.tokens]

    def decide(self) -> None:
        def widened(lattice: Lattice, table: str) -> Lattice:
            return with_confusions(lattice, ("any", table) if self.fraktur else ("any",))

        others = [widened(lattice, "tesseract-fraktur") for lattice in self.tesseract]
        votes = [(lattice, TESSERACT_WEIGHT[self.fraktur] / len(others)) for lattice in others]
        weight = NETWORK_WEIGHT[self.fraktur] if others else 1.0
        choices = vote([(widened(self.network, "network-fraktur"), weight), *votes])
        choices = with_gaps(with_umlaut_dots(choices, self.strip), self.strip)
        tokens = decode(choices, spelling.Style(self.language, self.fraktur))
        self.tokens = punctuated(tokens, self.strip, self.fraktur)


def first_readings(strips: Sequence[Strip], quick: bool) -> list[Reading]:
    readings = []
    for strip in strips:
        stretch = QUICK_STRETCH if quick else 1.0
        grey, columns = closed_up(strip).framed(networks.LINE_HEIGHT, 0.12, stretch)
        if lattice := from_network(networks.letter_probabilities(grey), columns):
            plain = strip.framed(networks.LINE_HEIGHT, 0.12)[0]
            readings.append(Reading(strip, lattice, fraktur_likelihood(plain)))
    page_is_fraktur = is_fraktur(readings)
    language = spelling.main_language(" ".join(plain_text(line.network) for line in readings))
    for reading in readings:
        reading.language = "ger" if page_is_fraktur else language
        # A line follows its page, unless it is long and plainly in the other script.
        short = len(reading.network) < 6
        threshold = (0.0 if short else 0.03) if page_is_fraktur else (0.95 if short else 0.7)
        reading.fraktur = reading.brokenness > threshold
        reading.decide()
    return readings


def is_fraktur(readings: Sequence[Reading]) -> bool:
    weights = [min(len(line.network), 25) * (1 - line.foreign) for line in readings]
    broken = np.dot(weights, [line.brokenness for line in readings])
    return bool(broken > FRAKTUR_SHARE * sum(weights) + 1)


def second_readings(readings: Sequence[Reading]) -> list[str]:
    """Improves the doubtful readings, the first ones first. Returns warnings."""
    doubtful = [line for line in readings if _is_doubtful(line)]
    spent = np.cumsum([line.strip.region.length for line in doubtful])
    doubtful = doubtful[: int(np.searchsorted(spent, SECOND_LOOK))]
    asked: dict[str, list[Reading]] = {}
    for line in doubtful:
        for model in tesseract.fraktur_models() if line.fraktur else tesseract.antiqua_models():
            asked.setdefault(model, []).append(line)
    warnings = []
    if is_fraktur(readings) and not tesseract.fraktur_models():
        warnings.append(NO_FRAKTUR_MODEL)
    for model, lines in asked.items():
        pictures = [closed_up(line.strip).framed(56, 0.16)[0] for line in lines]
        try:
            lattices = tesseract.read_lines(pictures, model)
        except tesseract.TesseractError as error:
            warnings.append(f"Tesseract failed, and the page was read without it: {error}")
            break
        for line, lattice in zip(lines, lattices, strict=True):
            line.tesseract += [lattice] if lattice else []
    for line in doubtful:
        line.decide()
    return warnings


def _is_doubtful(line: Reading) -> bool:
    return line.foreign < 0.5 and (line.fraktur or min(line.confidences(), default=1) < SURE)
