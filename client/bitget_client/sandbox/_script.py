"""The faults that are waiting to happen."""

import functools
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from bitget_client.sandbox._engine.records import Terms
from bitget_client.sandbox._refusal import Refusal
from bitget_protocol import PRODUCTS, catalog

REPLY_FAULTS = ("drop_reply", "rate_limit", "server_error", "outcome_unknown", "error", "block")
PUSH_FAULTS = ("drop_push", "duplicate_push", "reorder_push")
SOCKET_FAULTS = ("close_socket", "silence_socket")
_ON_WRITES = ("drop_reply", "outcome_unknown")


@dataclass(eq=False)
class Fault:
    """`kind` is the method of `Faults` that made it. A `target` of None matches all, and `times` of None never ends."""

    kind: str
    target: str | None
    times: int | None
    seconds: float = 0
    applied: bool = False
    status: int = 200
    refusal: Refusal | None = None
    past: dict[str, Any] = field(default_factory=dict)


class Script:
    def __init__(self) -> None:
        self.waiting: list[Fault] = []
        self.fired: Counter[str] = Counter()

    def take(self, kinds: Collection[str], names: Collection[str], *, write: bool = True) -> Fault | None:
        """Use up one turn of the oldest fault that applies to something known by these names."""
        for fault in self.waiting:
            if fault.kind not in kinds:
                continue
            if fault.target in names if fault.target else write or fault.kind not in _ON_WRITES:
                self.spend(fault)
                return fault
        return None

    def spend(self, fault: Fault) -> None:
        self.fired[fault.kind] += 1
        if fault.times is not None:
            fault.times -= 1
            if not fault.times:
                self.waiting.remove(fault)

    def remember(self, order_id: str, record: Terms | None) -> None:
        """Keep what a record was before its change, for the lists that are to lag."""
        for fault in self.waiting:
            if fault.kind == "lag_lists":
                fault.past.setdefault(order_id, record)


def names_of(operation: catalog.Operation) -> set[str]:
    """What a fault may call an operation."""
    return {operation.path or operation.channel or "", operation.name, f"{operation.product}.{operation.name}"}


@functools.cache
def known_names(*, channels: bool) -> frozenset[str]:
    operations = (each for name in PRODUCTS for each in catalog.product(name).operations.values())
    return frozenset(
        spelled
        for operation in operations
        if (operation.kind == "channel") == channels
        for name in names_of(operation)
        for spelled in _spellings(name, operation)
    )


def _spellings(name: str, operation: catalog.Operation) -> list[str]:
    """`candle{interval}` stands for `candle1m` and the rest."""
    for param in operation.params:
        if (slot := f"{{{param.wire}}}") in name:
            return [name.replace(slot, choice) for choice in param.choices]
    return [name]
