"""Teach a model real pages without letting it forget the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from extractor.tagging.model import Model
from extractor.training.fitting import fit_linear, fit_network
from extractor.training.lessons import Lesson, Table, gap_rows, joined, network_tables
from extractor.training.pretraining import NETWORKS

REPEATS = 5  # how often each real example is shown,
FEWEST_SHOWN = 4000  # or more often, if that would be too few steps to change a sure network
REHEARSAL = 10  # generated examples for each real one shown
RATE = 1.5e-4


def adapt(model: Model, lessons: Sequence[Lesson], rehearsal: dict[str, Table], seed: int) -> Model:
    if not lessons:
        return model
    # The wording model stays as it is: a few pages of one kind would skew it for all others.
    networks: dict[str, Any] = {}
    for name, table in network_tables(lessons, model.cuts, model.wording).items():
        if len(table[1]):
            repeats = max(REPEATS, FEWEST_SHOWN // len(table[1]))
            count = len(table[1]) * repeats * REHEARSAL
            known = rehearsal[name][0][:count], rehearsal[name][1][:count]
            rows, targets = joined([known, *[table] * repeats])
            networks[name] = fit_network(
                rows,
                targets,
                NETWORKS[name][0],
                getattr(model, name),
                epochs=1,
                seed=seed,
                rate=RATE,
            )
    return replace(model, cuts=fit_linear(*gap_rows(lessons), 2, seed, model.cuts), **networks)
