"""`fraktur.png` is an invented page, set in UnifrakturMaguntia with one line in Antiqua."""

from pathlib import Path

import pytest
from PIL import Image

from extractor.reading.ocr import recognise, tesseract
from tests.ocr.printing import TEXT, page

FRAKTUR = Image.open(Path(__file__).with_name("fraktur.png"))
LINES = [
    "Geschichte der Wissenschaften",
    "Zweyter Theil",
    "DE REBUS GESTIS",
    "Druck und Verlag von Voigt",
]


@pytest.fixture
def program(tmp_path, monkeypatch):
    """Puts a shell script, or nothing, in Tesseract's place."""

    def install(script):
        if script:
            (tmp_path / "tesseract").write_text(f"#!/bin/sh\n{script}\n")
            (tmp_path / "tesseract").chmod(0o755)
        monkeypatch.setenv("PATH", str(tmp_path))
        tesseract.installed_models.cache_clear()

    yield install
    tesseract.installed_models.cache_clear()


def having(models, otherwise):
    listing = "\\n".join(["List of available languages:", *models])
    return f"""case "$1" in
        --list-langs) printf '{listing}\\n';;
        --version) echo 'tesseract 5.3.0';;
        *) {otherwise};;
    esac"""


def test_fraktur_is_recognised_and_read(needs):
    needs("tesseract")
    found = recognise(FRAKTUR, 1)
    assert found.page.fraktur
    assert found.page.text.split("\n") == LINES
    assert not found.warnings


@pytest.mark.parametrize("script", [None, having(["eng", "osd"], "exit 1")])
def test_without_a_fraktur_model_the_warning_names_the_packages(program, script):
    program(script)
    found = recognise(FRAKTUR, 1)
    assert found.page.fraktur
    assert "Geschichte der Wissenschaften" in found.page.text
    (warning,) = found.warnings
    assert "tesseract-ocr-frk" in warning


@pytest.mark.parametrize("fault", ["echo broken >&2; exit 1", "while :; do :; done"])
def test_a_failing_tesseract_loses_no_page(program, monkeypatch, fault):
    monkeypatch.setattr(tesseract, "TIMEOUT", 0.5)
    program(having(["frk"], fault))
    found = recognise(FRAKTUR, 1)
    assert "Geschichte der Wissenschaften" in found.page.text
    assert found.warnings[0].startswith("Tesseract failed")


def test_clean_antiqua_never_starts_tesseract(program, tmp_path):
    program(f"echo > {tmp_path}/started")
    found = recognise(page(), 1)
    assert (found.page.text, found.warnings) == (TEXT, ())
    assert not (tmp_path / "started").exists()


def test_the_models_are_found_under_their_newer_names(program):
    program(having(["deu_latf", "eng", "script/Fraktur"], "exit 1"))
    assert tesseract.fraktur_models() == ["script/Fraktur", "deu_latf"]
