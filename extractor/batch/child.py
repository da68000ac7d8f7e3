"""The program that runs in a worker process: it answers each request with a draft."""

from __future__ import annotations

import faulthandler
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from queue import SimpleQueue
from typing import BinaryIO

from extractor.errors import InputError, MissingPartError, TitelblattError
from extractor.options import Options
from extractor.record import Draft, Failure

Drafter = Callable[[Path, Options], Draft]


@dataclass(frozen=True)
class Job:
    """What is the same for every input of a run."""

    options: Options
    drafter: Drafter  # a function that the worker can import
    seconds: float  # that one input may take
    folder: Path  # from which relative paths start


def main() -> None:
    # The pipes move out of the way, so that nothing a library prints or reads can garble them.
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(2, 1)
    job: Job = pickle.load(requests)
    with suppress(OSError):  # a cluster node needs the folder only if the paths are relative
        os.chdir(job.folder)
    paths: SimpleQueue[Path] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests, paths), daemon=True).start()
    while True:
        path = paths.get()
        # Code that hangs with the GIL held would keep _listen from ending an orphaned worker.
        faulthandler.dump_traceback_later(job.seconds + 10, exit=True, file=nowhere)
        answer = _answer(job, path)
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(answer, answers)
        answers.flush()


def end_process_group(pid: int) -> None:
    """End a worker together with the programs it has started, such as Tesseract."""
    with suppress(OSError):
        if sys.platform == "win32":
            os.kill(pid, signal.SIGTERM)
        else:
            os.killpg(pid, signal.SIGKILL)


def _listen(requests: BinaryIO, paths: SimpleQueue[Path]) -> None:
    try:
        while True:
            paths.put(pickle.load(requests))
    finally:  # the pipe closes however the parent ends
        end_process_group(os.getpid())


def _answer(job: Job, path: Path) -> Draft | TitelblattError:
    """An error is returned if it would befall every input, and then stops the run."""
    try:
        return job.drafter(path, job.options)
    except InputError as error:
        failure = Failure(error.code, error.message)
    except TitelblattError as error:
        return error
    except ImportError as error:
        return MissingPartError("missing-package", f"{error}; install Titelblatt again")
    except (OSError, MemoryError) as error:
        failure = Failure("system-error", f"the system refused: {error!r}")
    except Exception as error:
        failure = Failure("internal-error", f"unexpected fault: {error!r}")
    return Draft(str(path), error=failure)
