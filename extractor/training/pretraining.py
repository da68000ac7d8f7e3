"""Learn every part of a model from samples and generated pages."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from random import Random
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix, vstack

from extractor.record import Record
from extractor.tagging.arrays import Ints
from extractor.tagging.choosing import KINDS
from extractor.tagging.learners import Linear
from extractor.tagging.model import Model
from extractor.tagging.pieces import CLASSES
from extractor.training.calibration import UNCALIBRATED
from extractor.training.fitting import fit_linear, fit_network, mean_linear
from extractor.training.generator import Generator
from extractor.training.lessons import (
    Lesson,
    Table,
    count_transitions,
    gap_rows,
    joined,
    network_tables,
    wording_rows,
)
from extractor.training.markup import Sample

Progress = Callable[[str], None]

FOLDS = 3
GENTLE_RATE = 1e-4  # for a network that has learned already
_REHEARSED = 60_000
# For each network: classes, hidden layers, passes over the data.
NETWORKS = {
    "pages": (len(KINDS), (128,), 12),
    "labels": (len(CLASSES), (320, 160), 5),
    "bonds": (2, (256, 96), 4),
    "links": (2, (256, 96), 7),
}


@dataclass
class Material:
    samples: list[Sample] = field(default_factory=list)  # from the markup
    imported: list[Sample] = field(default_factory=list)  # from TEI, which has no real layout
    records: list[Record] = field(default_factory=list)

    def part(self, index: int, parts: int) -> Material:
        return Material(*(found[index::parts] for found in vars(self).values()))


def generate(material: Material, variants: int, rng: Random) -> list[Lesson]:
    """`variants` settings of each sample, and as many others from records or recombined samples."""
    generator = Generator(material.samples, rng)
    examples = [generator.vary(sample) for sample in material.samples for _ in range(variants)]
    examples += map(generator.vary, material.imported)
    wanted = len(material.samples) * variants
    records = rng.sample(material.records, min(wanted, len(material.records)))
    examples += filter(None, map(generator.set_record, records))
    for _ in range(1 if records else variants // 2):
        examples += generator.recombine()
    return list(map(Lesson.of, examples))


def pretrain(
    material: Material, variants: int, seed: int, progress: Progress, base: Model | None = None
) -> tuple[Model, dict[str, Table]]:
    """The model, and a share of what its networks learned from, to rehearse later."""
    # Everything made from one sample or record stays in one fold, so that the networks can learn
    # how far to trust the linear models on wording that those have not seen.
    folds = []
    for fold in range(FOLDS):
        progress(f"generating pages, part {fold + 1} of {FOLDS}")
        folds.append(generate(material.part(fold, FOLDS), variants, Random(f"{seed}/{fold}")))
    progress("learning where lines are cut")
    cutters, cuts = _fit_folds(list(map(gap_rows, folds)), 2, seed, base.cuts if base else None)
    progress("learning the wording of the elements")
    pieces = [wording_rows(fold, cutter) for fold, cutter in zip(folds, cutters, strict=True)]
    wordings, wording = _fit_folds(pieces, len(CLASSES), seed, base.wording if base else None)
    progress("measuring layout and neighbours")
    transitions = count_transitions(lesson for fold in folds for lesson in fold)
    tables = [network_tables(folds.pop(0), *pair) for pair in zip(cutters, wordings, strict=True)]
    networks: dict[str, Any] = {}
    rehearsal = {}
    for name, (classes, hidden, epochs) in NETWORKS.items():
        rows, targets = joined([part.pop(name) for part in tables])
        progress(f"learning {name} from {len(rows):,} examples")
        if base:
            networks[name] = fit_network(
                rows, targets, classes, getattr(base, name), epochs=1, seed=seed, rate=GENTLE_RATE
            )
        else:
            networks[name] = fit_network(rows, targets, classes, hidden, epochs=epochs, seed=seed)
        kept = np.random.default_rng(seed).permutation(len(rows))[:_REHEARSED]
        rehearsal[name] = rows[kept], targets[kept]
    if base:
        return replace(base, cuts=cuts, wording=wording, **networks), rehearsal
    model = Model(
        cuts, wording, transitions=transitions, calibration=UNCALIBRATED, card={}, **networks
    )
    return model, rehearsal


def _fit_folds(
    folds: list[tuple[csr_matrix, Ints]], classes: int, seed: int, base: Linear | None
) -> tuple[list[Linear], Linear]:
    """For each fold a model of the others, and one model of all."""

    def fit(parts: list[tuple[csr_matrix, Ints]], start: Linear | None = None) -> Linear:
        rows, targets = zip(*parts, strict=True)
        return fit_linear(vstack(rows, "csr"), np.concatenate(targets), classes, seed, start)

    models = [fit(folds[:index] + folds[index + 1 :]) for index in range(len(folds))]
    return models, fit(folds, base) if base else mean_linear(models)
