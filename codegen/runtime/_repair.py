"""Reshapes parsed JSON towards a type. It never guesses a value: what does not fit is left for msgspec to refuse."""

import functools
import logging
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from typing import Any

import msgspec
from msgspec import inspect as shapes

from bitget_protocol._bounds import limit_passed
from bitget_protocol._shapes import CONTAINERS, key_aliases, nested_shapes, overlap, without_none
from bitget_protocol.api import PAGE_KEYS
from bitget_protocol.wire import LEAST_MILLISECONDS

_parse_embedded = msgspec.json.Decoder(float_hook=str).decode
_FLAGS = {"yes": True, "no": False}


def repair(value: Any, shape: shapes.Type, *, is_row: bool = False) -> Any:
    """`value`, with Bitget's known deviations from `shape` undone. None stands for no value."""
    optional = isinstance(shape, shapes.UnionType)
    shape = without_none(shape)
    if isinstance(value, str) and isinstance(shape, CONTAINERS):
        value = _embedded(value, shape)
    if value is None or value == "":
        return [] if isinstance(shape, shapes.ListType) else None
    if isinstance(shape, shapes.ListType):
        items = (repair(item, shape.item_type, is_row=True) for item in _as_list(value, shape))
        return [item for item in items if item is not None]
    if isinstance(shape, shapes.StructType):
        is_blank_list = value in ([], [None], [{}])
        if optional and (is_blank_list or (value == {} and any(field.required for field in shape.fields))):
            return None
        return _array(value, shape) if shape.array_like else _object(value, shape, is_row=is_row)
    if isinstance(shape, shapes.DictType):
        value = _as_map(value, shape)
        if not isinstance(value, dict):
            return value or {}
        members = ((key, repair(item, shape.value_type)) for key, item in value.items())
        return {key: item for key, item in members if item is not None}
    return _scalar(value, shape)


def unnoticed_aliases(shape: shapes.Type) -> Iterator[str]:
    """Other spellings of keys that msgspec would skip in silence. It does notice if a required member is missing."""
    for struct in nested_shapes(shape):
        if isinstance(struct, shapes.StructType):
            required = {field.encode_name for field in struct.fields if field.required}
            yield from (alias for alias, key in key_aliases(struct).items() if key not in required)


def _item_type(field: shapes.Field) -> shapes.Type | None:
    return field.type.item_type if isinstance(field.type, shapes.ListType) else None


def _embedded(text: str, shape: shapes.Type) -> Any:
    """A list or an object that arrived inside a string, as JSON or with commas."""
    text = text.strip()
    if text.startswith(("{", "[")) or text == "null":
        data = text.encode()
        if cause := limit_passed(data):
            raise msgspec.DecodeError(f"the JSON in a string is refused: {cause}")
        try:
            return _parse_embedded(data)
        except msgspec.DecodeError as error:  # or it would seem to be about the whole message
            raise msgspec.DecodeError(f"the JSON in a string is unreadable: {error}") from None
    if isinstance(shape, shapes.ListType) and not isinstance(shape.item_type, CONTAINERS):
        return [item.strip() for item in text.split(",")]
    return text


def _as_list(value: Any, shape: shapes.ListType) -> list[Any]:
    """A list that arrived as its only row, or inside a page. Rows can share a key with a page, such as `ts`."""
    if not isinstance(value, dict):
        return value if isinstance(value, list) else [value]
    row = shape.item_type
    as_row = overlap(value, row)
    filled = [items for key in PAGE_KEYS if (items := value.get(key)) and isinstance(items, list)]
    found = [items for items in filled if not as_row or overlap(items[0], row) > as_row]
    if found:
        # Several lists are left nested, and so refused.
        return found[0] if len(found) == 1 else [found]
    has_no_rows = any(item == [] or (not item and key.lower().endswith("list")) for key, item in value.items())
    is_blank = all(item in (None, "", [], {}) for item in value.values())
    is_empty_page = (is_blank and as_row < len(value)) or (has_no_rows and not as_row)
    return [] if is_empty_page or not value else [value]


def _as_map(value: Any, shape: shapes.DictType) -> Any:
    """A map that arrived in brackets, or as bare entries. An entry's first text member is then its key."""
    entry = shape.value_type
    if not isinstance(entry, shapes.StructType):
        return value
    texts = [field.encode_name for field in entry.fields if isinstance(without_none(field.type), shapes.StrType)]
    pairs: list[tuple[Any, Any]] = []
    for part in value if isinstance(value, list) else [value]:
        if not isinstance(part, dict):
            return value
        key = _object(part, entry).get(texts[0]) if texts else None
        pairs += [(key, part)] if isinstance(key, str) else part.items()
    return dict(pairs) if len(dict(pairs)) == len(pairs) else value


def _array(value: Any, shape: shapes.StructType) -> Any:
    if not isinstance(value, list):
        return value
    return [repair(item, field.type) for item, field in zip(value, shape.fields, strict=False)]


def _object(value: Any, shape: shapes.StructType, *, is_row: bool = False) -> Any:
    if isinstance(value, list):
        value = _from_list(value, shape)
    if not isinstance(value, dict):
        return value
    aliased = {key: value[alias] for alias, key in key_aliases(shape).items() if alias in value}
    members = {}
    for field in shape.fields:
        key = field.encode_name
        item = repair(_unlisted(value.get(key), field) if is_row else value.get(key), field.type)
        if item in (None, []) and key in aliased:
            item = repair(aliased[key], field.type)
        if item is not None or (field.required and key in value):
            members[key] = item
    return members


def _unlisted(value: Any, field: shapes.Field) -> Any:
    """A row's optional object that arrived as a list of its parts. It must not cost the caller every row."""
    shape = without_none(field.type)
    if field.required or not isinstance(value, list) or not isinstance(shape, shapes.StructType) or shape.array_like:
        return value
    parts = [part for part in value if part]
    if any(map(_item_type, shape.fields)) or not all(isinstance(part, dict) for part in parts):
        return value
    known = {*key_aliases(shape), *(member.encode_name for member in shape.fields)}
    pairs = [(key, item) for part in parts for key, item in part.items() if key in known and item not in (None, "")]
    merged = dict(pairs)
    if all(merged[key] == item for key, item in pairs):
        return merged or None
    _warn_of_contradiction(field.encode_name)
    return None


@functools.cache
def _warn_of_contradiction(key: str) -> None:
    logging.getLogger("bitget_client").warning(
        "%s arrived as several objects that contradict each other, and reads as None", key
    )


def _from_list(items: list[Any], shape: shapes.StructType) -> Any:
    """An object that arrived as a list: a page's bare rows, or the object itself in brackets."""
    lists = [field for field in shape.fields if isinstance(field.type, shapes.ListType)]
    rows = _item_type(lists[0]) if len(lists) == 1 else None
    if len(items) == 1 and isinstance(items[0], dict) and overlap(items[0], shape) > overlap(items[0], rows):
        return items[0]
    if rows is not None:
        return {lists[0].encode_name: items}
    return items or {}


def milliseconds(value: Any) -> Any:
    """A time that came in seconds, in milliseconds or in ISO 8601 with an offset. 0 stands for no time."""
    text = str(value).strip()
    whole, _, fraction = text.partition(".")
    try:
        if whole.isdigit() and not fraction.strip("0"):
            number = int(whole)
            return number if number >= LEAST_MILLISECONDS else number * 1000 or None
        moment = datetime.fromisoformat(text)
    except ValueError:
        return value if text else None
    if moment.tzinfo is None:
        return value
    return (moment - datetime.fromtimestamp(0, UTC)) // timedelta(milliseconds=1) or None


def _scalar(value: Any, shape: shapes.Type) -> Any:
    if isinstance(shape, shapes.IntType) and shape.ge == LEAST_MILLISECONDS:
        return milliseconds(value)
    is_enum = isinstance(shape, shapes.EnumType)
    if isinstance(value, bool) and isinstance(shape, shapes.EnumType):
        flag = shape.cls._missing_(value)
        return str(value).lower() if flag is None else flag
    if isinstance(value, int) and (is_enum or isinstance(shape, shapes.StrType)):
        return str(value).lower()
    if isinstance(value, str) and not is_enum and not isinstance(shape, shapes.StrType):
        return _number_or_flag(value.strip(), shape)
    return value


def _number_or_flag(text: str, shape: shapes.Type) -> Any:
    if isinstance(shape, shapes.BoolType):
        return _FLAGS.get(text.lower(), text or None)
    whole, _, fraction = text.partition(".")
    # msgspec reads "10.0" through a float, and so refuses it once the number is long.
    if isinstance(shape, shapes.IntType) and whole and not fraction.strip("0"):
        return whole
    return text or None
