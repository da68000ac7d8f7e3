"""How likely each element of a draft is right, and which ones a cataloguer should check."""

from __future__ import annotations

import numpy as np

from extractor.record import Draft, Evidence
from extractor.sources import FrontMatter, Label, PageKind, Source
from extractor.tagging.arrays import Floats, sigmoid

SURE = 0.95  # an element that is less likely right goes under review
LIKELY_MISSED = 0.3
LIKELY_TITLE_PAGE = 0.5

# The elements whose confidence is calibrated, with the labels that they are made of.
ELEMENTS: dict[str, tuple[Label, ...]] = {
    "title_proper": (Label.TITLE,),
    "other_title_information": (Label.SUBTITLE,),
    "parallel_titles": (Label.PARALLEL,),
    "part_title": (Label.PART_TITLE,),
    "responsibility": (Label.RESPONSIBILITY,),
    "edition": (Label.EDITION,),
    "numbering": (Label.NUMBERING,),
    "places": (Label.PLACE,),
    "publishers": (Label.PUBLISHER,),
    "date": (Label.DATE,),
    "series": (Label.SERIES, Label.SERIES_NUMBER),
    "isbn": (),
    "issn": (),
}
# What the rules derive from an element is no surer than that element.
_DERIVED = {
    "agents": "responsibility",
    "variant_titles": "title_proper",
    "work_title": "title_proper",
}


def flag_doubtful(calibration: Floats, draft: Draft, front_matter: FrontMatter) -> None:
    """Calibrate the confidence in the draft's evidence and complete its `review`."""
    record, title = draft.record, front_matter.title_source
    if record is None:
        return
    sure = {
        element: float(sigmoid(row @ calibration))
        for element, row in element_features(draft, front_matter).items()
    }
    if title and title.confidence < LIKELY_TITLE_PAGE:
        # The calibration has seen title pages only, so it cannot know what this doubt is worth.
        sure = {element: min(odds, LIKELY_TITLE_PAGE) for element, odds in sure.items()}
        draft.warnings.append(f"page {title.page.number} may not be the title page")
    doubtful = list(draft.review)
    for evidence in draft.evidence:
        if evidence.element in sure:
            evidence.confidence = sure[evidence.element]
        elif (origin := _DERIVED.get(evidence.element)) in sure:
            evidence.confidence = min(evidence.confidence, sure[origin])
        if evidence.confidence < SURE:
            doubtful.append(evidence.element)
    for element, labels in ELEMENTS.items():
        expected = element in ("title_proper", "places", "date") or (
            element == "responsibility" and record.thesis is not None
        )
        seen = title is not None and _rival([title], labels) > LIKELY_MISSED
        if (expected or seen) and not getattr(record, element):
            doubtful.append(element)
    draft.review = [element for element in vars(record) if element in doubtful]


def element_features(draft: Draft, front_matter: FrontMatter) -> dict[str, Floats]:
    """One row for each filled element that is calibrated."""
    rows = {}
    for element in ELEMENTS:
        if evidence := [e for e in draft.evidence if e.element == element]:
            rows[element] = _features(element, evidence, front_matter)
    return rows


def _features(element: str, evidence: list[Evidence], front_matter: FrontMatter) -> Floats:
    title = front_matter.title_source
    pages = {e.page for e in evidence}
    sources = [s for s in front_matter.sources if s.page.number in pages or s is title]
    boxes = {(e.page, box) for e in evidence for box in e.boxes}
    spans = [
        span
        for source in sources
        for span in source.spans
        if any((source.page.number, box) in boxes for box in span.boxes)
    ]
    words = [word for span in spans for word in span.words]
    legible = [word.confidence for word in words] or [1.0]
    misread = 1 - np.average(legible, weights=[len(word.text) for word in words] or [1])
    return np.array(
        [
            1,
            _log_odds(min(e.confidence for e in evidence)),
            _log_odds(1 - _rival(sources, ELEMENTS[element])),
            _log_odds(title.confidence if title else 0),
            _log_odds(1 - misread),
            1 - min(legible),
            any(word.confidence < 1 for word in words),
            any(source.page.fraktur for source in sources),
            any(s.kind is not PageKind.TITLE for s in sources),
            bool(title and len(title.page.lines) > 30),
            any(e.doubt for e in evidence),
            any(not e.printed for e in evidence),
            np.log(len(evidence)),
            np.log1p(len(words)) / 2,
            *(element == known for known in ELEMENTS),
        ],
        dtype=np.float32,
    )


def _rival(sources: list[Source], labels: tuple[Label, ...]) -> float:
    return max((s.rivals.get(label, 0.0) for s in sources for label in labels), default=0.0)


def _log_odds(probability: float) -> float:
    bounded = min(max(probability, 0.02), 0.998)
    return float(np.log(bounded / (1 - bounded))) / 3
