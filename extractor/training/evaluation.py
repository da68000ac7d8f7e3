"""Run one or two models over a labelled set, and write the figures and errors as text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from extractor.errors import InputError
from extractor.options import Options
from extractor.pipeline import draft_record, find_sources
from extractor.record import Draft, Failure
from extractor.training.corpora.corrected import Corrected, opened
from extractor.training.scoring import Comparison, Outcome, is_exact, is_found, judge, score_table

if TYPE_CHECKING:
    from PIL.Image import Image

COLUMNS = ("precision", "recall", "found F1", "exact F1", "sure", "sure ok", "title page")


@dataclass(frozen=True)
class Trial:
    """One publication under each model."""

    outcomes: list[Outcome]
    pictures: dict[int, Image]  # of the pages that were taken as title page, if asked for


def try_models(item: Corrected, models: Sequence[Options], with_pictures: bool) -> Trial:
    pictures = {}
    try:
        with opened(item) as publication:
            drafts = [draft_record(find_sources(publication, m), item.name, m) for m in models]
            for number in {d.title_page or 1 for d in drafts} if with_pictures else ():
                if picture := publication.image(number):
                    pictures[number] = picture.copy()
                    pictures[number].thumbnail((700, 700))
    except InputError as error:
        drafts = [Draft(item.name, error=Failure(error.code, error.message))] * len(models)
    return Trial([judge(item, draft) for draft in drafts], pictures)


def figure_rows(trials: Sequence[Trial]) -> Iterator[list[str]]:
    """A heading and a row per element and group; two models share each cell as `a | b`."""
    tables = [score_table(run) for run in zip(*(trial.outcomes for trial in trials), strict=True)]
    yield ["", "values", *COLUMNS]
    for name, first in tables[0].items():
        if any(table[name]["found F1"] is not None for table in tables):
            cells = (
                " | ".join("-" if (v := t[name].get(c)) is None else f"{v:.1f}" for t in tables)
                for c in COLUMNS
            )
            yield [name, str(first["values"]), *cells]


def verdict(comparison: Comparison) -> str:
    if not comparison.faults(is_exact):
        return "exact"
    if not comparison.faults(is_found):
        return "inexact"
    return "missed" if not comparison.given else "extra" if not comparison.wanted else "wrong"


def error_lines(outcome: Outcome) -> Iterator[str]:
    name, draft = outcome.item.name, outcome.draft
    if draft.error:
        yield f"{name}: {draft.error.message}"
        return
    if draft.title_page != outcome.item.title_page:
        yield f"{name}: title page {draft.title_page}, expected {outcome.item.title_page}"
    for c in outcome.comparisons:
        if (kind := verdict(c)) != "exact":
            flag = "flagged" if c.flagged else "not flagged"
            yield f"{name}: {c.element} {kind}, {flag}: expected {c.wanted}, got {c.given}"
