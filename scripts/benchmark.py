"""Measure Titelblatt's speed and memory, each figure side by side with its yardstick.

    python scripts/benchmark.py FOLDER [--only pdf scan workers start memory]

FOLDER holds PDFs and scans of title pages. Times are wall-clock, so the machine must be idle.
"""

from __future__ import annotations

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

from extractor.batch.workers import usable_cores
from extractor.options import Options
from extractor.reading.folders import files_in
from extractor.reading.limits import MAX_PAGES

TITELBLATT = [sys.executable, "-m", "extractor"]
SCAN_SUFFIXES = (".jpg", ".jpeg", ".png", ".tif", ".tiff")
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OMP_THREAD_LIMIT", "OPENBLAS_NUM_THREADS"), "1")

Row = tuple[str, str, str, str]  # what, Titelblatt, yardstick, result and target


class Sample(NamedTuple):
    pdfs: list[Path]
    scans: list[Path]
    counts: list[int]  # of inputs, between which memory must stay flat


class Batch(NamedTuple):
    seconds: float
    parent_mb: float
    worker_mb: float  # of the largest


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--only", nargs="+", choices=list(PARTS), default=list(PARTS))
    parser.add_argument("--pdfs", type=int, default=30, help="how many to take (default: 30)")
    parser.add_argument("--scans", type=int, default=16, help="how many to take (default: 16)")
    parser.add_argument("--counts", type=int, nargs="+", default=[1000, 10_000], metavar="N")
    args = parser.parse_args()
    os.environ.update(ONE_THREAD)
    files = list(files_in(args.folder))
    pdfs = [path for path in files if path.suffix.lower() == ".pdf" and has_text_layer(path)]
    scans = [path for path in files if path.suffix.lower() in SCAN_SUFFIXES]
    if not pdfs or not scans:
        parser.error(f"{args.folder} must hold scans, and PDFs with a text layer")
    sample = Sample(spread(pdfs, args.pdfs), spread(scans, args.scans), args.counts)
    print(f"{platform.machine()}, {usable_cores()} cores, Python {platform.python_version()}\n")
    print("| | Titelblatt | Yardstick | Result (target) |\n|---|---|---|---|")
    for part in args.only:
        for row in PARTS[part](sample):
            print(f"| {' | '.join(row)} |", flush=True)


def text_pdfs(sample: Sample) -> Iterator[Row]:
    import pdfplumber

    def extract_words(path: Path) -> None:
        with pdfplumber.open(path, pages=list(range(1, MAX_PAGES + 1))) as pdf:
            for page in pdf.pages:
                page.extract_words()

    times = in_turns(sample.pdfs, extract_words)
    sound = [pair for path, pair in zip(sample.pdfs, times, strict=True) if is_sound(path)]
    if sound:
        yield compared("PDF with a sound text layer", sound, "pdfplumber", "at most 1.5")
    yield compared("PDF with any text layer", times, "pdfplumber", "no target")


def is_sound(path: Path) -> bool:
    """No word of its first pages came from OCR. Asked after the timing, as it fills caches."""
    from extractor.pipeline import find_sources
    from extractor.reading import open_publication

    with open_publication(path) as publication:
        sources = find_sources(publication, Options()).sources
    return all(w.confidence == 1 for s in sources for line in s.page.lines for w in line.words)


def scans(sample: Sample) -> Iterator[Row]:
    def tesseract(path: Path) -> None:
        quietly(["tesseract", path, "-", "-l", "deu+frk"])

    yield compared("Scan on one core", in_turns(sample.scans, tesseract), "tesseract", "at most 2")


def workers(sample: Sample) -> Iterator[Row]:
    one, two = (batch(sample.scans * 2, jobs) for jobs in (1, 2))
    yield (
        f"Two workers on {len(sample.scans) * 2} scans, start-up included",
        f"{two.seconds:.1f} s",
        f"one worker {one.seconds:.1f} s",
        f"{one.seconds / two.seconds:.2f} × (at least 1.7)",
    )
    peak = max(one.worker_mb, two.worker_mb)
    yield "Memory of a worker on scans", f"{peak:.0f} MB", "", "(under 1,000 MB)"


def cold_start(sample: Sample) -> Iterator[Row]:
    for name, commands, target in (
        ("`--help`", [["--help"]] * 5, 0.3),
        ("One PDF from a cold start", [["extract", str(p)] for p in spread(sample.pdfs, 5)], 3.5),
    ):
        seconds = median(timed(quietly, [*TITELBLATT, *command]) for command in commands)
        yield f"{name}, median", f"{seconds:.2f} s", "", f"(at most {target} s)"


def memory(sample: Sample) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        pages = [Path(folder, f"{number}.txt") for number in range(max(sample.counts))]
        for number, page in enumerate(pages):
            page.write_text(f"Flurnamen im Bezirk {number}\n\nKiel 1987\n", encoding="utf-8")
        for count in sample.counts:
            run = batch(pages[:count], usable_cores())
            peaks = f"parent {run.parent_mb:.0f} MB, worker {run.worker_mb:.0f} MB"
            yield f"Memory at {count:,} text inputs ({run.seconds:.0f} s)", peaks, "", "(flat)"


def in_turns(paths: list[Path], theirs: Callable[[Path], object]) -> list[tuple[float, float]]:
    """File by file in turns, so that both meet the same machine; models are loaded before."""
    from extractor.pipeline import draft_file

    def ours(path: Path) -> None:
        draft_file(path, Options())

    for warm_up in (ours, theirs):
        warm_up(paths[-1])
    return [(timed(ours, path), timed(theirs, path)) for path in paths]


def compared(name: str, times: list[tuple[float, float]], rival: str, target: str) -> Row:
    own, other = (median(column) for column in zip(*times, strict=True))
    mean = sum(seconds for seconds, _ in times) / len(times)
    return (
        f"{name}, median of {len(times)}",
        f"{own:.3f} s (mean {mean:.3f} s)",
        f"{rival} {other:.3f} s",
        f"{own / other:.2f} × ({target})",
    )


def batch(paths: list[Path], jobs: int) -> Batch:
    # Linux hands the peak in getrusage on through exec, so the parent's own comes from /proc.
    measured = (
        "import re, resource, sys; from extractor.cli import main; status = main();"
        "print(re.search(r'VmHWM:\\s*(\\d+)', open('/proc/self/status').read())[1],"
        " resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss); sys.exit(status)"
    )
    with tempfile.TemporaryDirectory() as folder:
        inputs = Path(folder, "in")
        inputs.mkdir()
        for number, path in enumerate(paths):
            shutil.copyfile(path, inputs / f"{number}{path.suffix}")
        options = ["--out", f"{folder}/out", "--jobs", str(jobs), "--format", "marcxml"]
        started = time.perf_counter()
        parent, worker = quietly(
            [sys.executable, "-c", measured, "batch", inputs, *options]
        ).split()
        return Batch(time.perf_counter() - started, int(parent) / 1024, int(worker) / 1024)


def has_text_layer(path: Path) -> bool:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(path) as pdf:
            return bool(pdf[0].get_textpage().count_chars() > 20)
    except pypdfium2.PdfiumError:
        return False


def spread(paths: list[Path], count: int) -> list[Path]:
    """Evenly from first to last, since names often sort by kind."""
    count = min(count, len(paths))
    return [paths[index * len(paths) // count] for index in range(count)]


def timed(function: Callable[..., object], argument: object) -> float:
    started = time.perf_counter()
    function(argument)
    return time.perf_counter() - started


def quietly(command: Sequence[str | Path]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode:
        sys.exit(f"a command failed, so its time would mean nothing:\n{done.stderr[-1000:]}")
    return done.stdout


PARTS: dict[str, Callable[[Sample], Iterator[Row]]] = {
    "pdf": text_pdfs,
    "scan": scans,
    "workers": workers,
    "start": cold_start,
    "memory": memory,
}

if __name__ == "__main__":
    main()
