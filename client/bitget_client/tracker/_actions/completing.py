"""Fills in what a call leaves to the tracker: an exit's margin, a close's size, and a size in the other coin."""

import asyncio
import contextlib
import dataclasses
from decimal import Decimal
from math import floor, inf
from typing import Any, get_args

from msgspec.structs import replace

from bitget_client._instruments.steps import to_step
from bitget_client.account._holdings import TrackedPosition
from bitget_client.account._order import Direction, SizeIn, TrackedOrder
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.interface import FuturesOrders
from bitget_client.account._sizes import in_base, in_quote
from bitget_client.tracker._actions.cancelling import Canceller
from bitget_client.tracker._actions.prices import Prices
from bitget_client.tracker._runner.runner import Expired, Runner
from bitget_client.tracker._state.questions import Question
from bitget_protocol.enums import MarginMode, PosMode
from bitget_protocol.errors import BitgetError, InvalidRequest, NoPosition

_PATIENCE = 2.0


def check_size_in(size_in: SizeIn | None, market: str, *, is_sized: bool) -> None:
    if size_in is not None and size_in not in get_args(SizeIn):
        raise InvalidRequest(f"size_in must be base or quote, not {size_in!r}")
    if is_sized and size_in is None and market.endswith("COIN-FUTURES"):
        raise InvalidRequest(
            'a size on coin futures needs size_in="base" or size_in="quote", because Bitget counts them in the base '
            "coin on a Classic account and in USD on a unified one"
        )


def no_position(symbol: str, direction: Direction) -> NoPosition:
    refusal = NoPosition(None, f"the tracker knows of no {direction} position in {symbol}, so nothing was sent")
    refusal.was_sent = False
    return refusal


class Completer:
    def __init__(
        self,
        runner: Runner,
        adapter: FuturesOrders,
        prices: Prices,
        canceller: Canceller,
        margin_mode: MarginMode | None,
    ) -> None:
        self._runner, self._state, self._market = runner, runner.state, adapter.market
        self._prices, self._canceller, self._margin_mode = prices, canceller, margin_mode

    async def intent(self, intent: Intent, symbol: str, size_in: SizeIn | None) -> Intent:
        """`symbol` is the current name of its contract."""
        terms: dict[str, Any] = {"symbol": symbol, "margin_mode": intent.margin_mode or self._margin_mode}
        if intent.closes:
            if intent.size is None and intent.kind in ("order", "trigger"):
                terms["size"] = await self._whole_size(intent, symbol)
            terms |= await self._margin_of_position(intent, symbol)
        if terms["margin_mode"] is None:
            raise InvalidRequest("margin_mode is required: pass isolated or crossed, here or to the OrderTracker")
        if intent.size and (size_in or "base") != self._market.size_in:
            price = self._entry_price(symbol, intent.direction) if intent.closes else None
            terms["size"] = await self.converted(intent.size, symbol, price or intent.price or intent.trigger_price)
        return replace(intent, **terms)

    async def amendment(self, order: TrackedOrder, amendment: Amendment, size_in: SizeIn | None) -> Amendment:
        if amendment.size is None or (size_in or "base") == self._market.size_in:
            return amendment
        wanted = amendment.applied_to(order)
        price = self._entry_price(order.symbol, order.direction) if order.reduce_only else None
        size = await self.converted(amendment.size, order.symbol, price or wanted.price or wanted.trigger_price)
        return dataclasses.replace(amendment, size=size)

    async def converted(self, size: Decimal, symbol: str, price: Decimal | None) -> Decimal:
        """Into Bitget's unit, rounded down. An exit goes by its position's entry price, so that it closes the same
        share on both kinds of account."""
        price = price or await self._prices.current(symbol, "last")
        exact = in_base(size, price) if self._market.size_in == "base" else in_quote(size, price)
        step = (await self._market.listing.get(symbol, inf)).size_step
        return to_step(f"size {size:f}, which is {exact:f} in Bitget's unit,", exact, step, floor)

    async def settled_position(self, symbol: str, direction: Direction) -> list[TrackedPosition]:
        """Its rows, once the orders that were just sent at market have shown in them, or after a short wait."""
        state = self._state
        if state.holdings is None:
            return _of(await self._market.read_positions(), symbol, direction)
        with contextlib.suppress(Expired):
            question = Question("positions", symbol)
            await self._runner.confirm(question, lambda: state.is_position_current(symbol) or None, seconds=_PATIENCE)
        return _of(state.positions(symbol), symbol, direction)

    async def _whole_size(self, intent: Intent, symbol: str) -> Decimal:
        if intent.kind == "order" and intent.price is None and self._state.position_mode == PosMode.HEDGE_MODE:
            # Bitget would cut the close down to what these leave free.
            orders = (each for each in self._runner.store.open_orders(symbol) if each.direction == intent.direction)
            resting = [each for each in orders if each.reduce_only and each.price and not each.is_trigger]
            await asyncio.gather(*map(self._canceller.cancel_one, resting))
        held = await self.settled_position(symbol, intent.direction)
        if position := _choose(held, intent.margin_mode or self._margin_mode):
            return position.size
        raise no_position(symbol, intent.direction)

    async def _margin_of_position(self, intent: Intent, symbol: str) -> dict[str, Any]:
        """Bitget takes a closing trigger in any margin mode, and fails it when it fires."""
        state = self._state
        held, entry = (
            _of(state.positions(symbol), symbol, intent.direction),
            state.last_entries.get((symbol, intent.direction)),
        )
        if state.holdings is None and entry is None:
            with contextlib.suppress(BitgetError, TimeoutError):
                async with asyncio.timeout(_PATIENCE):
                    held = _of(await self._market.read_positions(), symbol, intent.direction)
        known: TrackedPosition | TrackedOrder | None = _choose(held, intent.margin_mode or self._margin_mode)
        if entry and len(held) < 2:
            entry = self._runner.store.current(entry)
            is_ahead_of_view = (entry.filled_size or entry.price is None) and not state.is_position_current(symbol)
            if (is_ahead_of_view and not entry.is_trigger) or not (known or intent.margin_mode):
                known = entry
        if known is None or known.margin_mode is None:
            return {}
        return {"margin_mode": MarginMode(known.margin_mode), "margin_coin": known.margin_coin or intent.margin_coin}

    def _entry_price(self, symbol: str, direction: Direction | None) -> Decimal | None:
        return next((each.entry_price for each in self._state.positions(symbol) if each.direction == direction), None)


def _of(positions: list[TrackedPosition], symbol: str, direction: Direction) -> list[TrackedPosition]:
    return [each for each in positions if each.size and (each.symbol, each.direction) == (symbol, direction)]


def _choose(held: list[TrackedPosition], margin_mode: str | None) -> TrackedPosition | None:
    return next((each for each in held if each.margin_mode == margin_mode), held[0] if held else None)
