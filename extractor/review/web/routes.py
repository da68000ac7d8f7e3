"""The JSON API. The docstring of a route is its OpenAPI description."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from io import BytesIO
from typing import Annotated, get_args

from fastapi import APIRouter, Depends, Query, Request, Response, UploadFile
from pydantic import TypeAdapter

from extractor import formats
from extractor.errors import InputError
from extractor.formats.elements import thesis_note
from extractor.formats.isbd import description
from extractor.formats.text import joined
from extractor.formats.wording import designator
from extractor.lexicon import cue_file
from extractor.record import Draft, Record
from extractor.review.desk import Desk, correction_of
from extractor.review.item import Item, Status
from extractor.review.web import shapes
from extractor.review.web.access import Access
from extractor.settings import Settings

_STATUSES = get_args(Status)
_RECORD = TypeAdapter(Record)
_TEXT_NAME = 60  # characters of a pasted text that name it


@dataclass(frozen=True)
class Service:
    desk: Desk
    settings: Settings
    access: Access

    def item(self, item_id: str, revision: int) -> Item:
        return self.desk.store.get(item_id).at(revision)

    def state(self, item: Item) -> shapes.ItemState:
        draft = item.draft
        return shapes.ItemState.model_validate(
            {
                **{key: vars(item)[key] for key in ("id", "name", "status", "revision")},
                "draft": draft.to_dict(),
                "edited": item.correction.edited if item.correction else [],
                "previews": self._previews(draft),
            }
        )

    def _previews(self, draft: Draft) -> dict[str, str]:
        if (record := draft.record) is None:
            return {}
        # Not the format `isbd`, whose further lines repeat the form beside it in English.
        numbers = [*(f"ISBN {n}" for n in record.isbn), *(f"ISSN {n}" for n in record.issn)]
        isbd = joined(
            "\n", description(record), thesis_note(record), *record.notes, " – ".join(numbers)
        )
        coded = {name: formats.render(draft, name, self.settings) for name in ("marc", "pica3")}
        return {"isbd": isbd, **coded}

    def download(self, drafts: Iterable[Draft], format: str, stem: str) -> Response:
        formats.write(drafts, format, out := BytesIO(), self.settings)
        suffix, media_type, *_ = formats.FORMATS[format]
        disposition = {"Content-Disposition": f'attachment; filename="{stem}{suffix}"'}
        return Response(out.getvalue(), media_type=media_type, headers=disposition)


def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Served = Annotated[Service, Depends(_service)]
FormatName = Annotated[str, Query(pattern=f"^({'|'.join(formats.FORMATS)})$")]
api = APIRouter(prefix="/api", responses={"4XX": {"model": shapes.Problem}})


@api.get("/capabilities")
def capabilities(service: Served) -> shapes.Capabilities:
    """What this server offers."""
    settings = service.settings
    codes = cue_file("coding")["designators"]
    return shapes.Capabilities(
        formats={name: format.suffix for name, format in formats.FORMATS.items()},
        roles={code: designator(code, settings, settings.marc_profile) for code in codes},
        max_upload=service.access.max_upload,
    )


@api.get("/items")
def list_items(
    service: Served,
    status: Annotated[list[Status] | None, Query()] = None,
    limit: Annotated[int, Query(ge=0, le=10**6)] = 100,
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
) -> shapes.Queue:
    """The queue: uploads as they came, then the drafts of batches, the least sure first."""
    store = service.desk.store
    items, counts = store.summaries(status or _STATUSES, limit, offset), store.counts()
    return shapes.Queue(items=items, counts={name: counts.get(name, 0) for name in _STATUSES})


@api.post("/items", status_code=202)
def upload(service: Served, files: list[UploadFile]) -> shapes.ItemState:
    """Queue one publication: one file, or the page images of one book in their order."""
    return service.state(service.desk.add(files[0].filename or "", [f.file for f in files]))


@api.post("/texts", status_code=202)
def add_text(service: Served, body: shapes.Text) -> shapes.ItemState:
    """Queue the text of a title page."""
    name = " ".join(body.text.replace("/", " ").replace("\\", " ").split())[:_TEXT_NAME]
    return service.state(service.desk.add(name, [BytesIO(body.text.encode("utf-8-sig"))]))


@api.get("/items/{id}")
def get_item(service: Served, id: str) -> shapes.ItemState:
    """An item. After an upload, ask until its status is no longer `waiting`."""
    return service.state(service.desk.store.get(id))


@api.patch("/items/{id}")
def edit(service: Served, id: str, body: shapes.Edit) -> shapes.ItemState:
    """Replace elements of the record, or clear their flags."""
    item = service.item(id, body.revision)
    record = _RECORD.validate_python(asdict(correction_of(item).record) | body.record)
    return service.state(service.desk.edit(item, record, body.checked))


@api.delete("/items/{id}", status_code=204)
def remove(service: Served, id: str, revision: int) -> None:
    """Delete an item and its upload. The files of a batch are not touched."""
    service.desk.store.remove(id, revision)


@api.get("/items/{id}/pages/{number}")
def get_page(service: Served, id: str, number: int) -> shapes.PageState:
    """The words of a page. A page that has not been read yet takes some seconds."""
    page, count, picture = service.desk.page(id, number)
    lines = [
        [shapes.PrintedWord(text=w.text, box=w.box) for w in line.words] for line in page.lines
    ]
    return shapes.PageState(
        number=number, page_count=count, aspect=page.aspect, has_picture=bool(picture), lines=lines
    )


@api.get("/items/{id}/pages/{number}/picture", response_class=Response)
def get_picture(service: Served, id: str, number: int) -> Response:
    """The upright page that the boxes refer to, as JPEG."""
    if (picture := service.desk.page(id, number).picture) is None:
        raise InputError("no-picture", "the item has no picture of this page")
    return Response(picture.read_bytes(), media_type="image/jpeg")


@api.post("/items/{id}/label")
def label(service: Served, id: str, body: shapes.Labelling) -> shapes.ItemState:
    """Give words of a page a label. The rules transcribe them anew; other edits stay."""
    item = service.item(id, body.revision)
    return service.state(service.desk.label(item, body.page, body.words, body.label, body.extend))


@api.post("/items/{id}/title-page")
def choose_title_page(service: Served, id: str, body: shapes.TitlePage) -> shapes.ItemState:
    """Draft again with another page as title page. Edits stay."""
    item = service.item(id, body.revision)
    return service.state(service.desk.choose_title_page(item, body.page))


@api.post("/items/{id}/undo")
def undo(service: Served, id: str, body: shapes.Change) -> shapes.ItemState:
    """Take back the last edit, labelling or choice of title page."""
    return service.state(service.desk.store.undo(id, body.revision))


@api.post("/items/{id}/accept")
def accept(service: Served, id: str, body: shapes.Change) -> shapes.ItemState:
    """Declare the record right. It loses its flags and counts as training data."""
    return service.state(service.desk.accept(service.item(id, body.revision)))


@api.post("/items/{id}/reopen")
def reopen(service: Served, id: str, body: shapes.Change) -> shapes.ItemState:
    """Put an accepted item back in the queue."""
    return service.state(service.desk.reopen(service.item(id, body.revision)))


@api.get("/items/{id}/export", response_class=Response)
def export_item(service: Served, id: str, format: FormatName) -> Response:
    """One record as a file."""
    item = service.desk.store.get(id)
    correction_of(item)  # refuses an item that has none
    return service.download([item.draft], format, f"titelblatt-{item.id}")


@api.get("/export", response_class=Response)
def export_accepted(service: Served, format: FormatName) -> Response:
    """All accepted records as one file."""
    drafts = (item.draft for item in service.desk.store.accepted())
    return service.download(drafts, format, "titelblatt")
