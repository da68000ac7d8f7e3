"""Every refusal has one shape: `{"error": {"code": …, "message": …}}`."""

from __future__ import annotations

import sqlite3

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import ValidationError
from starlette.exceptions import HTTPException

from extractor.errors import InputError, TitelblattError
from extractor.formats.text import plain

_STATUS = {
    "bad-token": 401,
    "foreign-host": 403,
    "foreign-origin": 403,
    "no-such-item": 404,
    "no-such-page": 404,
    "no-picture": 404,
    "conflict": 409,
    "no-record": 409,
    "nothing-to-undo": 409,
    "too-large": 413,
    "cannot-store": 507,
}


def problem(code: str, message: str, status: int = 422) -> JSONResponse:
    headers = {"WWW-Authenticate": "Bearer"} if code == "bad-token" else None
    body = {"error": {"code": code, "message": plain(message)}}
    return JSONResponse(body, _STATUS.get(code, status), headers)


def answer_errors(app: FastAPI) -> None:
    @app.exception_handler(TitelblattError)
    def ours(_: Request, error: TitelblattError) -> JSONResponse:
        return problem(error.code, error.message, 422 if isinstance(error, InputError) else 500)

    @app.exception_handler(ValidationError)
    @app.exception_handler(RequestValidationError)
    def invalid(_: Request, error: RequestValidationError | ValidationError) -> JSONResponse:
        first = error.errors()[0]
        return problem("bad-request", f"{'.'.join(map(str, first['loc']))}: {first['msg']}")

    @app.exception_handler(HTTPException)
    def refused(_: Request, error: HTTPException) -> JSONResponse:
        code = "too-large" if error.status_code == 413 else "bad-request"
        return problem(code, error.detail, error.status_code)

    @app.exception_handler(OSError)
    @app.exception_handler(sqlite3.OperationalError)
    def unwritable(_: Request, error: Exception) -> JSONResponse:
        cause = getattr(error, "strerror", None) or error
        return problem("cannot-store", f"the data folder cannot be used: {cause}")
