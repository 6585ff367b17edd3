"""Reshapes parsed JSON towards a type. It never guesses a value: what does not fit is left for msgspec to refuse."""

from collections.abc import Iterator
from typing import Any

import msgspec
from msgspec import inspect as shapes

_parse_embedded = msgspec.json.Decoder(float_hook=str).decode
_CONTAINERS = (shapes.StructType, shapes.ListType, shapes.DictType)


def repair(value: Any, shape: shapes.Type) -> Any:
    """`value`, with Bitget's known deviations from `shape` undone. None stands for no value."""
    optional = isinstance(shape, shapes.UnionType)
    shape = without_none(shape)
    if isinstance(value, str) and isinstance(shape, _CONTAINERS):
        value = _embedded(value, shape)
    if value is None or value == "":
        return [] if isinstance(shape, shapes.ListType) else None
    if isinstance(shape, shapes.ListType):
        items = (repair(item, shape.item_type) for item in _as_list(value, shape))
        return [item for item in items if item is not None]
    if isinstance(shape, shapes.StructType):
        if optional and (value == [] or (value == {} and any(field.required for field in shape.fields))):
            return None
        return _array(value, shape) if shape.array_like else _object(value, shape)
    if isinstance(shape, shapes.DictType):
        if not isinstance(value, dict):
            return value or {}
        members = ((key, repair(item, shape.value_type)) for key, item in value.items())
        return {key: item for key, item in members if item is not None}
    return _scalar(value, shape)


def nested_shapes(shape: shapes.Type) -> Iterator[shapes.Type]:
    """`shape` and everything under it."""
    shape = without_none(shape)
    yield shape
    if isinstance(shape, shapes.ListType):
        yield from nested_shapes(shape.item_type)
    elif isinstance(shape, shapes.DictType):
        yield from nested_shapes(shape.value_type)
    elif isinstance(shape, shapes.StructType):
        for field in shape.fields:
            yield from nested_shapes(field.type)


def unnoticed_aliases(shape: shapes.Type) -> Iterator[str]:
    """Other spellings of keys that msgspec would skip in silence. It does notice if a required member is missing."""
    for struct in nested_shapes(shape):
        if isinstance(struct, shapes.StructType):
            required = {field.encode_name for field in struct.fields if field.required}
            yield from (alias for alias, key in key_aliases(struct).items() if key not in required)


def key_aliases(shape: shapes.StructType) -> dict[str, str]:
    return getattr(shape.cls, "_key_aliases", {})


def without_none(shape: shapes.Type) -> shapes.Type:
    if isinstance(shape, shapes.UnionType):
        return next(option for option in shape.types if not isinstance(option, shapes.NoneType))
    return shape


def _embedded(text: str, shape: shapes.Type) -> Any:
    """A list or an object that arrived inside a string, as JSON or with commas."""
    text = text.strip()
    if text.startswith(("{", "[")) or text == "null":
        return _parse_embedded(text)
    if isinstance(shape, shapes.ListType) and not isinstance(shape.item_type, _CONTAINERS):
        return [item.strip() for item in text.split(",")]
    return text


def _as_list(value: Any, shape: shapes.ListType) -> list[Any]:
    if isinstance(value, list):
        return value
    row = shape.item_type
    if isinstance(value, dict) and isinstance(row, shapes.StructType):
        if any(field.encode_name in value for field in row.fields):
            return [value]
        # No row at all, but a page where a bare list is documented.
        lists = [item for item in value.values() if isinstance(item, list)]
        if len(lists) == 1:
            return lists[0]
        if not any(value.values()):
            return []
    return [value]


def _array(value: Any, shape: shapes.StructType) -> Any:
    if not isinstance(value, list):
        return value
    return [repair(item, field.type) for item, field in zip(value, shape.fields, strict=False)]


def _object(value: Any, shape: shapes.StructType) -> Any:
    if isinstance(value, list):
        value = _from_list(value, shape)
    if not isinstance(value, dict):
        return value
    aliased = {key: value[alias] for alias, key in key_aliases(shape).items() if alias in value}
    members = {}
    for field in shape.fields:
        key = field.encode_name
        item = repair(value.get(key), field.type)
        if item in (None, []) and key in aliased:
            item = repair(aliased[key], field.type)
        if item is not None or (field.required and key in value):
            members[key] = item
    return members


def _from_list(items: list[Any], shape: shapes.StructType) -> Any:
    """An object that arrived as a list: a page's bare rows, or the object itself in brackets."""
    lists = [field for field in shape.fields if isinstance(field.type, shapes.ListType)]
    rows = lists[0].type.item_type if len(lists) == 1 and isinstance(lists[0].type, shapes.ListType) else None
    if len(items) == 1 and isinstance(items[0], dict) and _overlap(items[0], shape) > _overlap(items[0], rows):
        return items[0]
    if rows is not None:
        return {lists[0].encode_name: items}
    return items or {}


def _overlap(value: dict[str, Any], shape: shapes.Type | None) -> int:
    fields = shape.fields if isinstance(shape, shapes.StructType) else ()
    return sum(field.encode_name in value for field in fields)


def _scalar(value: Any, shape: shapes.Type) -> Any:
    is_enum = isinstance(shape, shapes.EnumType)
    if isinstance(value, bool) and isinstance(shape, shapes.EnumType):
        flag = shape.cls._missing_(value)
        return str(value).lower() if flag is None else flag
    if isinstance(value, int) and (is_enum or isinstance(shape, shapes.StrType)):
        return str(value).lower()
    if isinstance(value, str) and not is_enum and not isinstance(shape, shapes.StrType):
        return value.strip() or None
    return value
