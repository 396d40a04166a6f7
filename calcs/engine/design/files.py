"""Reads and writes project files."""

import json
import re
from typing import Any

from ..errors import InputError
from ..schema import validate
from .model.project import FORMAT_VERSION, ProjectFile
from .resolve import resolve

MAX_NESTING = 30
_NOT_TEXT = re.compile(r"[\x00\ud800-\udfff]")


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data = dict(pairs)
    if len(data) < len(pairs):
        names = [name for name, _ in pairs]
        repeated = next(name for name in names if names.count(name) > 1)
        raise InputError(repeated[:80], "is given twice in the same object")
    return data


def _no_constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")


def _check_plain(data: Any) -> None:
    """Refuses deep nesting, and text that a database or an encoder would choke on."""
    level = [data]
    for _ in range(MAX_NESTING):
        inner: list[Any] = []
        for value in level:
            if isinstance(value, dict):
                inner += [*value, *value.values()]
            elif isinstance(value, list):
                inner += value
            elif isinstance(value, str) and _NOT_TEXT.search(value):
                raise InputError(None, "the JSON holds a character that is not text")
        if not (level := inner):
            return
    raise InputError(None, f"the JSON is nested more than {MAX_NESTING} deep")


def load_json(source: bytes | str) -> Any:
    """UTF-8, -16 or -32, with or without a byte-order mark."""
    try:
        text = source.removeprefix("\ufeff") if isinstance(source, str) else source
        data = json.loads(text, object_pairs_hook=_unique, parse_constant=_no_constant)
    except UnicodeDecodeError as error:
        raise InputError(None, f"byte {error.start} is not UTF-8; save the file as UTF-8") from None
    except RecursionError:
        raise InputError(None, f"the JSON is nested more than {MAX_NESTING} deep") from None
    except ValueError as error:
        raise InputError(None, f"not valid JSON: {error}") from None
    _check_plain(data)
    return data


def read_project(data: Any) -> ProjectFile:
    """From JSON data. The project that comes back resolves without error."""
    version = data.get("format_version") if isinstance(data, dict) else None
    if isinstance(version, int) and version > FORMAT_VERSION:
        message = f"{version} is from a later Plumbline; this one reads up to {FORMAT_VERSION}"
        raise InputError("format_version", message)
    project = validate(ProjectFile, data)
    resolve(project)
    return project


def project_json(project: ProjectFile) -> dict[str, Any]:
    data = project.as_json()
    return {"format": data["format"], "format_version": data["format_version"], **data}


def dumps(data: Any) -> str:
    return json.dumps(data, indent=1, ensure_ascii=False, allow_nan=False) + "\n"
