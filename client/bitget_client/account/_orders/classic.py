"""Futures orders on a Classic account."""

import contextlib
from collections.abc import Sequence
from functools import partial
from typing import Any, Literal

from msgspec.structs import replace

from bitget_client.account._listed import read_listed
from bitget_client.account._markets.classic_futures import ClassicFutures
from bitget_client.account._order import TrackedOrder
from bitget_client.account._orders import classic_rows as rows
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.interface import ORDERS, SEARCHED_PAGES, Amending, FuturesOrders, Orders
from bitget_client.account._orders.writes import Batch, Outcome, Sendable, both_lists, raise_first_failure
from bitget_client.account._terms import sides_named_by
from bitget_protocol import futures
from bitget_protocol.enums import PosMode, TradeSide, TriggerType
from bitget_protocol.errors import BitgetError, InvalidRequest, NotFound
from bitget_protocol.futures import OrderSource, PlanType
from bitget_protocol.transport import Stream

_TRIGGER_TYPES: dict[str | None, TriggerType] = {each.watches: each for each in TriggerType}
_PLAN_TYPES = {(each.kind, each.is_whole_position): each for each in PlanType if each != PlanType.TRACK_PLAN}
_BATCH_ROWS = 50


class ClassicFuturesOrders(FuturesOrders):
    market: ClassicFutures
    lists = (ORDERS, *dict.fromkeys(each.listed_under for each in PlanType if each.listed_under))
    entry_lists = (ORDERS, PlanType.NORMAL_PLAN)
    exit_list = rows.EXITS

    def list_of(self, order: TrackedOrder) -> str | None:
        return PlanType(order.plan_type or "").listed_under if order.is_trigger else ORDERS

    def lists_of(self, trigger: TrackedOrder | None) -> Sequence[str]:
        if trigger and trigger.plan_type == PlanType.MOVING_PLAN:  # which query lists it is only reported
            return rows.EXITS, PlanType.TRACK_PLAN
        return super().lists_of(trigger)

    def side_may_name_position(self, row: TrackedOrder) -> bool:
        if row.raw is None or row.pos_side != "net" or self.list_of(row) != self.exit_list:
            return False
        return sides_named_by(row.raw.trade_side, row.raw.pos_mode) is None

    def mode_in(self, row: TrackedOrder) -> PosMode | None:
        return getattr(row.raw, "pos_mode", None)

    def came_from_trigger(self, row: TrackedOrder) -> bool:
        source: OrderSource | None = getattr(row.raw, "order_source", None)
        return source is not None and source.origin == "trigger"

    def pushed(self, row: Any) -> TrackedOrder:
        return rows.order_from(row) if isinstance(row, futures.OrderUpdate) else rows.trigger_from(row)

    def watch_orders(self) -> Stream[Any]:
        return self.api.futures.watch_orders(inst_type=self.market.product_type)

    def watch_triggers(self) -> Stream[Any]:
        return self.api.futures.watch_trigger_orders(inst_type=self.market.product_type)

    def watch_ticker(self, symbol: str) -> Stream[Any]:
        return self.api.futures.watch_ticker(inst_type=self.market.product_type, inst_id=symbol)

    async def read_open(self, name: str) -> Orders:
        return await self._list(name, past=False)

    async def read_history(self, name: str, since: int | None) -> Orders:
        return await self._list(name, past=True, most_pages=None if since else SEARCHED_PAGES, start_time=since)

    async def find_order(
        self, order_id: str | None, client_oid: str | None, symbol: str | None, since: int | None
    ) -> Orders:
        ids: dict[str, Any] = {"order_id": order_id, "client_oid": client_oid}
        found = Orders()
        if symbol:
            with contextlib.suppress(BitgetError):  # the lists are asked next
                row = await self.api.futures.get_order(symbol=symbol, product_type=self.market.product_type, **ids)
                found = Orders([rows.order_from(row)])
        if found.has(order_id):
            return found
        # By client id the detail gives one order, and that may be an older order with the same one.
        for status in ("live", "partially_filled"):
            found += await self._named(ORDERS, past=False, status=status, **ids)
        return found + await self._named(ORDERS, past=True, **ids)

    async def find_trigger(self, name: str, order_id: str | None, client_oid: str | None, since: int | None) -> Orders:
        ids: dict[str, Any] = {"order_id": order_id, "client_oid": client_oid}
        waiting = await self._named(name, past=False, **ids)
        return waiting + await self._named(name, past=True, **ids)

    async def find_fired(self, trigger: TrackedOrder) -> Orders:
        found = Orders()
        for name in self.lists_of(trigger):
            found += await self._named(name, past=True, order_id=trigger.order_id)
        is_named = any(row.fired_order_ids for row in found.rows if row.order_id == trigger.order_id)
        if is_named or self.list_of(trigger) in (None, rows.EXITS):
            return found
        fired = await self.api.futures.get_triggered_orders(
            plan_type=PlanType(trigger.plan_type or ""),
            plan_order_id=trigger.order_id,
            product_type=self.market.product_type,
        )
        return Orders([replace(trigger, fired_order_ids=tuple(row.order_id for row in fired if row.order_id))])

    def plan_type(self, intent: Intent) -> str | None:
        return None if intent.kind == "order" else str(_PLAN_TYPES[intent.kind, intent.size is None])

    async def complete(self, intent: Intent) -> Intent:
        if intent.kind == "order" and intent.trigger_by == "mark" and (intent.stop_loss or intent.take_profit):
            raise InvalidRequest(
                "on a Classic account the exits that are attached to an order cannot watch the mark price; "
                "place them once the position is open"
            )
        if intent.margin_coin:
            return intent
        return replace(intent, margin_coin=await self._only_margin_coin(intent.symbol))

    def placing(self, intent: Intent, *, hedged: bool) -> Sendable:
        api, plan_type, product_type = self.api.futures, self.plan_type(intent), self.market.product_type
        position: Literal["buy", "sell"] = "buy" if intent.direction == "long" else "sell"
        contract: dict[str, Any] = {
            "symbol": intent.symbol,
            "product_type": product_type,
            "margin_coin": intent.margin_coin,
        }
        terms: dict[str, Any] = {"size": intent.size, "client_oid": intent.client_oid}
        if plan_type:
            terms["plan_type"], terms["trigger_price"] = plan_type, intent.trigger_price
            terms["trigger_type"] = _TRIGGER_TYPES[intent.trigger_by]
        if intent.kind not in ("order", "trigger"):
            terms["hold_side"] = intent.direction if hedged else position
            terms |= {"execute_price": intent.price, "range_rate": intent.callback_percent}
            return Sendable(partial(api.place_tpsl_order, **contract, **terms))
        contract["margin_mode"] = intent.margin_mode
        terms |= {"order_type": intent.order_type, "price": intent.price}
        if hedged:
            terms |= {"side": position, "trade_side": TradeSide.CLOSE if intent.closes else TradeSide.OPEN}
        else:
            terms |= {"side": intent.side, "reduce_only": intent.closes or None}
        if plan_type:
            for name, price in (("stop_loss", intent.stop_loss), ("stop_surplus", intent.take_profit)):
                if price:
                    terms |= {f"{name}_trigger_price": price, f"{name}_trigger_type": terms["trigger_type"]}
            return Sendable(partial(api.place_trigger_order, **contract, **terms))
        if intent.force:
            terms["force"] = intent.force
        if intent.stop_loss or intent.take_profit:
            terms |= {"preset_stop_loss_price": intent.stop_loss, "preset_stop_surplus_price": intent.take_profit}
        if self.via == "socket":
            margin: dict[str, Any] = {"margin_mode": intent.margin_mode, "margin_coin": intent.margin_coin}
            alone = partial(
                api.place_order_via_socket, inst_type=product_type, inst_id=intent.symbol, **margin, **terms
            )
        else:
            alone = partial(api.place_order, **contract, **terms)
        if not intent.is_plain_limit:  # the exits of a batch's row would change those of the position
            return Sendable(alone)
        key = "place", intent.closes, *contract.values()
        batch = Batch(key, _BATCH_ROWS, lambda rows: both_lists(api.place_orders(**contract, order_list=rows)))
        return Sendable(alone, batch, terms)

    def way_to_amend(self, order: TrackedOrder, amendment: Amendment) -> Amending:
        if not order.is_trigger:
            return "replaced by Bitget"
        return "placed anew" if amendment.size and order.size is None else "in place"

    async def amending(self, wanted: TrackedOrder, amendment: Amendment) -> Sendable:
        api, terms = self.api.futures, self._naming(wanted)
        terms["order_id"] = wanted.order_id or wanted.replaces
        callback = wanted.callback_percent if wanted.kind == "trailing_stop" else None
        if not wanted.is_trigger:  # Bitget wants both, even if one stays as it is
            terms |= {"new_client_oid": wanted.client_oid, "new_price": wanted.price, "new_size": wanted.size}
            return Sendable(partial(api.modify_order, **terms))
        trigger_type = _TRIGGER_TYPES[wanted.trigger_by] if wanted.trigger_by else None
        if self.list_of(wanted) != self.exit_list:
            terms.pop("margin_coin", None)
            terms |= {"new_size": amendment.size, "new_price": amendment.price, "new_callback_ratio": callback}
            if amendment.trigger_price:
                terms |= {"new_trigger_price": amendment.trigger_price, "new_trigger_type": trigger_type}
            return Sendable(partial(api.modify_trigger_order, **terms, plan_type=PlanType(wanted.plan_type or "")))
        if "margin_coin" not in terms:
            terms["margin_coin"] = await self._only_margin_coin(wanted.symbol)
        # What is left out here may fall back to its default, so every term is repeated.
        terms |= {"trigger_price": wanted.trigger_price, "trigger_type": trigger_type, "execute_price": wanted.price}
        # A push may name the wrong plan type, so a size that was asked for is sent whatever it says.
        is_sized = amendment.size or wanted.covers_position is False
        size = wanted.size if is_sized or not PlanType(wanted.plan_type or "").is_whole_position else None
        return Sendable(partial(api.modify_tpsl_order, **terms, size=size, range_rate=callback))

    async def attach_exits(self, order: TrackedOrder, like: TrackedOrder) -> None:
        await self.api.futures.modify_order(
            **self._naming(order),
            order_id=order.order_id,
            new_preset_stop_loss_price=like.stop_loss or 0,
            new_preset_stop_surplus_price=like.take_profit or 0,
        )

    def cancelling(self, order: TrackedOrder) -> Sendable:
        api, terms, row = self.api.futures, self._naming(order), {"order_id": order.order_id}
        if order.is_trigger:
            terms["plan_type"] = PlanType(order.plan_type or "")
        cancel_listed = partial(api.cancel_trigger_orders if order.is_trigger else api.cancel_orders, **terms)
        batch = Batch(
            ("cancel", *terms.values()), _BATCH_ROWS, lambda rows: both_lists(cancel_listed(order_id_list=rows))
        )

        async def alone() -> None:
            if order.is_trigger:
                raise_first_failure(await batch.send([row]))
            elif self.via == "socket":
                contract: dict[str, Any] = {"inst_type": self.market.product_type, "inst_id": order.symbol}
                await api.cancel_order_via_socket(**contract, order_id=order.order_id)
            else:
                await api.cancel_order(**terms, order_id=order.order_id)

        return Sendable(alone, batch, row)

    async def close_positions(self, symbol: str | None) -> Sequence[Outcome]:
        return await both_lists(self.api.futures.close_positions(product_type=self.market.product_type, symbol=symbol))

    async def cancel_everything(self) -> Sequence[Outcome]:
        return await both_lists(self.api.futures.cancel_all_orders(product_type=self.market.product_type))

    def _naming(self, order: TrackedOrder) -> dict[str, Any]:
        terms: dict[str, Any] = {"symbol": order.symbol, "product_type": self.market.product_type}
        return terms | ({"margin_coin": order.margin_coin} if order.margin_coin else {})

    async def _only_margin_coin(self, symbol: str) -> str:
        """A contract's coins hardly change, so an order never waits for a fresh reading of them."""
        contract = self.market.listing.cached(symbol)
        if contract and len(contract.margin_coins) == 1:
            return contract.margin_coins[0]
        return await self.market.only_margin_coin(symbol)

    async def _named(self, name: str, *, past: bool, **ids: Any) -> Orders:
        try:
            return await self._list(name, past=past, most_pages=1, **ids)
        except NotFound:
            return Orders()

    async def _list(self, name: str, *, past: bool, most_pages: int | None = None, **filters: Any) -> Orders:
        api = self.api.futures
        walk: Any
        convert: Any
        if name == ORDERS:
            convert, walk = rows.order_from, api.iter_order_history if past else api.iter_pending_orders
        else:
            convert, filters["plan_type"] = rows.trigger_from, name
            walk = api.iter_trigger_order_history if past else api.iter_pending_trigger_orders
        listed = walk(product_type=self.market.product_type, **filters)
        return await read_listed(listed, convert, most_pages=most_pages, since=filters.get("start_time"))
