"""An order as the tracker shows it, the same for both kinds of account."""

from decimal import Decimal
from typing import Any, Literal

import msgspec

Kind = Literal["order", "trigger", "stop_loss", "take_profit", "tpsl", "trailing_stop", "strategy"]
Status = Literal["accepted", "live", "partially_filled", "firing", "unknown", "filled", "fired", "cancelled", "failed"]
Side = Literal["buy", "sell"]
PosSide = Literal["long", "short", "net"]

ZERO = Decimal(0)
_FINAL = frozenset(("filled", "fired", "cancelled", "failed"))


class TrackedOrder(msgspec.Struct, frozen=True, kw_only=True, gc=False):
    """An order or a trigger order at one moment. None means that it has no such value, or Bitget gave none."""

    order_id: str
    client_oid: str | None = None
    symbol: str
    kind: Kind = "order"
    """All but `order` are trigger orders. A `tpsl` has both exits; a `strategy` is any other kind, such as a TWAP."""
    status: Status
    """`filled`, `fired`, `cancelled` and `failed` are final. `accepted` rests on the reply to placing it alone."""
    side: Side | None = None
    """The direction of the trade, so a sell closes a long in every mode."""
    pos_side: PosSide | None = None
    reduce_only: bool | None = None
    """Whether it can only close a position."""
    size: Decimal | None = None
    """None for an exit that covers the whole position."""
    price: Decimal | None = None
    """The limit price. None at market."""
    trigger_price: Decimal | None = None
    filled_size: Decimal = ZERO
    """Always 0 for a trigger order: the order that it fires has the fills."""
    average_price: Decimal | None = None
    plan_type: str | None = None
    """Bitget's own name for the kind of trigger order."""
    trigger_id: str | None = None
    """The trigger order that placed this order."""
    fired_order_ids: tuple[str, ...] = ()
    """The orders that this trigger order placed."""
    created_at: int | None = None
    updated_at: int | None = None
    raw: Any = None
    """The typed push or REST row that this state rests on. None while it is `accepted`."""

    @property
    def is_trigger(self) -> bool:
        return self.kind != "order"

    @property
    def is_final(self) -> bool:
        return self.status in _FINAL

    def __repr__(self) -> str:
        shown = (name for name in self.__struct_fields__ if name != "raw" and getattr(self, name) not in (None, ()))
        return f"TrackedOrder({', '.join(f'{name}={getattr(self, name)!r}' for name in shown)})"


class Change(msgspec.Struct, frozen=True, gc=False):
    """`previous` is None when the tracker first learns of an order."""

    order: TrackedOrder
    previous: TrackedOrder | None

    @property
    def finished(self) -> bool:
        """True for exactly one change of each order: the one that made it final."""
        return self.order.is_final and not (self.previous is not None and self.previous.is_final)

    @property
    def newly_filled(self) -> Decimal:
        """Never negative. Over all changes of an order it adds up to its `filled_size`."""
        return self.order.filled_size - (ZERO if self.previous is None else self.previous.filled_size)
