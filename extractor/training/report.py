"""An evaluation as one HTML file: the figures, and each page drawn beside its errors."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Sequence
from html import escape

from extractor.tagging.confidence import ELEMENTS
from extractor.training.evaluation import Trial, figure_rows, verdict
from extractor.training.scoring import Outcome, is_found

_STYLE = """
body { font: 15px/1.4 system-ui, sans-serif; margin: 2rem; color: #222 }
table { border-collapse: collapse } th { text-align: left }
td, th { padding: .2rem .7rem; border-bottom: 1px solid #ddd; vertical-align: top }
.run { display: flex; gap: 1.5rem; align-items: flex-start; margin-bottom: 1rem }
.page { position: relative; flex: none; width: 380px; outline: 1px solid #bbb }
.page img { display: block; width: 100% } .page i { position: absolute; outline: 2px solid }
.wrong, .missed, .extra { background: #fde3e1 } .inexact { background: #fff5d6 }
"""


def html_report(trials: Sequence[Trial], models: Sequence[str]) -> str:
    heading, *rows = figure_rows(trials)
    worst_first = sorted(
        trials, key=lambda t: -sum(c.faults(is_found) for o in t.outcomes for c in o.comparisons)
    )
    return "\n".join(
        [
            '<!doctype html><html lang="en"><meta charset="utf-8">',
            f"<title>Titelblatt evaluation</title><style>{_STYLE}</style>",
            f"<h1>Evaluation of {escape(' | '.join(models))}</h1>",
            f"<table>{_row(heading, 'th')}{''.join(map(_row, rows))}</table>",
            *(_publication(trial, models) for trial in worst_first),
            "</html>\n",
        ]
    )


def _row(cells: Iterable[str], tag: str = "td") -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"


def _publication(trial: Trial, models: Sequence[str]) -> str:
    runs = (
        f'<div class="run">{_page(trial, outcome)}{_elements(outcome, model)}</div>'
        for outcome, model in zip(trial.outcomes, models, strict=True)
    )
    return f"<h2>{escape(trial.outcomes[0].item.name)}</h2>{''.join(runs)}"


def _page(trial: Trial, outcome: Outcome) -> str:
    number = outcome.draft.title_page or 1
    if number not in trial.pictures:
        return ""
    jpeg = io.BytesIO()
    trial.pictures[number].convert("RGB").save(jpeg, "JPEG", quality=70)
    boxes = (
        f'<i title="{e.element}" style="color:{_colour(e.element)};left:{left:.1%};top:{top:.1%};'
        f'width:{right - left:.1%};height:{bottom - top:.1%}"></i>'
        for e in outcome.draft.evidence
        if e.page == number and e.element in ELEMENTS
        for left, top, right, bottom in e.boxes
    )
    source = "data:image/jpeg;base64," + base64.b64encode(jpeg.getvalue()).decode()
    return f'<div class="page"><img alt="page {number}" src="{source}">{"".join(boxes)}</div>'


def _elements(outcome: Outcome, model: str) -> str:
    draft = outcome.draft
    note = draft.error.message if draft.error else f"title page {draft.title_page}"
    rows = (
        f'<tr class="{verdict(c)}"><th style="color:{_colour(c.element)}">{c.element}</th>'
        + "".join(f"<td>{'<br>'.join(map(escape, values))}</td>" for values in (c.wanted, c.given))
        + f"<td>{verdict(c)}{', flagged' if c.flagged else ''}</td></tr>"
        for c in outcome.comparisons
        if c.wanted or c.given
    )
    heading = _row(
        [model, f"expected (title page {outcome.item.title_page})", f"draft ({note})", ""], "th"
    )
    return f"<table>{heading}{''.join(rows)}</table>"


def _colour(element: str) -> str:
    return f"hsl({list(ELEMENTS).index(element) * 137 % 360} 70% 35%)"
