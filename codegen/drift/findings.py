"""Differences, their keys, and the records in the spec that explain them."""

import json
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Literal

Kind = Literal[
    "unknown",
    "added",
    "removed",
    "unlisted",
    "type",
    "required",
    "value",
    "rate_limit",
    "route",
    "undecodable",
    "refused",
    "lost",
]

_CONDITION = " if listed "
_LONGEST_VALUE = 40


@dataclass(frozen=True)
class Finding:
    """One difference. `record` is the key under `differences` that explains it, if there is one."""

    kind: Kind
    subject: str
    line: int
    detail: str
    record: str | None = None

    @property
    def key(self) -> str:
        return f"{self.kind} {self.subject}"

    @property
    def fails(self) -> bool:
        """A member that only an example shows is still documented."""
        return self.record is None and self.kind != "unlisted"


def subject(path: Iterable[str], value: object = None) -> str:
    """`request.side=Buy`, in characters that need no quotes as a YAML key."""
    dotted = ".".join(map(_plain, path))
    if value is None:
        return dotted
    text = value if isinstance(value, str) else json.dumps(value, default=str)
    return f"{dotted}={_plain(text[:_LONGEST_VALUE])}"


def _plain(text: str) -> str:
    return re.sub(r"[^\w\[\]/.+$@*-]", "_", text)


def expand(record: str) -> list[str]:
    """The keys that a record stands for: `removed response.{a,b}` is two."""
    keys = record.partition(_CONDITION)[0]
    group = re.search(r"\{([^{}]*)\}", keys)
    if group is None:
        return [keys]
    before, after = keys[: group.start()], keys[group.end() :]
    return [key for name in group[1].split(",") for key in expand(before + name.strip() + after)]


def applicable(records: Iterable[str], listed: Collection[str]) -> dict[str, str]:
    """The record for each key, on a page that lists these enum values."""
    return {
        key: record
        for record in records
        if _CONDITION not in record or record.partition(_CONDITION)[2] in listed
        for key in expand(record)
    }


def contract(keys: Iterable[str]) -> list[str]:
    """The fewest records that `expand` to these keys."""
    groups: dict[str, list[str]] = {}
    for key in keys:
        stem, last = re.match(r"(value [^=]*=|(?:added|removed|unlisted) .*\.|)(.*)", key).groups()  # type: ignore[union-attr]
        groups.setdefault(stem or key, []).append(last if stem else "")
    return [stem + (ends[0] if len(ends) == 1 else "{" + ",".join(ends) + "}") for stem, ends in groups.items()]
