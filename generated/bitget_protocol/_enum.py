# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums that survive Bitget's other spellings and its new values."""

from collections.abc import Mapping
from enum import EnumType, StrEnum
from typing import Any, Self


class _QuickEnumType(EnumType):
    """Builds an enum whose members are plain text under upper-case names, in a fifth of the time that `EnumType` takes.

    A client defines up to a hundred of them as it starts. All else is inherited from `OpenEnum`, an ordinary enum.
    """

    @classmethod
    def __prepare__(cls, name: str, bases: tuple[type, ...], **options: Any) -> Any:  # type: ignore[override]
        return super().__prepare__(name, bases) if StrEnum in bases else {}

    def __new__(cls, name: str, bases: tuple[type, ...], body: Any, aliases: Mapping[str, str] | None = None) -> Any:
        if StrEnum in bases:  # `OpenEnum` itself
            return super().__new__(cls, name, bases, body)
        values = {key: body.pop(key) for key in list(body) if key.isupper()}
        enum: Any = type.__new__(cls, name, bases, body)
        members = {key: _member(enum, key, value) for key, value in values.items()}
        tables = {
            "_member_names_": list(members),
            "_hashable_values_": list(values.values()),
            "_value2member_map_": _by_spelling(members, aliases or {}),
            "_member_map_": members,
        }
        for key, value in (members | tables).items():
            type.__setattr__(enum, key, value)
        enum.__class__ = EnumType  # msgspec 0.19, for one, knows an enum only by this very type
        return enum


def _member(enum: type[StrEnum], name: str, value: str) -> Any:
    member = str.__new__(enum, value)
    member._name_, member._value_ = name, value
    return member


def _by_spelling(members: Mapping[str, StrEnum], aliases: Mapping[str, str]) -> dict[str, StrEnum]:
    """Aliases and both letter cases go in the enum's own table, where msgspec finds them without Python."""
    table = {member._value_: member for member in members.values()}
    table |= {alias: table[value] for alias, value in aliases.items()}
    folded: dict[str, StrEnum | None] = {}
    for spelling, member in table.items():
        if folded.setdefault(lower := spelling.lower(), member) is not member:
            folded[lower] = None  # 1m is a minute and 1M a month
    for spelling, only in folded.items():
        if only is not None:
            table[spelling] = table[spelling.upper()] = only
    return table


class OpenEnum(StrEnum, metaclass=_QuickEnumType):
    """Another letter case or an alias gives the member. An unknown value is kept as it came."""

    @property
    def is_known(self) -> bool:
        """False for a value that the spec lacks."""
        return self._value_ in type(self)._value2member_map_

    @classmethod
    def _from_bool(cls, value: bool) -> Self | None:
        return None

    @classmethod
    def _missing_(cls, value: object) -> Any:
        if isinstance(value, bool):
            return cls._from_bool(value)
        if not isinstance(value, str) or not value:
            return None
        member = cls._value2member_map_.get(value.lower())
        # An unknown value is not remembered, so that a stream of them cannot grow memory.
        return _member(cls, str(value), str(value)) if member is None else member

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        return type(self), (self._value_,)
