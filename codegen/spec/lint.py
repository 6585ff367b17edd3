"""Finds fields that sound like an amount or a time and are typed as text."""

import re
from collections.abc import Iterable
from typing import Literal

from codegen.spec import model
from codegen.spec.names import snake_case

_AMOUNT = re.compile(
    "price|pr|px|size|sz|qty|quantity|amount|amt|volume|vol|turnover|fee|fees|rate|ratio|pct|percent|balance|equity"
    "|pnl|pl|upl|profit|profits|loss|margin|leverage|interest|available|frozen|locked|debt|borrow|cost|notional"
    "|commission|rebate|quota|limit|apy|apr|roi|ltv|mmr|imr|count|num|precision|multiplier|total"
)
_TIME = re.compile("time|ts|timestamp|date|deadline|ctime|utime")
# What may follow the telling word: `priceAvg`, `notionalUsd`, `volume24h`.
_QUALIFIER = re.compile(r"avg|average|min|max|usd|usdt|utc|list|[0-9]+[hd]?|[hd]")


def sounds_like(wire: str) -> Literal["decimal", "timestamp"] | None:
    """What a name suggests by its last telling word: `fillPrice` an amount, `priceType` nothing."""
    words = [word for word in re.findall("[a-z]+|[0-9]+", snake_case(wire)) if not _QUALIFIER.fullmatch(word)]
    if not words or (len(words) > 1 and words[0] in ("is", "has", "can")):
        return None
    return "timestamp" if _TIME.fullmatch(words[-1]) else "decimal" if _AMOUNT.fullmatch(words[-1]) else None


def numbers_typed_as_text(spec: model.Spec, operations: Iterable[model.Operation] | None = None) -> list[str]:
    """A `file:line: cause` for each such field without `not_numeric`, in the whole spec or in what `operations` use."""
    roots: list[model.Type] = []
    members: list[model.Field] = []
    if operations is None:
        for scope in (spec.shared, *spec.products.values()):
            roots += [*scope.structs.values(), *scope.inputs.values()]
    for operation in spec.operations if operations is None else operations:
        members += operation.params.values()
        roots += [operation.returns, *(param.type for param in operation.params.values())]
    for named in {named for root in roots for named in model.reachable(root)}:
        if not isinstance(named, model.Enum):
            members += (named.fields if isinstance(named, model.Struct) else named.params).values()
    found = {
        (member.at, member.wire, guess)
        for member in members
        if model.innermost(member.type) == "text" and not member.not_numeric and (guess := sounds_like(member.wire))
    }
    return [
        f"{at}: {wire!r} sounds like a {guess} but is text; change its type or say why in `not_numeric`"
        for at, wire, guess in sorted(found)
    ]
