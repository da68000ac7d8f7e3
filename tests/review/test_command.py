import socket

import pytest

from extractor.cli import main, serve


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("TITELBLATT_TOKEN", raising=False)


def test_without_the_extra_it_names_the_remedy(monkeypatch, capsys):
    monkeypatch.setattr(serve, "find_spec", lambda name: None)
    assert main(["serve"]) == 3
    assert "[serve]" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--allow-host", "katalog.example"], "needs a token"),
        (["--batch", "nowhere"], "holds no drafts.jsonl"),
        (["--model", "nowhere"], "holds no model"),
        (["--port", "70000"], "cannot listen"),
    ],
)
def test_wrong_usage_is_named(capsys, arguments, cause):
    assert main(["serve", "--port", "0", *arguments]) == 2
    assert cause in capsys.readouterr().err


def test_a_port_in_use_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", "--port", str(taken.getsockname()[1])]) == 2
    assert "choose another --port" in capsys.readouterr().err
