"""Levels, façades, details, load cases, spandrels and elements: the same routes for each."""

from typing import Any

from django.urls import URLPattern, path
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.api import schema
from calcs.api.base import paged
from calcs.api.calculators import STEPS, wants_steps
from calcs.api.schema import IF_MATCH, OBJECT, PAGING, TEXT, WHOLE, fields, listing, operation
from calcs.engine.errors import InputError
from calcs.engine.schema import validate
from calcs.refusals import NotFound

from .. import editing, store
from ..collections import Collection
from ..editing import Edit
from ..models import Part
from .base import ProjectView, based_on, tagged

MAX_BULK = 20_000


def split_record(record: Any, label: str = "") -> tuple[dict[str, Any], int | None, int | None]:
    """The fields, id and version of what was sent. What a GET returned may be sent back."""
    if not isinstance(record, dict):
        raise InputError(label or None, "expected an object")
    for name in ("id", "version"):
        if type(record.get(name)) not in (int, type(None)) or (record.get(name) or 0) < 0:
            raise InputError(f"{label}.{name}".lstrip("."), "expected a whole number")
    data = {name: value for name, value in record.items() if name not in ("id", "url", "version")}
    return data, record.get("id"), record.get("version")


class _PartView(ProjectView):
    collection: Collection

    def show(self, row: Part) -> dict[str, Any]:
        data = validate(self.collection.model, self.collection.data_of(row)).as_json()
        url = self.url(f"{self.collection.slug}-one", row.id)
        return {"id": row.id, "url": url, "version": row.version, **data}

    def show_edit(self, edit: Edit) -> dict[str, Any]:
        url = self.url(f"{self.collection.slug}-one", edit.row.id)
        return {"id": edit.row.id, "url": url, "version": edit.row.version, **edit.value.as_json()}

    def save(self, edit: Edit, status: int = 200) -> Response:
        editing.apply(self.access, [edit])
        return tagged(self.show_edit(edit), status)

    def bulk_edits(self, sent: Any) -> list[Edit]:
        if not isinstance(sent, dict) or sent.keys() - {"create", "change", "delete"}:
            raise InputError(None, "expected an object with “create”, “change” or “delete”")
        edits = []
        for action, records in sent.items():
            if not isinstance(records, list) or len(records) > MAX_BULK:
                raise InputError(action, f"expected a list of at most {MAX_BULK:,} objects")
            for number, record in enumerate(records):
                label = f"{action}[{number}]"
                data, part_id, version = split_record(record, label)
                if action == "create":
                    edits.append(Edit(self.collection, None, data, label=label))
                elif part_id is None:
                    raise InputError(f"{label}.id", "is required")
                else:
                    change = data if action == "change" else None
                    edits.append(Edit(self.collection, part_id, change, version, True, label))
        return edits


def routes(collection: Collection) -> list[URLPattern]:
    tag, name, model = collection.slug, collection.singular, schema.of(collection.model)
    record = {
        **fields(id=WHOLE, url=TEXT, version=WHOLE),
        "description": f"With the fields of a {collection.model.__name__}.",
    }
    named = (collection.name_field, *collection.links)
    filters = schema.query(**dict.fromkeys(named, "Exactly this name."))
    target = fields(["version"], id=WHOLE, version=WHOLE)
    bulk = fields(
        ["create", "change", "delete"],
        create=listing(model),
        change=listing(target),
        delete=listing(target),
    )

    class Many(_PartView):
        @operation(f"{tag}_list", "List", schema.page(record), parameters=PAGING + filters)
        def get(self, request: Request, **_: Any) -> Response:
            rows = collection.rows(self.access.project)
            for field in named:
                if field in request.query_params:
                    column = f"{field}__name" if field in collection.links else "name"
                    rows = rows.filter(**{column: request.query_params[field]})
            return paged(request, rows, self.show)

        @operation(f"{tag}_create", f"Add one {name}", record, 201, body=model)
        def post(self, request: Request, **_: Any) -> Response:
            return self.save(Edit(collection, None, split_record(request.data)[0]), 201)

    class Bulk(_PartView):
        @operation(
            f"{tag}_bulk",
            "Create, change and delete many: all or nothing",
            listing(record),
            body=bulk,
        )
        def post(self, request: Request, **_: Any) -> Response:
            edits = self.bulk_edits(request.data)
            editing.apply(self.access, edits)
            return Response([self.show_edit(edit) for edit in edits if edit.value])

    class One(_PartView):
        @operation(f"{tag}_read", f"One {name}", record)
        def get(self, request: Request, part_id: int, **_: Any) -> Response:
            return tagged(self.show(editing.find(self.access, collection, part_id)))

        @operation(f"{tag}_replace", "Replace it", record, body=model, parameters=IF_MATCH)
        def put(self, request: Request, part_id: int, **_: Any) -> Response:
            data, _id, version = split_record(request.data)
            return self.save(Edit(collection, part_id, data, based_on(request, version)))

        @operation(
            f"{tag}_change", "Change some of its fields", record, body=OBJECT, parameters=IF_MATCH
        )
        def patch(self, request: Request, part_id: int, **_: Any) -> Response:
            data, _id, version = split_record(request.data)
            return self.save(Edit(collection, part_id, data, based_on(request, version), True))

        @operation(f"{tag}_delete", "Delete it", None, 204, parameters=IF_MATCH)
        def delete(self, request: Request, part_id: int, **_: Any) -> Response:
            editing.apply(self.access, [Edit(collection, part_id, None, based_on(request))])
            return Response(status=204)

    class Result(_PartView):
        writing, changes_nothing = "read", True

        @operation(f"{tag}_result", "Its result, calculated now", schema.RESULT, parameters=STEPS)
        def get(self, request: Request, part_id: int, **_: Any) -> Response:
            loaded = store.load(self.access.project)
            if (part := loaded.parts(collection).get(part_id)) is None:
                raise NotFound
            return Response(loaded.items[part.mark].run(wants_steps(request)).as_json())

        @operation(
            f"{tag}_try",
            "Its result with these changes, saving nothing",
            schema.RESULT,
            body=OBJECT,
            parameters=STEPS,
        )
        def post(self, request: Request, part_id: int, **_: Any) -> Response:
            edit = Edit(collection, part_id, split_record(request.data)[0], patch=True)
            return Response(editing.trial(self.access, edit).run(wants_steps(request)).as_json())

    views = [("", "", Many), ("bulk/", "-bulk", Bulk), ("<id:part_id>/", "-one", One)]
    if collection.name_field == "mark":
        views.append(("<id:part_id>/result/", "-result", Result))
    for *_, view in views:
        view.collection = collection
    return [path(f"{tag}/{route}", view.as_view(), name=tag + end) for route, end, view in views]
