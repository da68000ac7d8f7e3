"""What an engine saw in a line: for each place, the signs that may stand there."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby, pairwise

import numpy as np

from extractor.lexicon import cue_file
from extractor.reading.ocr import networks
from extractor.reading.ocr.networks import Pixels
from extractor.reading.repair import clean

NEGLIGIBLE = 0.002
FAINT = 0.03  # a letter that the network weighed this much between two others gets a place
FLOOR = 0.008  # an engine's belief in a sign that it never thought of
SPACE_FLOOR = 0.03
LEAVING_OUT = 3.0  # further cost of ignoring a sign that the first reading saw: there is ink

Signs = dict[str, float]
"""Probabilities. The empty string means that nothing stands here."""


@dataclass(frozen=True)
class Place:
    signs: Signs
    x: float | None = None  # the column of the strip, if the engine tells it

    @cached_property
    def best(self) -> str:
        return max(self.signs, key=self.signs.__getitem__)


@dataclass(frozen=True)
class Choice:
    """A place that all engines have voted on."""

    costs: dict[str, float]  # negative logarithms; the cheapest sign costs nothing
    x: float

    @cached_property
    def best(self) -> str:
        return min(self.costs, key=self.costs.__getitem__)


Lattice = list[Place]


def place(weights: Iterable[tuple[str, float]], x: float | None = None) -> Place:
    signs: Signs = defaultdict(float)
    for sign, weight in weights:
        signs[clean(sign)] += weight
    total = sum(signs.values())
    return Place({sign: weight / total for sign, weight in signs.items()}, x)


def plain_text(lattice: Lattice) -> str:
    return "".join(seen.best for seen in lattice)


def from_network(steps: Pixels, columns: Pixels) -> Lattice:
    """A place for each run of steps with the same likeliest letter."""
    alphabet, lattice = networks.alphabet(), []
    letters = steps[:, 1:].argmax(axis=1) + 1
    strength = steps[np.arange(len(steps)), letters]
    likeliest = np.where(strength > FAINT, letters, 0)
    for letter, run in groupby(range(len(steps)), key=likeliest.__getitem__):
        for peak in _peaks(list(run), strength) if letter else ():
            found = np.flatnonzero(steps[peak] > NEGLIGIBLE)
            x = columns[min(int((peak + 0.5) * len(columns) / len(steps)), len(columns) - 1)]
            lattice.append(place(((alphabet[i], float(steps[peak, i])) for i in found), float(x)))
    return lattice


def _peaks(run: list[int], strength: Pixels) -> list[int]:
    """A dip within a run parts a double letter."""
    crests = [list(part) for high, part in groupby(run, lambda at: strength[at] > 0.5) if high]
    return [max(crest, key=strength.__getitem__) for crest in crests or [run]]


def with_confusions(lattice: Lattice, tables: tuple[str, ...]) -> Lattice:
    """Adds what each sign is known to be mistaken for."""
    widened = []
    for seen in lattice:
        first: Signs = defaultdict(float)
        last: Signs = defaultdict(float)
        for sign, probability in seen.signs.items():
            for meant, share in _confusions(tables).get(sign, {sign: 1.0}).items():
                first[meant[:-1]] += probability * share
                last[meant[-1:]] += probability * share
        if first[""] < 1 - NEGLIGIBLE:  # one sign may stand for two
            widened.append(Place(dict(first), seen.x))
        widened.append(Place(dict(last), seen.x))
    return widened


@cache
def _confusions(tables: tuple[str, ...]) -> Mapping[str, Signs]:
    merged: dict[str, Signs] = defaultdict(dict)
    for table in tables:
        for seen, meant in cue_file("ocr")["confusions"][table].items():
            merged[seen] |= meant
    return {seen: {seen: max(0, 1 - sum(meant.values()))} | meant for seen, meant in merged.items()}


def vote(readings: Sequence[tuple[Lattice, float]]) -> list[Choice]:
    """Lines up weighted readings, of which the first tells where its signs are."""
    nothing = Place({"": 1.0})
    rows = [[seen] for seen in readings[0][0]]
    for count, (lattice, _) in enumerate(readings[1:], 1):
        rows = [
            [*(row or [nothing] * count), seen or nothing] for row, seen in _align(rows, lattice)
        ]
    known = {index: row[0].x for index, row in enumerate(rows) if row[0].x is not None}
    xs = np.interp(np.arange(len(rows)), list(known), list(known.values()))
    weights = [weight for _, weight in readings]
    return [Choice(_costs(row, weights), float(x)) for row, x in zip(rows, xs, strict=True)]


def _costs(row: Sequence[Place], weights: Sequence[float]) -> dict[str, float]:
    signs = dict.fromkeys(sign for seen in row for sign, p in seen.signs.items() if p > NEGLIGIBLE)
    floor = SPACE_FLOOR if any(seen.best == " " for seen in row) else FLOOR
    costs = {
        sign: -sum(
            weight * math.log(seen.signs.get(sign, 0) + floor)
            for seen, weight in zip(row, weights, strict=True)
        )
        for sign in signs
    }
    if "" in costs and row[0].best.strip():
        costs[""] += LEAVING_OUT
    least = min(costs.values())
    return {sign: cost - least for sign, cost in costs.items()}


def _align(
    rows: list[list[Place]], lattice: Lattice
) -> list[tuple[list[Place] | None, Place | None]]:
    """Edit-distance alignment, in which places are alike as far as their signs overlap."""
    pooled = [place(item for seen in row for item in seen.signs.items()) for row in rows]
    signs = sorted({sign for seen in (*pooled, *lattice) for sign in seen.signs} | {"", " "})
    ours, theirs = (
        np.array([[seen.signs.get(sign, 0) for sign in signs] for seen in side]).reshape(
            -1, len(signs)
        )
        for side in (pooled, lattice)
    )
    space = signs.index(" ")
    swap = 1.3 * (1 - np.sqrt(ours[:, 1:]) @ np.sqrt(theirs[:, 1:]).T)
    swap += np.abs(ours[:, [space]] - theirs[:, space])  # a space is no misread letter
    drop, add = 1 - 0.4 * ours[:, 0], np.concatenate([[0], np.cumsum(1 - 0.4 * theirs[:, 0])])
    table = [add]
    for swaps, dropping in zip(swap, drop, strict=True):
        row = table[-1] + dropping
        row[1:] = np.minimum(row[1:], table[-1][:-1] + swaps)
        table.append(np.minimum.accumulate(row - add) + add)
    path = [(len(rows), len(lattice))]
    while path[-1] != (0, 0):
        i, j = path[-1]
        if (
            i
            and j
            and math.isclose(table[i][j], table[i - 1][j - 1] + swap[i - 1, j - 1], abs_tol=1e-9)
        ):
            path.append((i - 1, j - 1))
        elif i and (not j or math.isclose(table[i][j], table[i - 1][j] + drop[i - 1])):
            path.append((i - 1, j))
        else:
            path.append((i, j - 1))
    return [
        (rows[i] if next_i > i else None, lattice[j] if next_j > j else None)
        for (i, j), (next_i, next_j) in pairwise(reversed(path))
    ]
