"""The page, its API and the guard as one application."""

from __future__ import annotations

import mimetypes
import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from fastapi import Depends, FastAPI
from fastapi.security import HTTPBearer
from fastapi.staticfiles import StaticFiles

from extractor.options import Options
from extractor.review.desk import Desk
from extractor.review.readers import running_readers
from extractor.review.store import Store
from extractor.review.web.access import Access
from extractor.review.web.guard import Guard
from extractor.review.web.problems import answer_errors
from extractor.review.web.routes import Service, api
from extractor.settings import Settings

API_VERSION = "1"
STATIC = Path(__file__).parents[1] / "static"


def create_app(store: Store, options: Options, settings: Settings, access: Access) -> FastAPI:
    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with running_readers(store, options) as readers:
            desk = Desk(store, readers, options)
            threading.Thread(target=desk.warm_up, daemon=True).start()
            app.state.service = Service(desk, settings, access)
            yield

    app = FastAPI(
        title="Titelblatt",
        summary="Draft, correct and export RDA (D-A-CH) records.",
        version=API_VERSION,
        docs_url=None,  # both viewers would load from the network
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
        lifespan=lifespan,
    )
    # The guard checks the token; the dependency only shows it in the OpenAPI description.
    app.include_router(api, dependencies=[Depends(HTTPBearer(auto_error=False))])
    mimetypes.add_type("text/javascript", ".js")  # Windows may say text/plain, which never runs
    app.mount("/", StaticFiles(directory=STATIC, html=True))
    answer_errors(app)
    app.add_middleware(Guard, access=access)
    return app
