from pathlib import Path

import numpy as np
import pytest

from extractor.record import Draft, Record
from extractor.tagging.arrays import sigmoid
from extractor.training.calibration import UNCALIBRATED, calibrate
from extractor.training.corpora.corrected import Corrected
from extractor.training.scoring import is_exact, is_found, judge, score_table


@pytest.mark.parametrize(
    ("wanted", "given", "found", "exact"),
    [
        ("„Ost“ – West", '"Ost" - West', True, True),
        ("Der lange Winter", "DER LANGE WINTER.", True, False),
        ("Der lange Winter", "Der lauge Winter", True, False),
        ("Der lange Winter", "Der Winter", False, False),
        ("12., erweiterte Auflage", "13., erweiterte Auflage", False, False),
    ],
)
def test_found_and_exact(wanted, given, found, exact):
    assert (is_found(wanted, given), is_exact(wanted, given)) == (found, exact)


def test_figures_count_values_accepted_readings_and_flags():
    expected = {
        "title_proper": ["Moore"],
        "places": ["Kiel", "Wien"],
        "publishers": [],
        "date": ["1990"],
    }
    item = Corrected(
        "a", "set:1", Path("a"), 1, expected, [{"title_proper": ["Die Moore"]}], "book"
    )
    record = Record(
        "Die Moore", places=["Kiel"], publishers=["[Verlag nicht ermittelbar]"], date="1999"
    )
    table = score_table([judge(item, Draft("a", record, 1, review=["date"]))])

    assert table["places"]["recall"] == 50
    assert (
        table["book"]
        == table["all"]
        == {
            "values": 4,
            "precision": 66.7,
            "recall": 50,
            "found F1": 57.1,
            "exact F1": 57.1,
            "sure": 66.7,
            "sure ok": 50,
            "title page": 100,
        }
    )


def test_calibration_learns_how_often_an_element_is_right():
    row = np.ones(len(UNCALIBRATED), dtype=np.float32)
    learned = calibrate([row] * 1000, [True] * 300 + [False] * 700, UNCALIBRATED)
    assert sigmoid(row @ learned) == pytest.approx(0.3, abs=0.04)
