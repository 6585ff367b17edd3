"""Mistakes in the spec, each with its place."""

import difflib
from collections.abc import Iterable
from typing import NamedTuple


class Location(NamedTuple):
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


NOWHERE = Location("", 0)


class SpecError(Exception):
    """The spec is wrong. `problems` holds one `file:line: cause` for each mistake."""

    def __init__(self, problems: list[str]) -> None:
        self.problems = ["".join(char if char.isprintable() else " " for char in line) for line in problems]
        super().__init__("\n".join(self.problems))


class Problems:
    """Collects mistakes, so that one run reports them all."""

    def __init__(self) -> None:
        self._found: set[tuple[Location, str]] = set()

    def add(self, at: Location, cause: str) -> None:
        self._found.add((at, cause))

    def raise_any(self) -> None:
        if self._found:
            raise SpecError([f"{at}: {cause}" for at, cause in sorted(self._found)])


def suggest(name: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(name, list(known), n=1)
    return f"; did you mean {close[0]!r}?" if close else ""
