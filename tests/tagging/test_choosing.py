import numpy as np

from extractor.sources import PageKind
from extractor.tagging.choosing import choose_kinds
from extractor.tagging.parsed import KINDS, Parsed
from extractor.tagging.scores import Scores
from tests.marked import marked


def kinds(*pages):
    """Each page is given as the probabilities of its kinds."""
    parsed = Parsed.of(marked("Torf", "pdf").sources[0].page)
    scores = {
        number: Scores(parsed, np.array([odds.get(kind, 0.0) for kind in KINDS]), *[None] * 4)
        for number, odds in enumerate(pages, 1)
    }
    return [kind for kind, _ in choose_kinds(scores, None).values()]


def test_a_cover_behind_a_half_title_is_the_title_page():
    pages = {"title": 0.6, "cover": 0.4}, {"half-title": 1.0}, {"title": 0.1, "cover": 0.9}
    assert kinds(*pages) == ["cover", "half-title", "title"]


def test_a_cover_in_front_stays_a_cover():
    pages = {"title": 0.1, "cover": 0.9}, {"half-title": 1.0}, {"title": 0.6, "text": 0.4}
    assert kinds(*pages) == ["cover", "half-title", "title"]


def test_no_page_is_forced_to_be_the_title_page():
    assert PageKind.TITLE not in kinds({"preface": 0.99, "title": 0.01}, {"text": 1.0})
