from itertools import product

import numpy as np
import pytest

from extractor.tagging.decoding import best_path, edge_odds, extents, marginals


@pytest.mark.parametrize("seed", range(8))
def test_decoding_agrees_with_trying_every_path(seed):
    rng = np.random.default_rng(seed)
    length = 1 + seed % 4
    odds = rng.dirichlet(np.ones(3), length)
    edges = edge_odds(rng.normal(size=length - 1), rng.normal(size=(3, 3)))
    weights = {
        path: odds[range(length), path].prod()
        * edges[range(length - 1), path[:-1], path[1:]].prod()
        for path in product(range(3), repeat=length)
    }
    total = sum(weights.values())
    expected = [
        [sum(w for path, w in weights.items() if path[i] == c) / total for c in range(3)]
        for i in range(length)
    ]

    best, counts = best_path(odds, edges)[0], rng.random(length) < 0.8
    same_extent = [
        sum(
            w for path, w in weights.items() if ((np.array(path) == c) == (best == c))[counts].all()
        )
        for c in range(3)
    ]

    assert tuple(best) == max(weights, key=weights.get)
    assert marginals(odds, edges) == pytest.approx(np.array(expected))
    assert extents(odds, edges, best, counts) == pytest.approx(np.array(same_extent) / total)


def test_a_strong_bond_carries_a_label_over_a_doubtful_word():
    odds = np.array([[0.95, 0.05], [0.4, 0.6], [0.95, 0.05]])
    bound, loose = (edge_odds(np.full(2, bond), np.zeros((2, 2))) for bond in (3.0, -0.8))

    assert best_path(odds, bound)[0].tolist() == [0, 0, 0]
    assert best_path(odds, loose)[0].tolist() == [0, 1, 0]
