"""Decoded values as plain data that shows each type, for snapshots and exact comparisons."""

from decimal import Decimal

import msgspec

from bitget_protocol._enum import OpenEnum


def shown(value):
    """Unlike `==`, this tells 1.0 from 1, a member from its text, and a number from a string."""
    if isinstance(value, msgspec.Struct):
        members = {name: shown(item) for name, item in msgspec.structs.asdict(value).items()}
        return {"(type)": type(value).__name__} | members
    if isinstance(value, dict):
        return {key: shown(item) for key, item in value.items()}
    if isinstance(value, list):
        return [shown(item) for item in value]
    if isinstance(value, OpenEnum):
        return f"{type(value).__name__}.{value.name}" if value.is_known else f"{type(value).__name__}({value.value!r})"
    return repr(value) if isinstance(value, Decimal) else value


def assert_members(record, **expected):
    """These members have exactly these values and types, and all others have no value."""
    present = {name: item for name, item in msgspec.structs.asdict(record).items() if item not in (None, [], {})}
    assert shown(present) == shown(expected)
