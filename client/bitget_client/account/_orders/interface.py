"""What the tracker needs from a kind of account."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, ClassVar, Generic, Literal, TypeVar

from msgspec.structs import replace

from bitget_client._core.shared_reads import FreshReads, together
from bitget_client.account._holdings import TrackedPosition
from bitget_client.account._listed import Listed
from bitget_client.account._markets.interface import FuturesMarket, Market
from bitget_client.account._order import TrackedOrder
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.guards import guarded_size, needs_price, role_at
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.writes import Outcome, Sendable
from bitget_protocol.enums import PosMode, TimeInForce
from bitget_protocol.transport import Stream

ORDERS = "orders"
"""The name of the list of plain orders. Every other list holds trigger orders."""

SEARCHED_PAGES = 20
"""How far a search goes back in a history that no start time bounds."""

Via = Literal["rest", "socket"]
Amending = Literal["in place", "replaced by Bitget", "placed anew"]
Orders = Listed[TrackedOrder]
M = TypeVar("M", bound=Market, covariant=True)


class OrderAdapter(ABC, Generic[M]):
    """The orders of one market. Bitget keeps them in several `lists`, each with an open part and a history."""

    lists: ClassVar[tuple[str, ...]]
    entry_lists: ClassVar[tuple[str, ...]]
    """Those that hold the tracker's orders that are not exits."""
    exit_list: ClassVar[str | None] = None
    """The list of the exits that belong to a position, and so can neither open one nor be placed without one."""
    may_echo_old_ids: ClassVar[bool] = False
    """Whether a trigger order with a client id of the past may be answered with the old order's id."""

    def __init__(self, market: M, via: Via) -> None:
        self.market, self.api, self.via = market, market.api, via

    # What its rows mean. None of these does any I/O.

    @abstractmethod
    def list_of(self, order: TrackedOrder) -> str | None:
        """None for a kind of trigger order that is not known here."""

    def lists_of(self, trigger: TrackedOrder | None) -> Sequence[str]:
        """Where to look for a trigger order."""
        name = self.list_of(trigger) if trigger else None
        return [name] if name else self.lists[1:]

    def side_may_name_position(self, row: TrackedOrder) -> bool:
        """Whether it is a row of Bitget's whose `side` is only assumed to be that of the trade."""
        return False

    def mode_in(self, row: TrackedOrder) -> PosMode | None:
        return None

    @abstractmethod
    def came_from_trigger(self, row: TrackedOrder) -> bool: ...

    @abstractmethod
    def pushed(self, row: Any) -> TrackedOrder | None:
        """None for a row of another market."""

    # Reading.

    @abstractmethod
    def watch_orders(self) -> Stream[Any]: ...

    @abstractmethod
    def watch_triggers(self) -> Stream[Any]: ...

    @abstractmethod
    async def read_open(self, name: str) -> Orders: ...

    @abstractmethod
    async def read_history(self, name: str, since: int | None) -> Orders:
        """Without `since`, only the latest `SEARCHED_PAGES`."""

    @abstractmethod
    async def find_order(
        self, order_id: str | None, client_oid: str | None, symbol: str | None, since: int | None
    ) -> Orders:
        """Look among open and past orders. Like `find_trigger`, it may return other rows as well."""

    @abstractmethod
    async def find_trigger(self, name: str, order_id: str | None, client_oid: str | None, since: int | None) -> Orders:
        """`since` is a time before its creation, if one is known."""

    @abstractmethod
    async def find_fired(self, trigger: TrackedOrder) -> Orders:
        """The trigger order with the `fired_order_ids` that Bitget names, and perhaps those orders."""

    # Writing.

    def expected(self, intent: Intent, *, hedged: bool) -> TrackedOrder:
        """The order as it stands once Bitget has accepted it, but for its id."""
        old, watches = intent.replaces, intent.trigger_price or intent.stop_loss or intent.take_profit
        return TrackedOrder(
            order_id="",
            client_oid=intent.client_oid,
            symbol=intent.symbol,
            kind=intent.kind,
            status="accepted",
            side=intent.side,
            pos_side=None if self.market.name == "SPOT" else intent.direction if hedged else "net",
            reduce_only=intent.closes,
            size=intent.size,
            spend=intent.spend,
            size_in=self.market.size_in,
            covers_position=intent.size is None if intent.is_exit else None,
            price=intent.price,
            post_only=intent.force == TimeInForce.POST_ONLY or None,
            trigger_price=intent.trigger_price,
            plan_type=self.plan_type(intent),
            trigger_by=intent.trigger_by if watches else None,
            callback_percent=intent.callback_percent,
            stop_loss=intent.stop_loss,
            take_profit=intent.take_profit,
            take_profit_by=intent.trigger_by if intent.kind == "tpsl" else None,
            acts_as=intent.acts_as,
            margin_mode=intent.margin_mode,
            margin_coin=intent.margin_coin,
            placed_here=True,
            requested_size=intent.size if intent.kind == "order" else None,
            replaces=old.order_id if old else None,
            original_id=old.original_id or old.order_id if old else None,
            entry_id=old.entry_id if old else None,
        )

    @abstractmethod
    def plan_type(self, intent: Intent) -> str | None: ...

    @abstractmethod
    async def complete(self, intent: Intent) -> Intent:
        """Add what this kind of account needs, or refuse what it does not offer."""

    @abstractmethod
    def placing(self, intent: Intent, *, hedged: bool) -> Sendable:
        """It places at most one order, and reads nothing."""

    def terms_to_verify(self, intent: Intent, *, hedged: bool) -> dict[str, object]:
        """What Bitget must be seen to hold, for a kind of order that it may take differently than it is meant."""
        return {}

    def terms_shown(self, states: Sequence[TrackedOrder]) -> dict[str, object]:
        """Those of the terms that Bitget's own rows state. `states` are of one order, the first as it was placed."""
        return {}

    async def attach_exits(self, order: TrackedOrder, like: TrackedOrder) -> None:
        """Give an order that Bitget made as a replacement the exits of the order that it replaced."""
        raise NotImplementedError

    @abstractmethod
    def way_to_amend(self, order: TrackedOrder, amendment: Amendment) -> Amending:
        """Raises `InvalidRequest` if Bitget offers none."""

    @abstractmethod
    async def amending(self, wanted: TrackedOrder, amendment: Amendment) -> Sendable:
        """`wanted` is the open order with its new terms. If it `replaces` one, it has the new client id too."""

    @abstractmethod
    def cancelling(self, order: TrackedOrder) -> Sendable: ...


class FuturesOrders(OrderAdapter[FuturesMarket]):
    def __init__(self, market: FuturesMarket, via: Via) -> None:
        super().__init__(market, via)
        self._history_reads = FreshReads()

    async def read_past_exits(self, since: int) -> Orders:
        """Calls that are made together share one reading from the earliest time, so there may be older rows."""
        name = self.exit_list
        assert name is not None
        return await self._history_reads.once(name, since, lambda times: self.read_history(name, min(times)))

    async def with_guarded_sizes(self, positions: Sequence[TrackedPosition]) -> list[TrackedPosition]:
        """Reads the open orders, and the prices that some of them are judged by. Raises if a row cannot be read."""
        listed = sum(await together(*map(self.read_open, self.lists if positions else ())), Orders())
        listed.check_readable()
        held: dict[str, list[TrackedOrder]] = {each.symbol: [] for each in positions}
        orders = [order for order in listed.rows if order.symbol in held]
        watched = list({(order.symbol, order.trigger_by or "last") for order in orders if needs_price(order)})
        prices = dict(zip(watched, await together(*(self.market.read_price(*each) for each in watched)), strict=True))
        for order in orders:
            price = prices[order.symbol, order.trigger_by or "last"] if needs_price(order) else None
            held[order.symbol].append(replace(order, acts_as=role_at(order, price)) if price else order)
        return [replace(each, guarded_size=guarded_size(each, held[each.symbol])) for each in positions]

    @abstractmethod
    def watch_ticker(self, symbol: str) -> Stream[Any]: ...

    @abstractmethod
    async def close_positions(self, symbol: str | None) -> Sequence[Outcome]:
        """Have Bitget close whatever it holds, at market. There is an outcome for each closing order."""

    @abstractmethod
    async def cancel_everything(self) -> Sequence[Outcome]:
        """Cancel every plain order of the market. Bitget does not say whether that spares trigger orders."""
