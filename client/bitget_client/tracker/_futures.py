"""The tracker of futures, as its user sees it. Each method checks its arguments and hands them on."""

import functools
import os
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, TypedDict, Unpack

from msgspec import UNSET, UnsetType

from bitget_client._client import Client
from bitget_client._instruments.steps import exact_sum, positive
from bitget_client.account._holdings import TrackedPosition
from bitget_client.account._order import ZERO, Direction, ExitRole, Kind, SizeIn, TrackedOrder, TriggerBy
from bitget_client.account._orders.adapters import futures_orders
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.intent import Intent, amount, check_choices
from bitget_client.account._orders.interface import FuturesOrders, Via
from bitget_client.tracker._actions.amending import Amender
from bitget_client.tracker._actions.completing import Completer, check_size_in
from bitget_client.tracker._actions.exit_writer import ExitWriter
from bitget_client.tracker._actions.flattening import Flattening
from bitget_client.tracker._actions.outlived_exits import end_outlived_exits
from bitget_client.tracker._actions.placing import Placer
from bitget_client.tracker._actions.position_mode import ModeChooser
from bitget_client.tracker._actions.protecting import Protector
from bitget_client.tracker._state.protection import SHARE_TOLERANCE, ExitKind
from bitget_client.tracker._tracker import Tracker
from bitget_protocol import wire
from bitget_protocol.enums import (
    MarginMode,
    MarginModeLike,
    PosMode,
    ProductType,
    ProductTypeLike,
    TimeInForce,
    TimeInForceLike,
)
from bitget_protocol.errors import InvalidRequest
from bitget_protocol.wire import DecimalLike, TimestampLike


class PlacingOptions(TypedDict, total=False):
    """The keyword arguments that every placing method of the tracker takes."""

    trigger_by: TriggerBy
    """The price that triggers watch: `last`, which is the default, or `mark`."""
    client_oid: str | None
    """The order's client id. The default is a random one."""
    margin_mode: MarginModeLike | None
    """Overrides the tracker's margin mode. An exit always takes that of its position, if there is one."""
    margin_coin: str | None
    """The margin coin on a Classic account. It is required if the contract takes more than one."""
    size_in: SizeIn | None
    """Whether `size` is in the `base` or the `quote` coin. Coin futures require it. Elsewhere the default is base."""
    round_to_steps: bool
    """Round the size down, a limit price in your favour, and a trigger price to the nearest step."""


class OrderTracker(Tracker):
    """Keeps a current view of the orders, trigger orders and positions in one family of futures.

    Use it with `async with`. Entering subscribes to the account's channels and reads its lists, and raises if the open
    orders cannot be read. The tracker also places, changes, cancels and awaits orders. Those methods raise
    `InvalidRequest` for a bad argument or outside the `async with`, and an `ApiError` if Bitget refuses.

    Args:
        client: A client with credentials, for a Classic or a unified account. The tracker does not close it.
        product_type: The family of futures, such as `USDT-FUTURES`.
        margin_mode: The margin mode of the orders that it places. It is never guessed: give it here or with each order.
        since: Also report the orders that have finished and the fills that were made since this time, for example after
            a restart. It can be up to 29 days ago.
        interval: Seconds between readings of the REST lists while nothing is in doubt.
        max_lag: The longest time, in seconds, by which the REST lists are assumed to lag behind the exchange.
        confirm_timeout: Seconds to look for an order whose outcome is unknown, or for the effect of a cancel or a
            change.
        keep_finished: How many finished orders stay in the view.
        positions: Whether to keep `positions` and report `fills`. The default is to do so if the key may read them.
        journal: The path of a file in which each order is recorded before it is sent, so that a restart neither loses
            an order nor places it twice.
        dead_man_switch: Have Bitget cancel all of the account's orders this many seconds after the tracker stops
            renewing the countdown. Only unified accounts have it.
        via: With `socket`, the orders, cancels and amends that Bitget takes over the socket are sent that way. Batches
            and trigger orders always go over REST.
    """

    def __init__(
        self,
        client: Client,
        *,
        product_type: ProductTypeLike,
        margin_mode: MarginModeLike | None = None,
        since: TimestampLike | None = None,
        interval: float = 15.0,
        max_lag: float = 10.0,
        confirm_timeout: float = 20.0,
        keep_finished: int = 10_000,
        positions: bool | None = None,
        journal: str | os.PathLike[str] | None = None,
        dead_man_switch: int | None = None,
        via: Via = "rest",
    ) -> None:
        super().__init__(
            client,
            str(ProductType(wire.known_choice("product_type", product_type, ProductType))),
            since=since,
            interval=interval,
            max_lag=max_lag,
            confirm_timeout=confirm_timeout,
            keep_finished=keep_finished,
            holdings=None if positions is None else wire.boolean("positions", positions),
            journal=journal,
            dead_man_switch=dead_man_switch,
            via=via,
        )
        self._margin_mode = _checked_margin_mode(margin_mode)

    @property
    def position_mode(self) -> PosMode:
        """The account's position mode, as last read from Bitget."""
        mode = self._started.runner.state.position_mode
        assert mode is not None
        return mode

    @property
    def positions(self) -> list[TrackedPosition]:
        """A snapshot of the open positions, each of which says how much of it has a stop.

        Raises `InvalidRequest` if the tracker keeps no positions.
        """
        self._require_holdings("positions")
        return self._started.runner.state.guarded_positions()

    async def open_position(
        self,
        symbol: str,
        direction: Direction,
        *,
        size: DecimalLike,
        price: DecimalLike | None = None,
        time_in_force: TimeInForceLike | None = None,
        trigger_price: DecimalLike | None = None,
        stop_loss: DecimalLike | None = None,
        take_profit: DecimalLike | None = None,
        **options: Unpack[PlacingOptions],
    ) -> TrackedOrder:
        """Open or add to a position, and return the order as soon as its id is known.

        Without a `price` it is a market order. With a `trigger_price` it waits until the market reaches that price.
        `stop_loss` and `take_profit` are the trigger prices of exits. They are sent in the same request, and protect
        whatever part of the order fills.

        Raises `TriggerOnWrongSide` if an exit is on the wrong side of the price, an `ApiError` if Bitget refuses, and
        `NotFoundSoFar` if it is not known whether the order was placed.
        """
        amounts = {"size": size, "price": price, "trigger_price": trigger_price}
        amounts |= {"stop_loss": stop_loss, "take_profit": take_profit}
        kind: Kind = "order" if trigger_price is None else "trigger"
        return await self._place(kind, symbol, direction, amounts, options, closes=False, time_in_force=time_in_force)

    async def close_position(
        self,
        symbol: str,
        direction: Direction,
        *,
        size: DecimalLike | None = None,
        price: DecimalLike | None = None,
        time_in_force: TimeInForceLike | None = None,
        trigger_price: DecimalLike | None = None,
        acts_as: ExitRole | None = None,
        **options: Unpack[PlacingOptions],
    ) -> TrackedOrder:
        """Reduce the position in `direction`, and return the order. It never opens the opposite position.

        Without a `size`, it closes all that the position now has. A close with a `trigger_price` is a stop-loss, unless
        `acts_as` is `take_profit`. If the trigger price is on the wrong side of the market for that purpose, this
        raises `TriggerOnWrongSide` and sends nothing.
        The other arguments and errors are those of `open_position`.
        """
        amounts = {"size": size, "price": price, "trigger_price": trigger_price}
        kind: Kind = "order" if trigger_price is None else "trigger"
        return await self._place(
            kind, symbol, direction, amounts, options, time_in_force=time_in_force, acts_as=acts_as
        )

    async def place_stop_loss(
        self,
        symbol: str,
        direction: Direction,
        *,
        trigger_price: DecimalLike,
        size: DecimalLike | None = None,
        price: DecimalLike | None = None,
        **options: Unpack[PlacingOptions],
    ) -> TrackedOrder:
        """Place a stop-loss for the open position in `direction`, and return it.

        Without a `size` it covers the whole position, and without a `price` it closes at market. It raises the same
        errors as `open_position`.
        """
        amounts = {"size": size, "price": price, "trigger_price": trigger_price}
        return await self._place("stop_loss", symbol, direction, amounts, options)

    async def place_take_profit(
        self,
        symbol: str,
        direction: Direction,
        *,
        trigger_price: DecimalLike,
        size: DecimalLike | None = None,
        price: DecimalLike | None = None,
        **options: Unpack[PlacingOptions],
    ) -> TrackedOrder:
        """Place a take-profit for the open position in `direction`, and return it.

        Without a `size` it covers the whole position, and without a `price` it closes at market. It raises the same
        errors as `open_position`.
        """
        amounts = {"size": size, "price": price, "trigger_price": trigger_price}
        return await self._place("take_profit", symbol, direction, amounts, options)

    async def place_trailing_stop(
        self,
        symbol: str,
        direction: Direction,
        *,
        size: DecimalLike,
        trigger_price: DecimalLike | None = None,
        callback_percent: DecimalLike,
        **options: Unpack[PlacingOptions],
    ) -> TrackedOrder:
        """Place a trailing stop for the open position in `direction`, and return it.

        It starts to follow the price at `trigger_price`, or at once without one, and closes at market when the price
        turns back by `callback_percent`. It raises the same errors as `open_position`. On a unified account the tracker
        also reads the stop back. Unless Bitget holds it as it was meant, the tracker cancels it and raises
        `WrongTerms`.
        """
        if callback_percent is None:
            raise InvalidRequest("callback_percent is required")
        amounts = {"size": size, "trigger_price": trigger_price, "callback_percent": callback_percent}
        return await self._place("trailing_stop", symbol, direction, amounts, options)

    async def protect(
        self,
        symbol: str,
        direction: Direction,
        *,
        stop_loss: DecimalLike | UnsetType | None = UNSET,
        take_profits: Mapping[Any, DecimalLike] | UnsetType | None = UNSET,
        trailing_percent: DecimalLike | UnsetType | None = UNSET,
        trigger_by: TriggerBy | None = None,
    ) -> list[TrackedOrder]:
        """Declare the exits of an open position, and return them once Bitget shows them.

        The tracker keeps Bitget's trigger orders equal to the declaration until the position closes or flips. A kind
        of exit that is named replaces those that the position has, None removes that kind, and the others stay.

        Raises `NoPosition` without a position, and `TriggerOnWrongSide` for a price that the market has passed. After
        any error but an `OutcomeUnknown`, the old exits stand.

        Args:
            stop_loss: The trigger price of a stop for the whole position.
            take_profits: Each trigger price, with the share of the position that it closes. One that has filled is
                spent, and the others keep their proportions of what is left.
            trailing_percent: How far the price must turn back to fire a trailing stop, which starts at once.
            trigger_by: The price that the exits watch: `last`, which is the default, or `mark`. A trailing stop that
                stands already keeps its own, since a change could loosen it.
        """
        named: dict[ExitKind, Any] = {}
        if stop_loss is not UNSET:
            named["stop_loss"] = amount("stop_loss", stop_loss)
        if take_profits is not UNSET:
            named["take_profit"] = _checked_ladder(take_profits)
        if trailing_percent is not UNSET:
            named["trailing_stop"] = amount("trailing_percent", trailing_percent)
        if not named:
            raise InvalidRequest("protect needs a stop_loss, take_profits or a trailing_percent")
        check_choices(direction=direction, trigger_by=trigger_by or "last")
        position = await self._name_of(symbol), direction
        await self._live.keep_holdings()
        return await self._protector.protect(position, named, {"trigger_by": trigger_by} if trigger_by else {})

    async def amend(
        self,
        order_id: str,
        *,
        price: DecimalLike | None = None,
        size: DecimalLike | None = None,
        trigger_price: DecimalLike | None = None,
        take_profit: DecimalLike | None = None,
        size_in: SizeIn | None = None,
        round_to_steps: bool = False,
    ) -> TrackedOrder:
        """Change an open order or stop, and return it once Bitget shows the new terms.

        If the order had to be replaced, this returns the replacement. If it ends first, this returns its final state.
        `size` includes what has already filled. A `tpsl` has two exits: `trigger_price` moves its stop-loss, and
        `take_profit` moves its take-profit. `size_in` and `round_to_steps` are as for placing.

        Raises `OrderFinished` if the order had already ended, and `NotModifiable` if it is open and Bitget will not
        change it. If the change is not seen in time, it raises `AmendUnconfirmed`, or `NotFoundSoFar` for a
        replacement.
        """
        given = {"price": price, "size": size, "trigger_price": trigger_price, "take_profit": take_profit}
        numbers: dict[str, Any] = {name: amount(name, value) for name, value in given.items()}
        amendment = Amendment(**numbers)
        check_size_in(size_in, self._settings.market, is_sized=size is not None)
        round_to_steps = wire.boolean("round_to_steps", round_to_steps)
        order = await self._live.canceller.find(wire.text("order_id", order_id))
        if take_profit is not None and order.kind != "tpsl":
            raise InvalidRequest(
                f"take_profit is only for a tpsl, which has both exits, and order {order_id} is not one"
            )
        self._protector.refuse_if_declared(order.symbol, order.direction, order.kind)
        amendment = await self._completer.amendment(order, amendment, size_in)
        return await self._amender.amend(order, amendment, round_to_steps=round_to_steps)

    async def flatten(self, symbol: str | None = None) -> None:
        """Cancel every order and close every position in `symbol`, or in the whole family of futures if it is None.

        Stops are cancelled last, once their position is proven to have closed. This returns when Bitget lists no more
        orders or positions, and no doubt could hide one. Otherwise it raises `NotFlat`, which says what is left.
        """
        name = None if symbol is None else await self._name_of(symbol, must_be_sure=True)
        it = self._live
        parts = it.runner, self._adapter, it.names, it.pushes, it.sweeper, it.outbox, it.canceller, self._placer
        await Flattening(name, *parts).run(it.keep_holdings)

    def _own_doubts(self) -> list[str]:
        return self._protector.doubts()

    async def _find_adapter(self) -> FuturesOrders:
        self._adapter = futures_orders(await self._client.account._futures(self._settings.market), self._settings.via)
        return self._adapter

    def _assemble(self) -> None:
        it, adapter = self._session, self._adapter
        modes = ModeChooser(adapter, it.runner.state, it.reader, it.pushes)
        self._placer = Placer(it.runner, adapter, it.reader, it.outbox, it.settler, it.canceller, modes)
        self._amender = Amender(it.runner, adapter, it.reader, it.outbox, it.settler, it.canceller, self._placer)
        self._completer = Completer(it.runner, adapter, self._placer.prices, it.canceller, self._margin_mode)
        self._exits = ExitWriter(
            it.runner, adapter, it.reader, self._completer, self._placer, self._amender, it.canceller
        )
        self._protector = Protector(it.runner, adapter, self._completer, self._placer, self._exits)
        it.lifetime.spawn(self._protector.keep_declared())
        it.lifetime.spawn(end_outlived_exits(it.runner, it.pushes, it.canceller))

    async def _place(
        self,
        kind: Kind,
        symbol: str,
        direction: Direction,
        amounts: Mapping[str, DecimalLike | None],
        options: PlacingOptions,
        *,
        closes: bool = True,
        time_in_force: TimeInForceLike | None = None,
        acts_as: ExitRole | None = None,
    ) -> TrackedOrder:
        if unknown := options.keys() - PlacingOptions.__optional_keys__:
            raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
        session, symbol = self._live, wire.text("symbol", symbol).upper()
        client_oid, margin_coin, size_in = options.get("client_oid"), options.get("margin_coin"), options.get("size_in")
        force = None
        if time_in_force is not None:
            force = TimeInForce(wire.known_choice("time_in_force", time_in_force, TimeInForce))
        numbers: dict[str, Any] = {name: amount(name, value) for name, value in amounts.items()}
        check_size_in(size_in, self._settings.market, is_sized=numbers["size"] is not None)
        round_to_steps = wire.boolean("round_to_steps", options.get("round_to_steps", False))
        intent = Intent(
            kind=kind,
            symbol=symbol,
            direction=direction,
            closes=closes,
            **numbers,
            time_in_force=force,
            trigger_by=options.get("trigger_by", "last"),
            acts_as=acts_as,
            margin_mode=_checked_margin_mode(options.get("margin_mode")),
            margin_coin=None if margin_coin is None else wire.text("margin_coin", margin_coin).upper(),
            client_oid=wire.new_client_oid() if client_oid is None else wire.text("client_oid", client_oid),
            id_is_unique=client_oid is None,
        )
        with session.outbox.ticket_for(intent) as ticket:
            intent = await self._completer.intent(intent, await session.names.of(symbol), size_in)
            self._protector.refuse_if_declared(intent.symbol, direction, kind)
            order = await self._exits.place(intent, round_to_steps=round_to_steps, ticket=ticket)
        return await self._exits.started(order) if intent.starts_at_once else order


def _checked_ladder(take_profits: object) -> dict[Decimal, Decimal]:
    if not isinstance(take_profits, Mapping | None):
        raise InvalidRequest("take_profits must be a mapping from each price to its share of the position")
    given = (take_profits or {}).items()
    ladder = {
        positive("a take-profit's price", price): positive("a take-profit's share", share) for price, share in given
    }
    if len(ladder) < len(given):
        raise InvalidRequest("take_profits has the same price twice")
    if (total := functools.reduce(exact_sum, ladder.values(), ZERO)) > 1 + SHARE_TOLERANCE:
        raise InvalidRequest(f"the shares of take_profits add up to {total:f}, which is more than 1")
    return ladder


def _checked_margin_mode(value: str | None) -> MarginMode | None:
    return None if value is None else MarginMode(wire.known_choice("margin_mode", value, MarginMode))
