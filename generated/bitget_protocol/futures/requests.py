# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Builders that check and encode the requests of the futures namespace. None of them does I/O."""

from __future__ import annotations

from typing import Literal

from bitget_protocol import wire
from bitget_protocol.enums import (
    MarginMode,
    MarginModeLike,
    OrderType,
    OrderTypeLike,
    ProductType,
    ProductTypeLike,
    Side,
    SideLike,
    StpMode,
    StpModeLike,
    TradeSide,
    TriggerType,
    YesNo,
    YesNoLike,
)
from bitget_protocol.errors import InvalidRequest
from bitget_protocol.futures import operations
from bitget_protocol.futures.enums import PlanType
from bitget_protocol.futures.types import OrdersPush, TriggerOrderPage, TriggerOrdersPush
from bitget_protocol.operations import Params, Request, Subscription
from bitget_protocol.types import OrderRef
from bitget_protocol.wire import BLANK, DecimalLike, TimestampLike


def place_trigger_order(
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
) -> Request[OrderRef]:
    """Place a trigger order or a trailing stop, optionally with a take-profit and a stop-loss."""
    params: Params = {}
    params["planType"] = wire.choice("plan_type", plan_type, PlanType, only=("normal_plan", "track_plan"))
    params["symbol"] = wire.text("symbol", symbol)
    params["productType"] = wire.choice("product_type", product_type, ProductType)
    params["marginMode"] = wire.choice("margin_mode", margin_mode, MarginMode)
    params["marginCoin"] = wire.text("margin_coin", margin_coin)
    params["size"] = wire.decimal("size", size)
    if price not in BLANK:
        params["price"] = wire.decimal("price", price)
    if callback_ratio not in BLANK:
        params["callbackRatio"] = wire.decimal("callback_ratio", callback_ratio)
    params["triggerPrice"] = wire.decimal("trigger_price", trigger_price)
    params["triggerType"] = wire.choice("trigger_type", trigger_type, TriggerType, only=("fill_price", "mark_price"))
    params["side"] = wire.choice("side", side, Side)
    if trade_side not in BLANK:
        params["tradeSide"] = wire.choice("trade_side", trade_side, TradeSide, only=("open", "close"))
    params["orderType"] = wire.choice("order_type", order_type, OrderType)
    params["clientOid"] = wire.new_client_oid() if client_oid in BLANK else wire.text("client_oid", client_oid)
    if reduce_only not in BLANK:
        params["reduceOnly"] = wire.choice("reduce_only", reduce_only, YesNo)
    if stop_surplus_trigger_price not in BLANK:
        params["stopSurplusTriggerPrice"] = wire.decimal("stop_surplus_trigger_price", stop_surplus_trigger_price)
    if stop_surplus_execute_price not in BLANK:
        params["stopSurplusExecutePrice"] = wire.decimal("stop_surplus_execute_price", stop_surplus_execute_price)
    if stop_surplus_trigger_type not in BLANK:
        params["stopSurplusTriggerType"] = wire.choice(
            "stop_surplus_trigger_type", stop_surplus_trigger_type, TriggerType, only=("fill_price", "mark_price")
        )
    if stop_loss_trigger_price not in BLANK:
        params["stopLossTriggerPrice"] = wire.decimal("stop_loss_trigger_price", stop_loss_trigger_price)
    if stop_loss_execute_price not in BLANK:
        params["stopLossExecutePrice"] = wire.decimal("stop_loss_execute_price", stop_loss_execute_price)
    if stop_loss_trigger_type not in BLANK:
        params["stopLossTriggerType"] = wire.choice(
            "stop_loss_trigger_type", stop_loss_trigger_type, TriggerType, only=("fill_price", "mark_price")
        )
    if stp_mode not in BLANK:
        params["stpMode"] = wire.choice("stp_mode", stp_mode, StpMode)
    if params.get("planType") == "normal_plan" and params.get("orderType") == "limit" and "price" not in params:
        raise InvalidRequest("price is required when plan_type is normal_plan and order_type is limit")
    if params.get("planType") == "normal_plan" and params.get("orderType") == "market" and "price" in params:
        raise InvalidRequest("price must be left out when plan_type is normal_plan and order_type is market")
    if params.get("planType") == "track_plan":
        if "callbackRatio" not in params:
            raise InvalidRequest("callback_ratio is required when plan_type is track_plan")
        if "price" in params:
            raise InvalidRequest("price must be left out when plan_type is track_plan")
        if "stopSurplusExecutePrice" in params:
            raise InvalidRequest("stop_surplus_execute_price must be left out when plan_type is track_plan")
        if "stopLossExecutePrice" in params:
            raise InvalidRequest("stop_loss_execute_price must be left out when plan_type is track_plan")
        if "orderType" in params and params["orderType"] != "market":
            raise InvalidRequest("order_type must be market when plan_type is track_plan")
        if "stopSurplusTriggerType" in params and params["stopSurplusTriggerType"] != "fill_price":
            raise InvalidRequest("stop_surplus_trigger_type must be fill_price when plan_type is track_plan")
        if "stopLossTriggerType" in params and params["stopLossTriggerType"] != "fill_price":
            raise InvalidRequest("stop_loss_trigger_type must be fill_price when plan_type is track_plan")
        if "callbackRatio" in params and not wire.in_range(params["callbackRatio"], None, "10"):
            raise InvalidRequest("callback_ratio must be at most 10 when plan_type is track_plan")
        if wire.nonzero(params.get("stopSurplusTriggerPrice")) and not wire.in_range(
            params["stopSurplusTriggerPrice"], "0.01", "999.99"
        ):
            raise InvalidRequest(
                "stop_surplus_trigger_price must be at least 0.01 and at most 999.99 when plan_type is track_plan"
            )
        if wire.nonzero(params.get("stopLossTriggerPrice")) and not wire.in_range(
            params["stopLossTriggerPrice"], "0.01", "999.99"
        ):
            raise InvalidRequest(
                "stop_loss_trigger_price must be at least 0.01 and at most 999.99 when plan_type is track_plan"
            )
    if wire.nonzero(params.get("stopSurplusTriggerPrice")) and "stopSurplusTriggerType" not in params:
        raise InvalidRequest("stop_surplus_trigger_type is required when stop_surplus_trigger_price is set")
    if wire.nonzero(params.get("stopLossTriggerPrice")) and "stopLossTriggerType" not in params:
        raise InvalidRequest("stop_loss_trigger_type is required when stop_loss_trigger_price is set")
    return Request(operations.PLACE_TRIGGER_ORDER, params)


def get_pending_trigger_orders(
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
) -> Request[TriggerOrderPage]:
    """List the trigger orders of one family that have not fired. Listing all takes one query for each family."""
    params: Params = {}
    if order_id not in BLANK:
        params["orderId"] = wire.text("order_id", order_id)
    if client_oid not in BLANK:
        params["clientOid"] = wire.text("client_oid", client_oid)
    if symbol not in BLANK:
        params["symbol"] = wire.text("symbol", symbol)
    params["planType"] = wire.choice(
        "plan_type", plan_type, PlanType, only=("normal_plan", "track_plan", "profit_loss")
    )
    params["productType"] = wire.choice("product_type", product_type, ProductType)
    if id_less_than not in BLANK:
        params["idLessThan"] = wire.text("id_less_than", id_less_than)
    if start_time not in BLANK:
        params["startTime"] = wire.timestamp("start_time", start_time)
    if end_time not in BLANK:
        params["endTime"] = wire.timestamp("end_time", end_time)
    if limit not in BLANK:
        params["limit"] = wire.within("limit", wire.integer("limit", limit), most="100")
    if (
        "startTime" in params
        and "endTime" in params
        and int(params["endTime"]) - int(params["startTime"]) > 92 * wire.DAY
    ):
        raise InvalidRequest("end_time must be at most 92 days after start_time")
    return Request(operations.GET_PENDING_TRIGGER_ORDERS, params)


def watch_orders(*, inst_type: ProductTypeLike, inst_id: str | None = "default") -> Subscription[OrdersPush]:
    """Follow orders as they are placed, filled and cancelled."""
    params: Params = {}
    params["instType"] = wire.choice("inst_type", inst_type, ProductType)
    params["instId"] = "default" if inst_id in BLANK else wire.text("inst_id", inst_id)
    params["channel"] = "orders"
    return Subscription(operations.WATCH_ORDERS, params)


def watch_trigger_orders(
    *, inst_type: ProductTypeLike, inst_id: str | None = "default"
) -> Subscription[TriggerOrdersPush]:
    """Follow trigger orders as they are placed, modified, cancelled and fired."""
    params: Params = {}
    params["instType"] = wire.choice("inst_type", inst_type, ProductType)
    params["instId"] = "default" if inst_id in BLANK else wire.text("inst_id", inst_id)
    params["channel"] = "orders-algo"
    return Subscription(operations.WATCH_TRIGGER_ORDERS, params)
