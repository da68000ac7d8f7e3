from itertools import product

import numpy as np
import pytest

from extractor.tagging.decoding import best_path, edge_odds, marginals


@pytest.mark.parametrize("seed", range(8))
def test_decoding_agrees_with_trying_every_path(seed):
    rng = np.random.default_rng(seed)
    length = 1 + seed % 4
    odds = rng.dirichlet(np.ones(3), length)
    edges = edge_odds(rng.random(length - 1), rng.random((3, 3)) + 0.1)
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

    assert tuple(best_path(odds, edges)[0]) == max(weights, key=weights.get)
    assert marginals(odds, edges) == pytest.approx(np.array(expected))


def test_a_strong_bond_carries_a_label_over_a_doubtful_piece():
    odds = np.array([[0.95, 0.05], [0.4, 0.6], [0.95, 0.05]])
    bound, loose = (edge_odds(np.full(2, bond), np.ones((2, 2))) for bond in (0.95, 0.3))

    assert best_path(odds, bound)[0].tolist() == [0, 0, 0]
    assert best_path(odds, loose)[0].tolist() == [0, 1, 0]
