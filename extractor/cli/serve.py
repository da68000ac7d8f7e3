"""`titelblatt serve`: the review page."""

from __future__ import annotations

import argparse
import os
import socket
import sys
from importlib.util import find_spec
from pathlib import Path

from extractor.cli.inputs import positive
from extractor.cli.settings import add_settings_options, settings_from
from extractor.errors import MissingPartError, UsageError
from extractor.options import MODES, Options
from extractor.review.web.access import DEFAULT_MAX_UPLOAD, TOKEN_VARIABLE, Access

_EXTRA = ("fastapi", "uvicorn", "python_multipart")


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--port", type=int, default=8000, metavar="N", help="default: 8000; 0 takes a free one")
    add(
        "--data",
        type=Path,
        default=Path("titelblatt-data"),
        metavar="DIR",
        help="where uploads and corrections are kept (default: ./titelblatt-data)",
    )
    add(
        "--batch",
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="put the drafts of this batch in the queue; may be repeated",
    )
    add("--mode", choices=MODES, help="how to describe uploads (default: decide from the pages)")
    add("--model", type=Path, metavar="DIR", help="a model from `titelblatt train`")
    add(
        "--max-upload",
        type=positive,
        default=DEFAULT_MAX_UPLOAD,
        metavar="MB",
        help="the largest upload (default: %(default)s)",
    )
    add = parser.add_argument_group(f"for other computers (set ${TOKEN_VARIABLE})").add_argument
    add("--host", default="127.0.0.1", metavar="ADDRESS", help="default: 127.0.0.1")
    add(
        "--allow-host",
        action="append",
        default=[],
        metavar="NAME",
        help="a further name under which browsers reach the server; may be repeated",
    )
    add_settings_options(parser)


def run(args: argparse.Namespace) -> int:
    if missing := [name for name in _EXTRA if find_spec(name) is None]:
        remedy = "install Titelblatt with its extra: pip install '.[serve]'"
        raise MissingPartError("missing-package", f"the review page needs {missing[0]}; {remedy}")
    token = os.environ.get(TOKEN_VARIABLE) or None
    access = Access(args.host, tuple(args.allow_host), token, args.max_upload * 2**20)
    settings = settings_from(args)
    options = Options(args.mode, language=settings.language, model=args.model)

    import uvicorn

    from extractor.review.intake import DRAFTS, add_batch
    from extractor.review.store import Store
    from extractor.review.web.app import create_app
    from extractor.tagging.model import load_model

    load_model(options.model)  # a wrong one would fail every upload
    with _listener(args.host, args.port) as listener:
        store = Store(args.data)
        for folder in [*args.batch, *[args.data] * (args.data / DRAFTS).is_file()]:
            add_batch(store, folder)
        app = create_app(store, options, settings, access)
        print(f"Titelblatt is at {_url(listener)} (Ctrl-C stops it)", file=sys.stderr, flush=True)
        config = uvicorn.Config(app, log_level="warning", ws="none", timeout_graceful_shutdown=2)
        uvicorn.Server(config).run([listener])
    return 0


def _listener(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, OverflowError) as error:
        cause = os.strerror(code) if (code := getattr(error, "errno", 0)) > 0 else error
        message = f"cannot listen on {host}, port {port}: {cause}; choose another --port or --host"
        raise UsageError("cannot-listen", message) from None


def _url(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    if host in ("0.0.0.0", "::"):
        host = socket.gethostname()
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
