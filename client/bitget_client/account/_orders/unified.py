"""Futures orders on a unified account."""

from collections.abc import Awaitable, Callable, Sequence
from functools import partial
from typing import Any

from bitget_client._instruments.cache import UNIFIED_COIN_SUFFIX
from bitget_client.account._markets.unified import UnifiedFutures
from bitget_client.account._order import TrackedOrder
from bitget_client.account._orders import unified_rows as rows
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.interface import Amending, FuturesOrders
from bitget_client.account._orders.unified_shared import TRIGGER_BY, UnifiedOrders, leg
from bitget_client.account._orders.writes import Outcome, Receipt, Sendable
from bitget_protocol.enums import MarginMode, PosMode
from bitget_protocol.errors import (
    InvalidRequest,
    MalformedRequest,
    NoPosition,
    WrongPositionMode,
)
from bitget_protocol.transport import Stream
from bitget_protocol.uta import StrategyType

_MAY_BLAME_THE_FORM = MalformedRequest, WrongPositionMode, NoPosition


class UnifiedFuturesOrders(UnifiedOrders, FuturesOrders):
    market: UnifiedFutures
    exit_list = StrategyType.TPSL
    _names_position_by_side = False

    def mode_in(self, row: TrackedOrder) -> PosMode | None:
        return getattr(row.raw, "hold_mode", None)

    def watch_ticker(self, symbol: str) -> Stream[Any]:
        return self.api.uta.watch_ticker(inst_type=self.market.category, symbol=symbol)

    async def complete(self, intent: Intent) -> Intent:
        has_exits = intent.stop_loss or intent.take_profit
        if intent.symbol.endswith(UNIFIED_COIN_SUFFIX) and (has_exits or intent.kind != "order"):
            raise InvalidRequest(
                f"Bitget offers no trigger orders, stops or attached exits on {intent.symbol}, so nothing was sent"
            )
        if intent.kind == "trigger" and has_exits:
            raise InvalidRequest(
                "on a unified account Bitget cannot attach exits to a trigger order; "
                "leave out the trigger_price, or place them once the position is open"
            )
        return intent

    def placing(self, intent: Intent, *, hedged: bool) -> Sendable:
        api = self.api.uta
        terms = self._new_terms(intent)
        sides: dict[str, Any] = {"side": intent.side}
        if hedged or intent.closes:
            sides |= {"pos_side": intent.direction} if hedged else {"reduce_only": True}
        for role, price in intent.attached_exits.items():
            terms |= leg(role, price, intent.trigger_by)
        if intent.kind == "order":
            return self._placing_order(intent, terms | sides)
        terms |= {"type": self.plan_type(intent), "margin_mode": intent.margin_mode}
        if intent.kind == "trailing_stop":
            terms["trailing_stop_params"] = _trail(intent)
        elif intent.trigger_price:
            terms |= leg(intent.kind, intent.trigger_price, intent.trigger_by, intent.price)
        if terms["type"] == "tpsl":
            terms["tpsl_mode"] = "partial" if intent.size else "full"
            if not hedged:
                return Sendable(partial(self._in_either_form, intent, partial(api.place_trigger_order, **terms)))
        return Sendable(partial(api.place_trigger_order, **terms, **sides))

    def terms_to_verify(self, intent: Intent, *, hedged: bool) -> dict[str, object]:
        """Bitget does not document `reduceOnly` for a trailing stop, and no one has published such a row."""
        if intent.kind != "trailing_stop":
            return {}
        terms = {"type": "trailing_stop", "side": intent.side, "qty": intent.size, "closes": True} | _trail(intent)
        return terms | ({"pos_side": intent.direction} if hedged else {})

    def terms_shown(self, states: Sequence[TrackedOrder]) -> dict[str, object]:
        return rows.trailing_terms(states, self.market.position_mode == PosMode.HEDGE_MODE)

    def way_to_amend(self, order: TrackedOrder, amendment: Amendment) -> Amending:
        if order.symbol.endswith(UNIFIED_COIN_SUFFIX):
            raise InvalidRequest(f"Bitget cannot change an order on {order.symbol}; cancel it and place another")
        is_whole = order.is_trigger and order.size is None
        return "placed anew" if order.kind == "trailing_stop" or (amendment.size and is_whole) else "in place"

    async def close_positions(self, symbol: str | None) -> Sequence[Outcome]:
        return (await self.api.uta.close_positions(category=self.market.category, symbol=symbol)).list

    async def cancel_everything(self) -> Sequence[Outcome]:
        return (await self.api.uta.cancel_all_orders(category=self.market.category)).list

    def _fits_a_batch(self, closes: bool | None, margin_mode: str | None) -> bool:
        """A batch's row cannot be reduce-only, and is always crossed."""
        return closes is False and margin_mode == MarginMode.CROSSED

    async def _in_either_form(self, intent: Intent, send: Callable[..., Awaitable[Receipt]]) -> Receipt:
        """The sources disagree on how a one-way TP/SL names its position. Neither form can open one."""
        forms: list[dict[str, Any]] = [{"pos_side": intent.direction}, {"side": intent.side, "reduce_only": True}]
        by_side = self._names_position_by_side
        try:
            return await send(**forms[by_side])
        except _MAY_BLAME_THE_FORM as refusal:
            try:
                placed = await send(**forms[not by_side])
            except _MAY_BLAME_THE_FORM:  # so the form was not the cause, and the first refusal names that
                raise refusal from None
        self._names_position_by_side = not by_side
        return placed


def _trail(intent: Intent) -> dict[str, object]:
    return {
        "activation_price": intent.trigger_price,
        "activation_type": str(TRIGGER_BY[intent.trigger_by]),
        "trail_type": "ratio",
        "trail_variance": intent.callback_percent,
        "pre_order_type": "market",
    }
