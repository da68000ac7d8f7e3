import argparse
from pathlib import Path

import pytest

from extractor.cli.settings import add_settings_options, settings_from
from extractor.errors import UsageError
from extractor.settings import Settings, load_settings


@pytest.fixture(autouse=True)
def no_settings_anywhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    monkeypatch.delenv("TITELBLATT_CONFIG", raising=False)


def test_the_nearest_file_counts(monkeypatch):
    assert load_settings(None) == Settings()
    Path("titelblatt").mkdir()
    for number, name in enumerate(["titelblatt/titelblatt.toml", "titelblatt.toml"]):
        Path(name).write_text(f'isil = "DE-{number}"')
        assert load_settings(None).isil == f"DE-{number}"
    Path("variable").write_text('isil = "DE-2"')
    monkeypatch.setenv("TITELBLATT_CONFIG", "variable")
    assert load_settings(None).isil == "DE-2"
    assert load_settings(Path("titelblatt.toml")).isil == "DE-1"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_reads_alike_however_it_was_saved(encoding):
    text = '# für Köln\r\nisil = "DE-38"\r\nprofile = "alma"\r\ndigital = true\r\n'
    Path("titelblatt.toml").write_bytes(text.encode(encoding))
    assert load_settings(None) == Settings("DE-38", "alma", digital=True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('sigel = "DE-1"', "unknown key 'sigel'"),
        ('isil = "Stadtbibliothek"', "isil .* is not an ISIL"),
        ('marc_profile = "hebis"', "marc_profile 'hebis' is not one of dnb"),
        ("profile = [1]", "profile .* is not one of"),
        ('digital = "ja"', "digital 'ja' is neither"),
        ("\nisil = DE-1", ".*line 2"),
        ("version = 2", ".*upgrade Titelblatt"),
    ],
)
def test_a_fault_is_named_with_its_file(text, message):
    Path("titelblatt.toml").write_text(text)
    with pytest.raises(UsageError, match=f"titelblatt.toml: {message}"):
        load_settings(None)


def test_a_named_file_must_exist():
    with pytest.raises(UsageError, match="gone: cannot be read"):
        load_settings(Path("gone"))


def test_options_override_the_file():
    Path("titelblatt.toml").write_text('isil = "DE-1"\ndigital = true\npica_profile = "hebis"')
    parser = argparse.ArgumentParser()
    add_settings_options(parser)
    args = parser.parse_args(["--no-digital", "--profile", "alma", "--profile", "k10plus"])
    assert settings_from(args) == Settings("DE-1", "alma", "k10plus")
