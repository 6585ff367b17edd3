"""The tracker of spot, as its user sees it. Each method checks its arguments and hands them on."""

import math
import os
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, TypedDict, Unpack, get_args

from msgspec.structs import replace

from bitget_client._client import Client
from bitget_client._instruments.steps import exact_product, exact_sum
from bitget_client.account._order import FiresOn, Side, TrackedOrder
from bitget_client.account._orders.adapters import spot_orders
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.intent import Intent, amount
from bitget_client.account._orders.interface import Via
from bitget_client.account._orders.spot import SpotOrders
from bitget_client.tracker._actions.placing import Placer
from bitget_client.tracker._actions.spot_amending import SpotAmender
from bitget_client.tracker._tracker import Tracker
from bitget_protocol import wire
from bitget_protocol.enums import TimeInForce, TimeInForceLike
from bitget_protocol.errors import InvalidRequest
from bitget_protocol.wire import DecimalLike, TimestampLike

_SLIPPAGE = Decimal("0.01")
_HALF = Decimal("0.5")


class SpotOptions(TypedDict, total=False):
    """The keyword arguments that `SpotTracker.buy` and `SpotTracker.sell` both take."""

    time_in_force: TimeInForceLike | None
    """For a limit order without a trigger price. The default is `gtc`."""
    fires_on: FiresOn | None
    """Whether the price must `rise` or `fall` to the trigger price. The default is a stop: a buy fires on a rise, and a
    sell on a fall."""
    client_oid: str | None
    """The order's client id. The default is a random one."""
    round_to_steps: bool
    """Round the size or the spend down, a limit price in your favour, and a trigger price to the nearest step."""


class SpotTracker(Tracker):
    """Keeps a current view of the account's spot orders and trigger orders, and reports their fills.

    Use it with `async with`. It places, changes, cancels and awaits orders with the promises of `OrderTracker`, which
    also describes the arguments. A `size` is always in the base coin, and a `spend` in the quote coin.

    It attaches no exits to orders, and shows those of orders from elsewhere only in `raw`. Such a Classic take-profit
    or stop-loss has the kind `order` and the plan type `tpsl`, and such a unified trigger buy at market has no `size`.
    Classic lists of open orders have no fees, so after a lost push an open order's `fee` is None until the next.
    """

    def __init__(
        self,
        client: Client,
        *,
        since: TimestampLike | None = None,
        interval: float = 15.0,
        max_lag: float = 10.0,
        confirm_timeout: float = 20.0,
        keep_finished: int = 10_000,
        journal: str | os.PathLike[str] | None = None,
        via: Via = "rest",
    ) -> None:
        super().__init__(
            client,
            "SPOT",
            since=since,
            interval=interval,
            max_lag=max_lag,
            confirm_timeout=confirm_timeout,
            keep_finished=keep_finished,
            holdings=None,
            journal=journal,
            dead_man_switch=None,
            via=via,
        )

    async def buy(
        self,
        symbol: str,
        *,
        size: DecimalLike | None = None,
        spend: DecimalLike | None = None,
        price: DecimalLike | None = None,
        trigger_price: DecimalLike | None = None,
        **options: Unpack[SpotOptions],
    ) -> TrackedOrder:
        """Buy a `size` of the base coin, or as much as a `spend` of the quote coin pays for, and return the order.

        Without a `price` it trades at once. Bitget has no market buy of a size, so that is sent as an
        immediate-or-cancel order with a limit of up to 1% above the best ask, or half of Bitget's price band if that is
        less. It needs the funds for that limit.

        With a `trigger_price` it waits until the last price rises to that, or falls to it if `fires_on` is `fall`. If
        the price cannot be read to check that, it raises the error of the reading.

        Raises `TriggerOnWrongSide` if the market is at or past the trigger price, an `ApiError` if Bitget refuses, and
        `NotFoundSoFar` if it is not known whether the order was placed.
        """
        if (size is None) == (spend is None):
            raise InvalidRequest("a buy needs either a size in the base coin or a spend in the quote coin")
        amounts = {"size": size, "spend": spend, "price": price, "trigger_price": trigger_price}
        return await self._place("buy", symbol, amounts, options)

    async def sell(
        self,
        symbol: str,
        *,
        size: DecimalLike,
        price: DecimalLike | None = None,
        trigger_price: DecimalLike | None = None,
        **options: Unpack[SpotOptions],
    ) -> TrackedOrder:
        """Sell a `size` of the base coin, and return the order as soon as its id is known.

        Without a `price` it is a market order. With a `trigger_price` it waits until the market falls to that price, or
        rises to it if `fires_on` is `rise`. It raises the same errors as `buy`. But if the price cannot be read, it is
        sent and checked later, which sets its `warning` if it is on the wrong side.
        """
        if size is None:
            raise InvalidRequest("size is required")
        amounts = {"size": size, "price": price, "trigger_price": trigger_price}
        return await self._place("sell", symbol, amounts, options)

    async def amend(
        self,
        order_id: str,
        *,
        price: DecimalLike | None = None,
        size: DecimalLike | None = None,
        trigger_price: DecimalLike | None = None,
        round_to_steps: bool = False,
    ) -> TrackedOrder:
        """Change an open order or trigger order, and return it once Bitget shows the new terms.

        A Classic account replaces an order with one for what is left to fill, and this returns the replacement. `size`
        includes what the order with this id, and its replacements, have filled. A trigger price must stay on its side
        of the market, and needs a new `price` too if it moves past the order's limit.

        The old order is cancelled first, so that a fill which crosses the change cannot make it trade too much. One
        that has attached exits raises `InvalidRequest`.

        Raises `OrderFinished` if the order has ended, which a Classic order does when Bitget refuses its replacement.
        The other errors are those of `OrderTracker.amend`.
        """
        given = {"price": price, "size": size, "trigger_price": trigger_price}
        if all(value is None for value in given.values()):
            raise InvalidRequest("amend needs a new price, size or trigger_price")
        numbers: dict[str, Any] = {name: amount(name, value) for name, value in given.items()}
        amendment = Amendment(**numbers)
        round_to_steps = wire.boolean("round_to_steps", round_to_steps)
        order = await self._live.canceller.find(wire.text("order_id", order_id))
        return await self._amender.amend(order, amendment, round_to_steps=round_to_steps)

    async def _find_adapter(self) -> SpotOrders:
        self._adapter = spot_orders(await self._client.account._market("SPOT"), self._settings.via)
        return self._adapter

    def _assemble(self) -> None:
        it = self._session
        parts = it.runner, self._adapter, it.reader, it.outbox, it.settler, it.canceller
        self._placer = Placer(*parts)
        self._amender = SpotAmender(*parts, self._placer)

    async def _place(
        self, side: Side, symbol: str, amounts: Mapping[str, DecimalLike | None], options: SpotOptions
    ) -> TrackedOrder:
        if unknown := options.keys() - SpotOptions.__optional_keys__:
            raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
        session, symbol = self._live, wire.text("symbol", symbol).upper()
        numbers: dict[str, Any] = {name: amount(name, value) for name, value in amounts.items()}
        client_oid, force = options.get("client_oid"), None
        if (time_in_force := options.get("time_in_force")) is not None:
            force = TimeInForce(wire.known_choice("time_in_force", time_in_force, TimeInForce))
        round_to_steps = wire.boolean("round_to_steps", options.get("round_to_steps", False))
        intent = Intent(
            kind="trigger" if numbers["trigger_price"] else "order",
            symbol=symbol,
            direction="long",
            closes=side == "sell",
            **numbers,
            time_in_force=force,
            fires_on=_checked_fires_on(options.get("fires_on"), side, numbers["trigger_price"]),
            margin_mode=None,
            client_oid=wire.new_client_oid() if client_oid is None else wire.text("client_oid", client_oid),
            id_is_unique=client_oid is None,
        )
        with session.outbox.ticket_for(intent) as ticket:
            intent = replace(intent, symbol=await session.names.of(symbol))
            if side == "buy":
                intent = await self._in_bitgets_units(intent)
            return await self._placer.place(intent, round_to_steps=round_to_steps, ticket=ticket)

    async def _in_bitgets_units(self, buy: Intent) -> Intent:
        """A limit buy must have a size, and a market buy a spend. A buy that cannot have a spend gets a limit."""
        adapter, is_trigger = self._adapter, buy.kind == "trigger"
        if buy.size if buy.price else buy.spend and (adapter.triggers_can_spend or not is_trigger):
            return buy
        pair = await adapter.market.listing.get(buy.symbol, math.inf)
        price, force = buy.price, buy.time_in_force
        if price is None:
            if not (start := buy.trigger_price or await adapter.read_ask(buy.symbol)):
                raise InvalidRequest(f"Bitget shows no ask for {buy.symbol}, so the buy needs a price")
            # Bitget refuses a price beyond its band around the market.
            slippage = min(_SLIPPAGE, exact_product(pair.buy_price_band or Decimal(1), _HALF))
            highest = exact_sum(start, exact_product(start, slippage))
            price = max(pair.round_price(highest, "buy"), pair.round_price(start))
            force = None if is_trigger else TimeInForce.IOC
        size = pair.size_for(notional=buy.spend, price=price) if buy.spend else buy.size
        return replace(buy, size=size, spend=None, price=price, time_in_force=force)


def _checked_fires_on(value: FiresOn | None, side: Side, trigger_price: Decimal | None) -> FiresOn | None:
    if value is not None and value not in get_args(FiresOn):
        raise InvalidRequest(f"fires_on must be rise or fall, not {value!r}")
    if trigger_price is None:
        if value:
            raise InvalidRequest("fires_on is only for an order with a trigger_price")
        return None
    return value or ("rise" if side == "buy" else "fall")
