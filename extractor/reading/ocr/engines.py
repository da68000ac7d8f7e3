"""Reads lines with the network, looks again where it doubts, and asks Tesseract about Fraktur."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from extractor.reading.ocr import networks, spelling, tesseract
from extractor.reading.ocr.decoding import Token, decode
from extractor.reading.ocr.habits import with_skipped_letters
from extractor.reading.ocr.lattice import Lattice, from_network, plain_text, vote, with_confusions
from extractor.reading.ocr.marks import punctuated, with_umlaut_dots
from extractor.reading.ocr.spaces import with_gaps
from extractor.reading.ocr.strips import Strip, closed_up
from extractor.reading.ocr.trust import confidence
from extractor.reading.ocr.typeface import fraktur_likelihood

FRAKTUR_SHARE = 0.35  # of its letters, for a page to count as Fraktur
SURE = 0.9  # a line whose words all reach this needs no second look
# Line heights of text that are read again at most.
NETWORK_BUDGET, TESSERACT_BUDGET = 120, 400
# Margin and stretch of a line for the network. A long line is skimmed narrower, and so sooner.
USUAL_FRAME, TIGHT_FRAME, QUICK_FRAME = (0.12, 1.0), (0.03, 0.85), (0.12, 0.8)
LONG_LINE = 15  # heights
# How much the network and Tesseract count. Where one is missing, the other has its share.
WEIGHTS_IN_FRAKTUR, WEIGHTS_IN_ANTIQUA = (0.65, 0.65), (1.0, 0.3)

NO_FRAKTUR_MODEL = (
    "this page is in Fraktur, which is read far better with Tesseract's Fraktur models: "
    "install the packages tesseract-ocr, tesseract-ocr-script-frak and tesseract-ocr-frk"
)


@dataclass(eq=False)
class Reading:
    """One line, and what the engines made of it."""

    strip: Strip
    by_network: list[Lattice]
    brokenness: float  # how likely its type is Fraktur, judged by this line alone
    style: spelling.Style = field(init=False)  # known once the whole page has been seen
    by_tesseract: list[Lattice] = field(default_factory=list)
    tokens: list[Token] = field(default_factory=list)
    confidences: list[float] = field(default_factory=list)  # one for each token

    @property
    def text(self) -> str:
        return " ".join(token.text for token in self.tokens)

    @property
    def first(self) -> Lattice:
        return self.by_network[0]

    @property
    def foreign(self) -> float:
        """The share of signs in another script, or in none."""
        return plain_text(self.first).count(networks.FOREIGN) / len(self.first)

    def decide(self) -> None:
        fraktur = self.style.fraktur
        weights = WEIGHTS_IN_FRAKTUR if fraktur else WEIGHTS_IN_ANTIQUA
        engines = (
            (self.by_network, weights[0] if self.by_tesseract else sum(weights), "network-fraktur"),
            (self.by_tesseract, weights[1], "tesseract-fraktur"),
        )
        votes = [
            (with_confusions(seen, ("any", table) if fraktur else ("any",)), weight / len(lattices))
            for lattices, weight, table in engines
            for seen in lattices
        ]
        choices = with_gaps(with_umlaut_dots(vote(votes), self.strip), self.strip)
        self.tokens = punctuated(decode(choices, self.style), self.strip, fraktur)
        witnesses = self.by_network + self.by_tesseract
        self.confidences = [confidence(token, witnesses) for token in self.tokens]


def first_readings(strips: Sequence[Strip], quick: bool) -> list[Reading]:
    lines = []
    for strip in strips:
        frame = QUICK_FRAME if quick and strip.region.length > LONG_LINE else USUAL_FRAME
        if lattice := _by_network(strip, *frame):
            lines.append(Reading(strip, [lattice], fraktur_likelihood(strip, plain_text(lattice))))
    on_fraktur_page = is_fraktur(lines)
    text = " ".join(plain_text(line.first) for line in lines)
    language = "ger" if on_fraktur_page else spelling.main_language(text)
    for line in lines:
        line.style = spelling.Style(language, _is_fraktur_line(line, on_fraktur_page))
        line.decide()
    return lines


def is_fraktur(lines: Sequence[Reading]) -> bool:
    """Long lines and large type show their shapes best."""
    weights = [
        min(sum(map(str.isalpha, plain_text(line.first))), 25) * line.strip.scale**0.5
        for line in lines
    ]
    return bool(np.dot(weights, [line.brokenness for line in lines]) > FRAKTUR_SHARE * sum(weights))


def _is_fraktur_line(line: Reading, on_fraktur_page: bool) -> bool:
    """A line follows its page, unless it is long enough to be plainly in the other script."""
    if len(line.first) < 6:
        return on_fraktur_page or line.brokenness > 0.95
    return line.brokenness > (0.01 if on_fraktur_page else 0.7)


def read_again(lines: Sequence[Reading]) -> list[str]:
    """Improves the readings that can be improved, the first ones first. Returns warnings."""
    legible = [line for line in lines if line.foreign < 0.5]
    unsure = [line for line in legible if min(line.confidences, default=0) < SURE]
    # The network is sure of many a wrong Fraktur letter. In Antiqua, Tesseract mends nothing.
    broken = [
        line for line in legible if line.style.fraktur or (line.brokenness > 0.1 and line in unsure)
    ]
    for line in _within(unsure, NETWORK_BUDGET):
        line.by_network += filter(None, [_by_network(line.strip, *TIGHT_FRAME)])
    warnings = _ask_tesseract(_within(broken, TESSERACT_BUDGET)) if broken else []
    if is_fraktur(lines) and not tesseract.fraktur_models():
        warnings.append(NO_FRAKTUR_MODEL)
    for line in lines:
        if len(line.by_network + line.by_tesseract) > 1:
            line.decide()
    return warnings


def _within(lines: Sequence[Reading], budget: int) -> Sequence[Reading]:
    spent = np.cumsum([line.strip.region.length for line in lines])
    return lines[: max(1, int(np.searchsorted(spent, budget)))]


def _by_network(strip: Strip, margin: float, stretch: float) -> Lattice:
    grey, columns = closed_up(strip).framed(networks.LINE_HEIGHT, margin, stretch)
    return with_skipped_letters(from_network(networks.letter_probabilities(grey), columns), strip)


def _ask_tesseract(lines: Sequence[Reading]) -> list[str]:
    pictures = [closed_up(line.strip).framed(48, 0.1)[0] for line in lines]
    models = tesseract.fraktur_models()
    for model in models if any(line.style.fraktur for line in lines) else models[:1]:
        try:
            lattices = tesseract.read_lines(pictures, model)
        except tesseract.TesseractError as error:
            return [f"Tesseract failed, and the page was read without it: {error}"]
        for line, lattice in zip(lines, lattices, strict=True):
            line.by_tesseract += [lattice] if lattice else []
    return []
