"""What the user wants to happen to a position or to a holding of coins, before any kind of account's spelling."""

from decimal import Decimal
from typing import Literal, get_args

from msgspec import Struct
from msgspec.structs import replace

from bitget_client._instruments.instrument import Instrument
from bitget_client._instruments.steps import positive
from bitget_client.account._order import Direction, ExitRole, FiresOn, Kind, Side, TrackedOrder, TriggerBy
from bitget_client.account._terms import trade_direction
from bitget_protocol.enums import MarginMode, TimeInForce
from bitget_protocol.errors import InvalidRequest
from bitget_protocol.wire import DecimalLike

_CHOICES = {"direction": get_args(Direction), "trigger_by": get_args(TriggerBy)}


class Intent(Struct, frozen=True, kw_only=True):
    """A `size` of None means the whole position, and a `price` of None means at market.

    The tracker fills in the margin mode, the size of a close and the start of a trailing stop before it is sent.
    In spot, a buy opens a long and a sell closes it.
    """

    kind: Kind
    symbol: str
    direction: Direction
    closes: bool
    size: Decimal | None
    spend: Decimal | None = None
    """In place of a size, for a spot buy at market."""
    price: Decimal | None = None
    time_in_force: TimeInForce | None = None
    trigger_price: Decimal | None = None
    trigger_by: TriggerBy = "last"
    fires_on: FiresOn | None = None
    """The way in which the price must move to the trigger price of a spot order."""
    callback_percent: Decimal | None = None
    stop_loss: Decimal | None = None
    take_profit: Decimal | None = None
    acts_as: ExitRole | None = None
    margin_mode: MarginMode | None
    margin_coin: str | None = None
    client_oid: str
    id_is_unique: bool = True
    """Whether the tracker made the client id up."""
    replaces: TrackedOrder | None = None

    def __post_init__(self) -> None:
        check_choices(direction=self.direction, trigger_by=self.trigger_by)
        if self.size is None and self.spend is None and (not self.closes or self.kind == "trailing_stop"):
            raise InvalidRequest("size is required")
        if self.trigger_price is None and self.kind not in ("order", "tpsl", "trailing_stop"):
            raise InvalidRequest("trigger_price is required")
        if self.time_in_force is not None and (self.kind != "order" or self.price is None):
            raise InvalidRequest("time_in_force is only for a limit order without a trigger_price")
        if self.acts_as and self.acts_as not in get_args(ExitRole):
            raise InvalidRequest(f"acts_as must be stop_loss or take_profit, not {self.acts_as!r}")
        if self.acts_as and self.trigger_price is None:
            raise InvalidRequest("acts_as is only for a close with a trigger_price")

    @property
    def side(self) -> Side:
        return trade_direction(self.direction, closes=self.closes)

    @property
    def is_exit(self) -> bool:
        """Whether it is a trigger order that can only close."""
        return self.closes and self.kind != "order"

    @property
    def attached_exits(self) -> dict[ExitRole, Decimal]:
        prices: dict[ExitRole, Decimal | None] = {"stop_loss": self.stop_loss, "take_profit": self.take_profit}
        return {role: price for role, price in prices.items() if price}

    @property
    def starts_at_once(self) -> bool:
        return self.kind == "trailing_stop" and self.trigger_price is None

    @property
    def is_plain_limit(self) -> bool:
        return self.kind == "order" and self.price is not None and not (self.stop_loss or self.take_profit)

    @property
    def order_type(self) -> Literal["limit", "market"]:
        return "market" if self.price is None else "limit"

    @property
    def force(self) -> TimeInForce | None:
        """Bitget's docs require one of every limit order."""
        return None if self.price is None else self.time_in_force or TimeInForce.GTC

    def rounded(self, contract: Instrument) -> "Intent":
        """Never a larger size or a worse limit price. A trigger price goes to the nearest step."""
        return replace(
            self,
            size=self.size and contract.round_size(self.size),
            spend=self.spend and contract.round_notional(self.spend),
            price=self.price and contract.round_price(self.price, self.side),
            trigger_price=self.trigger_price and contract.round_price(self.trigger_price),
            stop_loss=self.stop_loss and contract.round_price(self.stop_loss),
            take_profit=self.take_profit and contract.round_price(self.take_profit),
        )


def check_choices(**values: object) -> None:
    for name, value in values.items():
        if value not in _CHOICES[name]:
            raise InvalidRequest(f"{name} must be {' or '.join(_CHOICES[name])}, not {value!r}")


def amount(name: str, value: DecimalLike | None) -> Decimal | None:
    return None if value is None else positive(name, value)
