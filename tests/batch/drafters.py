"""A drafting function that does what its input says, and a batch that runs it."""

import io
import os
import subprocess
import sys
import time
from pathlib import Path

from extractor.batch.progress import Progress
from extractor.batch.run import Batch, run_batch
from extractor.batch.workers import job_for
from extractor.errors import InputError, MissingPartError, TitelblattError
from extractor.options import Options
from extractor.reading.folders import files_in
from extractor.record import Draft, Record

ROOT = Path(__file__).parents[2]
ENVIRONMENT = os.environ | {"PYTHONPATH": str(ROOT)}


def obey(path, options):
    """Notes each reading in `reads.log` of the working directory."""
    text = path.read_text()
    with Path("reads.log").open("ab") as log:
        log.write(b"%s %d %d\n" % (os.fsencode(path.name), os.getpid(), os.getppid()))
    print("noise on standard output")
    match text.split():
        case ["crash"]:
            os._exit(11)
        case ["wait", "for", name]:
            while not Path(name).exists():
                time.sleep(0.02)
        case ["hang"]:
            program = subprocess.Popen(["sleep", "600"])
            Path("program.pid").write_text(f"{program.pid}\n")
            program.wait()
        case ["broken"]:
            raise InputError("damaged", "the file is damaged")
        case ["bug"]:
            raise RuntimeError("a fault of ours")
        case ["needs", program]:
            raise MissingPartError("missing-program", f"{program} is not installed")
        case ["check", *elements]:
            return Draft(str(path), Record(text), review=elements)
    return Draft(str(path), Record(text, date=options.year and str(options.year)))


def batch(out="out", options=None, seconds=60, **choices):
    """Drafts the folder `in`; returns what the user is told."""
    told = io.StringIO()
    job = job_for(options or Options(), obey, seconds)
    run_batch(Batch(Path(out), job, **choices), files_in(Path("in")), Progress(told))
    return told.getvalue()


def start_batch(prelude="", **choices):
    """The same in a process of its own."""
    code = f"{prelude}\nfrom tests.batch.drafters import main; main(**{choices!r})"
    return subprocess.Popen(
        [sys.executable, "-c", code], env=ENVIRONMENT, stderr=subprocess.PIPE, text=True
    )


def main(**choices):
    try:
        batch(**choices)
    except TitelblattError as error:
        sys.exit(f"{error.code}: {error}")


def inputs(*texts):
    Path("in").mkdir(exist_ok=True)
    paths = [Path("in", f"{number}.txt") for number in range(1, len(texts) + 1)]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text)
    return paths


def reads():
    """File name, worker and the worker's parent of every reading so far."""
    log = Path("reads.log")
    lines = os.fsdecode(log.read_bytes()).splitlines() if log.exists() else []
    return [(name, int(pid), int(parent)) for name, pid, parent in map(str.split, lines)]


def names_read():
    """Since the last call."""
    names = sorted(name for name, *_ in reads())
    Path("reads.log").unlink(missing_ok=True)
    return names


def until(condition):
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.03)
    return result


def has_ended(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True)
    return state.stdout.strip()[:1] in ("", "Z")
