"""Installed away from the checkout, Titelblatt drafts a record from an image."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory, needs):
    """The working tree as a repository of its own, so that uncommitted work is tested too."""
    git, copy = needs("git"), tmp_path_factory.mktemp("repository")
    for name in ("extractor", "models", "training_data"):
        shutil.copytree(ROOT / name, copy / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    identity = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    for arguments in (("init", "-q"), ("add", "."), ("commit", "-qm", "Test", "--no-gpg-sign")):
        run(git, *identity, *arguments, cwd=copy)
    return copy


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_an_installed_copy_reads_an_image_without_tesseract(way, repository, tmp_path):
    source = f"git+{repository.as_uri()}"
    if way == "wheel":
        run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, repository)
        [source] = tmp_path.glob("*.whl")
    home = tmp_path / "venv"
    venv.create(home)
    options = ("--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed")
    # The dependencies are borrowed from this environment; Titelblatt itself is not.
    libraries = Path(sysconfig.get_path("purelib", vars={"base": home}))
    (libraries / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    run(home / "bin/python", "-m", "pip", "install", "--quiet", *options, source, cwd=tmp_path)
    away = {"cwd": tmp_path, "env": os.environ | {"PATH": str(home / "bin")}}

    scan = shutil.copy(ROOT / "examples" / "scan.jpg", tmp_path)
    draft = json.loads(run(home / "bin/titelblatt", "extract", scan, "--format", "jsonl", **away))
    where = "from extractor import shipped; print(shipped.TRAINING_DATA)"
    data = Path(run(home / "bin/python", "-c", where, **away).strip())

    assert draft["record"]["title_proper"] == "Die Wassermühlen des oberen Saaletales"
    assert data.is_relative_to(libraries) and (data / "layouts.toml").exists()
