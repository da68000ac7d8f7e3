import numpy as np

from extractor.sources import Label
from extractor.tagging.decoding import best_path, edge_odds
from extractor.tagging.one_title import TITLE, with_one_title
from extractor.tagging.parsed import CLASSES, Parsed
from tests.marked import marked


def titled(markup, title_odds, bond=-1.4):
    """Which words are the title, if each is otherwise a series."""
    parsed = Parsed.of(marked(markup, "pdf").sources[0].page)
    odds = np.zeros((len(parsed), len(CLASSES)))
    odds[:, TITLE], odds[:, CLASSES.index(Label.SERIES)] = title_odds, 1 - np.array(title_odds)
    edges = edge_odds(np.full(len(parsed) - 1, bond), np.zeros((len(CLASSES), len(CLASSES))))
    path = with_one_title(parsed, odds, edges, best_path(odds, edges)[0], odds[:, TITLE])
    return (path == TITLE).tolist()


def test_a_page_without_a_clear_title_takes_the_likeliest_line_alone():
    assert titled("Eins\nZwei\nDrei", [0.3, 0.02, 0.01], 0) == [True, False, False]


def test_a_page_with_nothing_like_a_title_gets_none():
    assert titled("Eins\nZwei", [0.001, 0.001], 0) == [False, False]


def test_of_two_titles_the_stronger_stays():
    assert titled("Eins\nZwei\nDrei", [0.7, 0.001, 0.99]) == [False, False, True]


def test_a_title_runs_past_a_stamp_beside_it():
    markup = "[20] Obstbau\n[8 x85] Stempel\n[20 centre] Steilhang"
    assert titled(markup, [0.99, 0.001, 0.99]) == [True, False, True]
