"""Writes JSON with one member or one case on a line, so that a small change to the spec gives a small diff."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

Json = dict[str, Any]

_WIDTH = 120
_ONE_LINE_EACH = ("properties", "parameters", "prefixItems", "allOf", "cases")


@dataclass(frozen=True)
class Pointer:
    """The address of a named schema, which depends on the document that holds it."""

    name: str


def ref(name: str) -> Json:
    return {"$ref": Pointer(name)}


def present(members: Json) -> Json:
    """Without the members that say nothing. A zero says something."""
    return {key: value for key, value in members.items() if value is not False and value not in (None, [], {})}


def document_text(document: Json, schemas_at: str = "") -> str:
    encode = json.JSONEncoder(ensure_ascii=False, default=lambda pointer: schemas_at + pointer.name).encode
    return _laid_out(document, "", encode) + "\n"


def _laid_out(value: Any, indent: str, encode: Callable[[Any], str], *, flat_members: bool = False) -> str:
    line = encode(value)
    is_names = isinstance(value, list) and len(line) <= 2 * _WIDTH and all(isinstance(item, str) for item in value)
    if not isinstance(value, dict | list) or len(line) <= _WIDTH or is_names:
        return line
    inner = indent + "  "
    lines = []
    for key, item in value.items() if isinstance(value, dict) else ((None, item) for item in value):
        text = encode(item) if flat_members else _laid_out(item, inner, encode, flat_members=key in _ONE_LINE_EACH)
        lines.append(inner + text if key is None else f"{inner}{encode(key)}: {text}")
    return line[0] + "\n" + ",\n".join(lines) + "\n" + indent + line[-1]
