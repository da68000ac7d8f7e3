"""One worker process as its parent sees it: a crash or a hang costs one input and no more."""

from __future__ import annotations

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

from extractor.batch.child import Job, end_process_group
from extractor.errors import TitelblattError
from extractor.record import Draft, Failure

INPUTS_PER_PROCESS = 2000  # then a fresh one, so that no leak in a native library can add up
# Not multiprocessing: it runs the caller's main module again, and a Dask worker may not use it.
_COMMAND = [sys.executable, "-P", "-c", "from extractor.batch.child import main; main()"]
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


class Worker:
    """Used by one thread at a time; only `close` may be called from another."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._process: subprocess.Popen[bytes] | None = None
        self._inputs = 0
        self._closed = False
        self._lock = threading.Lock()

    def draft(self, path: Path) -> Draft:
        # A second attempt in a fresh process shows whether a crash is the fault of this file.
        for _ in range(2):
            started = time.monotonic()
            answer = self._ask(path)
            if isinstance(answer, TitelblattError):
                raise answer
            if answer is not None:
                return answer
            status = self._stop()
            if time.monotonic() - started >= self._job.seconds:
                message = f"reading took longer than {self._job.seconds:g} seconds and was stopped"
                return Draft(str(path), error=Failure("time-limit", message))
        cause = signal.strsignal(-status) if status < 0 else f"exit status {status}"
        message = f"the file crashed its worker twice ({cause})"
        return Draft(str(path), error=Failure("worker-crashed", message))

    def close(self) -> None:
        self._closed = True
        self._stop()

    def _ask(self, path: Path) -> Draft | TitelblattError | None:
        """None if the process ended without an answer."""
        if self._inputs >= INPUTS_PER_PROCESS:
            self._stop()
        with self._lock:
            if self._closed:
                return None
            request = b"" if self._process else pickle.dumps(self._job)
            process = self._process = self._process or _start()
        assert process.stdin and process.stdout
        self._inputs += 1
        timer = threading.Timer(self._job.seconds, end_process_group, [process.pid])
        timer.start()
        try:
            process.stdin.write(request + pickle.dumps(path))
            process.stdin.flush()
            answer: Draft | TitelblattError = pickle.load(process.stdout)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            return None
        finally:
            timer.cancel()
        return answer

    def _stop(self) -> int:
        with self._lock:
            process, self._process, self._inputs = self._process, None, 0
        if process is None:
            return 0
        end_process_group(process.pid)
        with suppress(OSError), process:  # closes the pipes, which may hold an unsent request
            pass
        return process.wait()


def _start() -> subprocess.Popen[bytes]:
    search_path = os.pathsep.join(map(os.path.abspath, sys.path))
    try:
        return subprocess.Popen(
            _COMMAND,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=_ONE_THREAD | os.environ | {"PYTHONPATH": search_path},
            start_new_session=True,  # Ctrl-C reaches the parent alone, which ends the workers
        )
    except OSError as error:
        message = f"a worker process cannot be started ({error.strerror}); try fewer --jobs"
        raise TitelblattError("no-worker", message) from error
