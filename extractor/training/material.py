"""Samples and records, and the exercises that the generator makes of them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from random import Random

from joblib import Parallel, cpu_count, delayed

from extractor.record import Record
from extractor.training.generator import Example, Generator
from extractor.training.lessons import Exercise, Lesson
from extractor.training.markup import Sample

Progress = Callable[[str], None]

_SAMPLES_IN_A_PART = 1500
_MOST_PROCESSES = 4
_RECOMBINED = 0.25  # samples set in another's layout, for each one set in its own
_SETTINGS_OF_A_RECORD = 2  # at most
TITLE_PAGE_KNOWN = 0.25  # the share of exercises that are told which it is


@dataclass
class Material:
    samples: list[Sample] = field(default_factory=list)  # from the markup
    imported: list[Sample] = field(default_factory=list)  # from TEI, which has no real layout
    records: list[Record] = field(default_factory=list)

    def part(self, index: int, parts: int) -> Material:
        return Material(*(found[index::parts] for found in vars(self).values()))


def generate(material: Material, variants: int, seed: int, progress: Progress) -> list[Exercise]:
    """The parts and their seeds do not depend on the machine, so neither does the result."""
    parts = -(-len(material.samples) // _SAMPLES_IN_A_PART)
    work = Parallel(min(parts, cpu_count(), _MOST_PROCESSES), return_as="generator")
    exercises: list[Exercise] = []
    progress("generating pages")
    tasks = (
        delayed(_exercises)(material.part(part, parts), variants, Random(f"{seed}/{part}"))
        for part in range(parts)
    )
    for done, made in enumerate(work(tasks), 1):
        exercises += made
        progress(f"generated part {done} of {parts}, {len(exercises):,} publications")
    return exercises


def _exercises(material: Material, variants: int, rng: Random) -> list[Exercise]:
    lessons = map(Lesson.of, _examples(material, variants, rng))
    made = (lesson.exercise(rng.random() < TITLE_PAGE_KNOWN) for lesson in lessons)
    return [exercise for exercise in made if exercise]


def _examples(material: Material, variants: int, rng: Random) -> Iterator[Example]:
    """`variants` settings of each sample, and fewer of what has no layout of its own."""
    generator = Generator(material.samples, rng)
    for _ in range(variants):
        yield from map(generator.vary, material.samples)
        yield from generator.recombine(_RECOMBINED)
    for _ in range(min(variants, _SETTINGS_OF_A_RECORD)):
        yield from map(generator.vary, material.imported)
        yield from filter(None, map(generator.set_record, material.records))
