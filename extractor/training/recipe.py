"""Training from start to end: read the data, learn from generated pages, then from real ones."""

from __future__ import annotations

import gc
import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from importlib.metadata import version
from pathlib import Path
from random import Random
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

from extractor import shipped
from extractor.tagging.model import Model
from extractor.training.corpora.corrected import Corrected, pages_of, read_corrected
from extractor.training.corpora.files import bad_data
from extractor.training.corpora.records import read_records
from extractor.training.corpora.tei import read_tei
from extractor.training.fitting import fit, untrained
from extractor.training.markup import Sample, read_markup
from extractor.training.material import Material, Progress, generate
from extractor.training.real_pages import learn_real_pages

T = TypeVar("T")

HELD_OUT = ("dev", "test")  # splits of a labelled set that are never trained on
VARIANTS, VARIANTS_ON_BASE = 1, 2
EPOCHS = 2
RATE, RATE_ON_BASE = 2e-3, 2e-4
# Building on a model: how many shipped samples are rehearsed, and how many settings the added ones
# get between them, so that a few are not drowned.
_REHEARSED, _FEWEST_ADDED = 1500, 300
_FEWEST_SAMPLES = 6


@dataclass(frozen=True)
class Recipe:
    own_pages: Path = shipped.TRAINING_DATA / "pages"
    pages: Sequence[Path] = ()
    records: Sequence[Path] = ()
    tei: Sequence[Path] = ()
    corrected: Sequence[Path] = ()
    base: Model | None = None
    seed: int = 0
    variants: int | None = None

    @property
    def adds_pages(self) -> bool:
        """Whether the generator gets more than the shipped training data."""
        return any((self.pages, self.records, self.tei, self.own_pages != Recipe.own_pages))


def train(recipe: Recipe, progress: Progress) -> Model:
    sources: list[dict[str, Any]] = []

    def read(kind: str, paths: Sequence[Path], reader: Callable[[Path], list[T]]) -> list[T]:
        found: list[T] = []
        for path in paths:
            entries = reader(path)
            progress(f"{path.name}: {len(entries):,} entries")
            sources.append(
                {"kind": kind, "name": path.name, "entries": len(entries)} | _digest(path)
            )
            found += entries
        return found

    base = recipe.base
    variants = recipe.variants or (VARIANTS_ON_BASE if base else VARIANTS)
    own = read("pages", [recipe.own_pages], _samples)
    added = read("pages", recipe.pages, _samples)
    if base and recipe.own_pages == Recipe.own_pages:
        own = Random(recipe.seed).sample(own, min(_REHEARSED, len(own)))
    if base and added:
        added *= max(_FEWEST_ADDED // len(added), 1)
    material = Material(
        own + added,
        read("tei", recipe.tei, read_tei),
        read("records", recipe.records, read_records),
    )
    printed = [sample for sample in material.samples if any(s.rows for s in sample.sheets)]
    if len(printed) < _FEWEST_SAMPLES:
        raise bad_data(
            recipe.own_pages, f"training needs at least {_FEWEST_SAMPLES} publications with text"
        )
    items = read("corrected", recipe.corrected, _trainable)
    for index, item in enumerate(items):
        if index % 20 == 0:
            progress(f"reading real pages, {index} of {len(items)} done")
        items[index] = replace(item, pages=pages_of(item))

    gc.disable()  # millions of objects stay alive, and collecting among them only costs time
    try:
        with threadpool_limits(1):  # sums in one order, so that a seed gives one model
            exercises = generate(material, variants, recipe.seed, progress)
            model = base or untrained(exercises, recipe.seed)
            if not base or recipe.adds_pages:
                rate = RATE_ON_BASE if base else RATE
                model = fit(
                    model, exercises, epochs=EPOCHS, rate=rate, seed=recipe.seed, progress=progress
                )
            if items:
                model = learn_real_pages(model, items, exercises, recipe.seed, progress)
    finally:
        gc.enable()
    card = {
        "titelblatt": version("titelblatt"),
        "seed": recipe.seed,
        "variants": variants,
        "data": sources,
        "base": base and base.card,
        "scores": model.card.get("scores") if items else None,
    }
    return replace(model, card=card)


def _samples(path: Path) -> list[Sample]:
    samples = [sample for file in _files(path) for sample in read_markup(file)]
    if not samples:
        raise bad_data(path, "no publications; each starts with '=== NAME GROUP LANGUAGE'")
    return samples


def _trainable(path: Path) -> list[Corrected]:
    items = [item for item in read_corrected(path) if item.split not in HELD_OUT]
    if not items:
        raise bad_data(path, f"every item is in a split that is held out ({', '.join(HELD_OUT)})")
    return items


def _files(path: Path) -> list[Path]:
    return sorted(path.rglob("[!.]*.txt")) if path.is_dir() else [path]


def _digest(path: Path) -> dict[str, str]:
    contents = b"".join(file.read_bytes() for file in _files(path))
    return {"sha256": hashlib.sha256(contents).hexdigest()} if contents else {}
