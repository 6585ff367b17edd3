# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Async methods of the futures namespace."""

from __future__ import annotations

from collections.abc import AsyncIterator
from typing import Literal

from bitget_protocol.enums import (
    MarginModeLike,
    OrderTypeLike,
    ProductTypeLike,
    SideLike,
    StpModeLike,
    TradeSide,
    TriggerType,
    YesNoLike,
)
from bitget_protocol.futures import requests
from bitget_protocol.futures.enums import PlanType
from bitget_protocol.futures.types import OrdersPush, TriggerOrder, TriggerOrderPage, TriggerOrdersPush
from bitget_protocol.paging import CursorPager
from bitget_protocol.transport import Stream, Transport, paginate
from bitget_protocol.types import OrderRef
from bitget_protocol.wire import DecimalLike, TimestampLike


class FuturesApi:
    """Futures on a Classic account."""

    def __init__(self, transport: Transport) -> None:
        self._transport = transport

    async def place_trigger_order(
        self,
        *,
        plan_type: PlanType | Literal["normal_plan", "track_plan"],
        symbol: str,
        product_type: ProductTypeLike,
        margin_mode: MarginModeLike,
        margin_coin: str,
        size: DecimalLike,
        trigger_price: DecimalLike,
        trigger_type: TriggerType | Literal["fill_price", "mark_price"],
        side: SideLike,
        order_type: OrderTypeLike,
        price: DecimalLike | None = None,
        callback_ratio: DecimalLike | None = None,
        trade_side: TradeSide | Literal["open", "close"] | None = None,
        client_oid: str | None = None,
        reduce_only: YesNoLike | None = None,
        stop_surplus_trigger_price: DecimalLike | None = None,
        stop_surplus_execute_price: DecimalLike | None = None,
        stop_surplus_trigger_type: TriggerType | Literal["fill_price", "mark_price"] | None = None,
        stop_loss_trigger_price: DecimalLike | None = None,
        stop_loss_execute_price: DecimalLike | None = None,
        stop_loss_trigger_type: TriggerType | Literal["fill_price", "mark_price"] | None = None,
        stp_mode: StpModeLike | None = None,
    ) -> OrderRef:
        """Place a trigger order or a trailing stop, optionally with a take-profit and a stop-loss.

        Args:
            plan_type: Kind of trigger order.
            symbol: Trading pair, such as BTCUSDT.
            product_type: Family of futures.
            margin_mode: Isolated or cross margin.
            margin_coin: Coin that margin is held in, in capitals.
            size: Amount, in the base coin.
            trigger_price: Price at which it fires, or at which a trailing stop starts to trail.
            trigger_type: The price that the trigger watches.
            side: Buy or sell. In hedge mode it names the position instead, so closing a long is `buy` with `close`.
            order_type: Limit or market.
            price: Limit price of the order that it fires.
            callback_ratio: How far the price must turn back to fire a trailing stop, in percent.
            trade_side: Whether it opens or closes. Required in hedge mode.
            client_oid: Your own id for the order. A random one is made if you give none.
            reduce_only: Whether it may only shrink the position. For one-way mode.
            stop_surplus_trigger_price: Price at which the take-profit fires; for a trailing stop, a percentage. 0
                means none.
            stop_surplus_execute_price: Limit price of the take-profit. 0 or none means market.
            stop_surplus_trigger_type: The price that the take-profit watches.
            stop_loss_trigger_price: Price at which the stop-loss fires; for a trailing stop, a percentage. 0 means
                none.
            stop_loss_execute_price: Limit price of the stop-loss. 0 or none means market.
            stop_loss_trigger_type: The price that the stop-loss watches.
            stp_mode: Self-trade prevention. The default is none.

        Checked before sending:
            price is required when plan_type is normal_plan and order_type is limit.
            price must be left out when plan_type is normal_plan and order_type is market.
            callback_ratio is required when plan_type is track_plan.
            price must be left out when plan_type is track_plan.
            stop_surplus_execute_price must be left out when plan_type is track_plan.
            stop_loss_execute_price must be left out when plan_type is track_plan.
            order_type must be market when plan_type is track_plan.
            stop_surplus_trigger_type must be fill_price when plan_type is track_plan.
            stop_loss_trigger_type must be fill_price when plan_type is track_plan.
            callback_ratio must be at most 10 when plan_type is track_plan.
            stop_surplus_trigger_price must be at least 0.01 and at most 999.99 when plan_type is track_plan.
            stop_loss_trigger_price must be at least 0.01 and at most 999.99 when plan_type is track_plan.
            stop_surplus_trigger_type is required when stop_surplus_trigger_price is set.
            stop_loss_trigger_type is required when stop_loss_trigger_price is set.

        `POST /api/v2/mix/order/place-plan-order`, write, limit 10/s/uid.
        https://www.bitget.com/api-doc/contract/plan/Place-Plan-Order
        """
        return await self._transport.send(
            requests.place_trigger_order(
                plan_type=plan_type,
                symbol=symbol,
                product_type=product_type,
                margin_mode=margin_mode,
                margin_coin=margin_coin,
                size=size,
                price=price,
                callback_ratio=callback_ratio,
                trigger_price=trigger_price,
                trigger_type=trigger_type,
                side=side,
                trade_side=trade_side,
                order_type=order_type,
                client_oid=client_oid,
                reduce_only=reduce_only,
                stop_surplus_trigger_price=stop_surplus_trigger_price,
                stop_surplus_execute_price=stop_surplus_execute_price,
                stop_surplus_trigger_type=stop_surplus_trigger_type,
                stop_loss_trigger_price=stop_loss_trigger_price,
                stop_loss_execute_price=stop_loss_execute_price,
                stop_loss_trigger_type=stop_loss_trigger_type,
                stp_mode=stp_mode,
            )
        )

    async def get_pending_trigger_orders(
        self,
        *,
        plan_type: PlanType | Literal["normal_plan", "track_plan", "profit_loss"],
        product_type: ProductTypeLike,
        order_id: str | None = None,
        client_oid: str | None = None,
        symbol: str | None = None,
        id_less_than: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
    ) -> TriggerOrderPage:
        """List the trigger orders of one family that have not fired. Listing all takes one query for each family.

        Args:
            plan_type: Family of trigger orders.
            product_type: Family of futures.
            order_id: Only this trigger order. It wins over the client id.
            client_oid: Only the trigger order with this client id.
            symbol: Trading pair, such as BTCUSDT.
            id_less_than: Return only rows older than this id.
            start_time: Start of the period. The default is three months before its end. In Unix milliseconds.
            end_time: End of the period. The default is three months after its start. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.

        Checked before sending:
            end_time must be at most 92 days after start_time.

        `GET /api/v2/mix/order/orders-plan-pending`, read, limit 10/s/uid.
        https://www.bitget.com/api-doc/contract/plan/get-orders-plan-pending
        """
        return await self._transport.send(
            requests.get_pending_trigger_orders(
                order_id=order_id,
                client_oid=client_oid,
                symbol=symbol,
                plan_type=plan_type,
                product_type=product_type,
                id_less_than=id_less_than,
                start_time=start_time,
                end_time=end_time,
                limit=limit,
            )
        )

    def iter_pending_trigger_orders(
        self,
        *,
        plan_type: PlanType | Literal["normal_plan", "track_plan", "profit_loss"],
        product_type: ProductTypeLike,
        order_id: str | None = None,
        client_oid: str | None = None,
        symbol: str | None = None,
        id_less_than: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
    ) -> AsyncIterator[TriggerOrder]:
        """Yield the rows of `get_pending_trigger_orders` from every page.

        Args:
            plan_type: Family of trigger orders.
            product_type: Family of futures.
            order_id: Only this trigger order. It wins over the client id.
            client_oid: Only the trigger order with this client id.
            symbol: Trading pair, such as BTCUSDT.
            id_less_than: Return only rows older than this id.
            start_time: Start of the period. The default is three months before its end. In Unix milliseconds.
            end_time: End of the period. The default is three months after its start. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
        """
        request = requests.get_pending_trigger_orders(
            order_id=order_id,
            client_oid=client_oid,
            symbol=symbol,
            plan_type=plan_type,
            product_type=product_type,
            id_less_than=id_less_than,
            start_time=start_time,
            end_time=end_time,
            limit=limit,
        )
        return paginate(
            self._transport, CursorPager(request, rows="entrusted_list", cursor="end_id", param="idLessThan")
        )

    def watch_orders(self, *, inst_type: ProductTypeLike, inst_id: str | None = "default") -> Stream[OrdersPush]:
        """Follow orders as they are placed, filled and cancelled.

        Args:
            inst_type: Family of futures.
            inst_id: Trading pair, or `default` for all. Delivery contracts need `default`.

        Channel `orders`, private.
        https://www.bitget.com/api-doc/contract/websocket/private/Order-Channel
        """
        return self._transport.watch(requests.watch_orders(inst_type=inst_type, inst_id=inst_id))

    def watch_trigger_orders(
        self, *, inst_type: ProductTypeLike, inst_id: str | None = "default"
    ) -> Stream[TriggerOrdersPush]:
        """Follow trigger orders as they are placed, modified, cancelled and fired.

        Args:
            inst_type: Family of futures.
            inst_id: Trading pair, or `default` for all.

        Channel `orders-algo`, private.
        https://www.bitget.com/api-doc/contract/websocket/private/Plan-Order-Channel
        """
        return self._transport.watch(requests.watch_trigger_orders(inst_type=inst_type, inst_id=inst_id))
