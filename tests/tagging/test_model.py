import json
import shutil

import numpy as np
import pytest

from extractor import shipped
from extractor.errors import UsageError
from extractor.tagging.model import CARD, WEIGHTS, load_model, save_model


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(shipped.MODEL, tmp_path / "model")


def test_a_saved_model_reads_back_the_same(tmp_path):
    model = load_model()
    save_model(model, tmp_path)
    again = load_model(tmp_path)

    assert again.card == model.card
    assert np.array_equal(again.vocabulary, model.vocabulary)
    np.testing.assert_equal(again.networks, model.networks)


def test_the_shipped_model_is_small_and_names_its_data():
    card = load_model().card
    assert sum(file.stat().st_size for file in shipped.MODEL.iterdir()) < 25_000_000
    assert card["titelblatt"] and card["data"] and card["scores"]


@pytest.mark.parametrize("version", [1, 99])
@pytest.mark.parametrize("key", ["format_version", "feature_version"])
def test_another_version_is_refused_with_the_remedy(folder, key, version):
    card = json.loads((folder / CARD).read_text(encoding="utf-8"))
    (folder / CARD).write_text(json.dumps(card | {key: version}))
    with pytest.raises(UsageError, match=rf"version {version},.*titelblatt train") as refusal:
        load_model(folder)
    assert refusal.value.code == "incompatible-model"


def test_weights_that_would_need_unpickling_are_refused(folder):
    with np.load(folder / WEIGHTS) as stored:
        arrays = dict(stored) | {"calibration": np.array([{}], dtype=object)}
    np.savez(folder / WEIGHTS, **arrays)
    with pytest.raises(UsageError, match="damaged"):
        load_model(folder)


def test_a_truncated_or_missing_model_names_the_cause(folder, tmp_path):
    (folder / WEIGHTS).write_bytes((folder / WEIGHTS).read_bytes()[:5000])
    with pytest.raises(UsageError, match="damaged"):
        load_model(folder)
    with pytest.raises(UsageError, match="holds no model"):
        load_model(tmp_path / "nowhere")
