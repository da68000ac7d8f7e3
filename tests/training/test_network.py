"""Training and drafting must mean the same by the network and by the chain."""

import jax
import numpy as np
import pytest

from extractor.tagging.decoding import edge_odds
from extractor.tagging.layers import Layers
from extractor.tagging.model import load_model
from extractor.tagging.network import run
from extractor.tagging.parsed import CLASSES
from extractor.training import batches
from extractor.training.generator import Example
from extractor.training.lessons import MOST_LINES, MOST_TOKENS, UNKNOWN, Lesson
from extractor.training.loss import Learning, chain_loss
from tests.marked import marked

BOOK = "[24] {title Torf und Moor}\n[12] {place Aurich} {place Leer}\n--- imprint\n{date 1924}"
THESIS = "[14] {thesis Masterarbeit}\n[20] {title Deiche im Wandel}\n[12] {by von Ute Onken}"


def exercise(markup):
    return Lesson.of(Example(marked(markup, "pdf"))).exercise(title_page_known=False)


@pytest.fixture
def row_of(monkeypatch):
    monkeypatch.setattr(batches, "DROPOUT", 0)
    monkeypatch.setattr(batches, "UNSEEN_WORDS", 0)
    vocabulary, rng = load_model().vocabulary, np.random.default_rng(0)
    return lambda *markups: batches.row_of(list(map(exercise, markups)), vocabulary, rng)


def scores(row):
    return run(Layers(load_model().networks[0]), row.inputs)


def test_numpy_and_jax_give_the_same_scores(row_of):
    row = row_of(BOOK, THESIS)
    in_training = jax.jit(lambda weights, row: run(Learning(weights, row.noise), row.inputs))
    for ours, theirs in zip(scores(row), in_training(load_model().networks[0], row), strict=True):
        np.testing.assert_allclose(ours, theirs, atol=0.01)


def test_publications_in_one_row_do_not_see_each_other(row_of):
    start, length = len(exercise(BOOK).classes), len(exercise(THESIS).classes)
    alone, second = scores(row_of(THESIS)), scores(row_of(BOOK, THESIS))

    np.testing.assert_allclose(second.classes[start:][:length], alone.classes[:length], atol=0.01)
    np.testing.assert_allclose(second.kinds[2], alone.kinds[0], atol=0.01)


def test_the_loss_is_that_of_the_chain_which_is_decoded(row_of):
    row, rng, count = row_of(THESIS), np.random.default_rng(0), len(CLASSES)
    path = exercise(THESIS).classes
    own = rng.normal(size=(MOST_TOKENS, count))
    drawn = scores(row)._replace(bonds=rng.normal(size=MOST_TOKENS))
    odds, edges = np.exp(own), edge_odds(drawn.bonds[1 : len(path)], drawn.transitions)
    all_paths, true_path = odds[0], odds[0, path[0]]
    for index, edge in enumerate(edges, 1):
        all_paths = all_paths @ edge * odds[index]
        true_path *= edge[path[index - 1], path[index]] * odds[index, path[index]]

    expected = -np.log(true_path / all_paths.sum())
    assert float(jax.jit(chain_loss)(drawn, own, row)) == pytest.approx(expected, rel=1e-3)


def test_a_second_value_of_one_class_is_a_start():
    assert exercise(BOOK).starts.tolist() == [UNKNOWN, 0, 0, UNKNOWN, 1, UNKNOWN]


def test_a_long_publication_keeps_its_title_page():
    text = "--- text\n" + "ein Satz mit recht vielen Wörtern geht so weiter und weiter\n" * 24
    long = exercise(f"{THESIS}\n{text * 5}")
    assert len(long.classes) <= MOST_TOKENS
    assert long.classes[:7].tolist() == exercise(THESIS).classes.tolist()


def test_packing_loses_nothing_and_overfills_no_row():
    exercises = [exercise(BOOK), exercise(THESIS)] * 200
    rows = list(batches.packed(exercises))

    assert sum(map(len, rows)) == len(exercises)
    assert all(sum(len(each.features.lines) for each in row) <= MOST_LINES for row in rows)
