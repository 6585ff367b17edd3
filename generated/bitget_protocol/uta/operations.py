# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Endpoints, channels and socket calls of the uta namespace."""

from __future__ import annotations

from bitget_protocol import api
from bitget_protocol.api import RateLimit
from bitget_protocol.operations import Call, Channel, Endpoint
from bitget_protocol.types import OrderRef
from bitget_protocol.uta.types import (
    AdlPush,
    AdlRank,
    ClosedPositionPage,
    FastFillsPush,
    FillPage,
    FillsPush,
    MaxOpen,
    Order,
    OrderOutcome,
    OrderOutcomeList,
    OrderPage,
    OrderReceipt,
    OrdersPush,
    PositionList,
    PositionMovePage,
    PositionMoveResult,
    PositionsPush,
    TriggeredOrderPage,
    TriggerOrder,
    TriggerOrderPage,
    TriggerOrdersPush,
)

PLACE_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.place_order",
    "POST",
    "/api/v3/trade/place-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
PLACE_ORDERS: Endpoint[list[OrderOutcome]] = Endpoint(
    "uta.place_orders",
    "POST",
    "/api/v3/trade/place-batch",
    "write",
    returns=list[OrderOutcome],
    rate_limit=RateLimit(5, 1, "uid"),
    body="orders",
    client_id_path=("orders", "clientOid"),
)
MODIFY_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.modify_order",
    "POST",
    "/api/v3/trade/modify-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
MODIFY_ORDERS: Endpoint[list[OrderOutcome]] = Endpoint(
    "uta.modify_orders",
    "POST",
    "/api/v3/trade/batch-modify-order",
    "write",
    returns=list[OrderOutcome],
    rate_limit=RateLimit(10, 1, "uid"),
    body="orders",
    client_id_path=("orders", "clientOid"),
)
CANCEL_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.cancel_order",
    "POST",
    "/api/v3/trade/cancel-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
CANCEL_ORDERS: Endpoint[list[OrderOutcome]] = Endpoint(
    "uta.cancel_orders",
    "POST",
    "/api/v3/trade/cancel-batch",
    "write",
    returns=list[OrderOutcome],
    rate_limit=RateLimit(5, 1, "uid"),
    body="orders",
    client_id_path=("orders", "clientOid"),
)
CANCEL_ALL_ORDERS: Endpoint[OrderOutcomeList] = Endpoint(
    "uta.cancel_all_orders",
    "POST",
    "/api/v3/trade/cancel-symbol-order",
    "write",
    returns=OrderOutcomeList,
    rate_limit=RateLimit(5, 1, "uid"),
)
CANCEL_ALL_ORDERS_AFTER: Endpoint[None] = Endpoint(
    "uta.cancel_all_orders_after",
    "POST",
    "/api/v3/trade/countdown-cancel-all",
    "write",
    returns=None,
    rate_limit=RateLimit(1, 1, "uid"),
)
GET_ORDER: Endpoint[Order] = Endpoint(
    "uta.get_order",
    "GET",
    "/api/v3/trade/order-info",
    "read",
    returns=Order,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_PENDING_ORDERS: Endpoint[OrderPage] = Endpoint(
    "uta.get_pending_orders",
    "GET",
    "/api/v3/trade/unfilled-orders",
    "read",
    returns=OrderPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_ORDER_HISTORY: Endpoint[OrderPage] = Endpoint(
    "uta.get_order_history",
    "GET",
    "/api/v3/trade/history-orders",
    "read",
    returns=OrderPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_FILLS: Endpoint[FillPage] = Endpoint(
    "uta.get_fills",
    "GET",
    "/api/v3/trade/fills",
    "read",
    returns=FillPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_POSITIONS: Endpoint[PositionList] = Endpoint(
    "uta.get_positions",
    "GET",
    "/api/v3/position/current-position",
    "read",
    returns=PositionList,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_POSITION_HISTORY: Endpoint[ClosedPositionPage] = Endpoint(
    "uta.get_position_history",
    "GET",
    "/api/v3/position/history-position",
    "read",
    returns=ClosedPositionPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
CLOSE_POSITIONS: Endpoint[OrderOutcomeList] = Endpoint(
    "uta.close_positions",
    "POST",
    "/api/v3/trade/close-positions",
    "write",
    returns=OrderOutcomeList,
    rate_limit=RateLimit(5, 1, "uid"),
)
GET_ADL_RANKS: Endpoint[list[AdlRank]] = Endpoint(
    "uta.get_adl_ranks",
    "GET",
    "/api/v3/position/adlRank",
    "read",
    returns=list[AdlRank],
    rate_limit=RateLimit(1, 1, "uid"),
)
GET_MAX_OPEN: Endpoint[MaxOpen] = Endpoint(
    "uta.get_max_open",
    "POST",
    "/api/v3/account/max-open-available",
    "read",
    returns=MaxOpen,
    rate_limit=RateLimit(5, 1, "uid"),
)
MOVE_POSITIONS: Endpoint[PositionMoveResult] = Endpoint(
    "uta.move_positions",
    "POST",
    "/api/v3/account/move-positions",
    "write",
    returns=PositionMoveResult,
    rate_limit=RateLimit(1, 1, "uid"),
)
GET_POSITION_MOVES: Endpoint[PositionMovePage] = Endpoint(
    "uta.get_position_moves",
    "GET",
    "/api/v3/account/move-position-history",
    "read",
    returns=PositionMovePage,
    rate_limit=RateLimit(5, 1, "uid"),
)
PLACE_TRIGGER_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.place_trigger_order",
    "POST",
    "/api/v3/trade/place-strategy-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
MODIFY_TRIGGER_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.modify_trigger_order",
    "POST",
    "/api/v3/trade/modify-strategy-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
CANCEL_TRIGGER_ORDER: Endpoint[None] = Endpoint(
    "uta.cancel_trigger_order",
    "POST",
    "/api/v3/trade/cancel-strategy-order",
    "write",
    returns=None,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
GET_PENDING_TRIGGER_ORDERS: Endpoint[list[TriggerOrder]] = Endpoint(
    "uta.get_pending_trigger_orders",
    "GET",
    "/api/v3/trade/unfilled-strategy-orders",
    "read",
    returns=list[TriggerOrder],
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_TRIGGER_ORDER_HISTORY: Endpoint[TriggerOrderPage] = Endpoint(
    "uta.get_trigger_order_history",
    "GET",
    "/api/v3/trade/history-strategy-orders",
    "read",
    returns=TriggerOrderPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_TRIGGERED_ORDERS: Endpoint[TriggeredOrderPage] = Endpoint(
    "uta.get_triggered_orders",
    "GET",
    "/api/v3/trade/strategy-sub-orders",
    "read",
    returns=TriggeredOrderPage,
    rate_limit=RateLimit(10, 1, "uid"),
)
WATCH_ORDERS = Channel("uta.watch_orders", api.V3, private=True, push=OrdersPush)
WATCH_FILLS = Channel("uta.watch_fills", api.V3, private=True, push=FillsPush)
WATCH_FAST_FILLS = Channel("uta.watch_fast_fills", api.V3, private=True, push=FastFillsPush)
WATCH_POSITIONS = Channel("uta.watch_positions", api.V3, private=True, push=PositionsPush)
WATCH_ADL = Channel("uta.watch_adl", api.V3, private=True, push=AdlPush)
WATCH_TRIGGER_ORDERS = Channel("uta.watch_trigger_orders", api.V3, private=True, push=TriggerOrdersPush)
PLACE_ORDER_VIA_SOCKET: Call[OrderReceipt] = Call(
    "uta.place_order_via_socket",
    api.V3,
    "place-order",
    returns=OrderReceipt,
    envelope=("category", "requestTime"),
    client_id_path=("clientOid",),
    shares_limit_with=PLACE_ORDER,
)
PLACE_ORDERS_VIA_SOCKET: Call[list[OrderReceipt]] = Call(
    "uta.place_orders_via_socket",
    api.V3,
    "batch-place",
    returns=list[OrderReceipt],
    envelope=("category",),
    body="orders",
    client_id_path=("orders", "clientOid"),
    shares_limit_with=PLACE_ORDERS,
)
MODIFY_ORDER_VIA_SOCKET: Call[OrderReceipt] = Call(
    "uta.modify_order_via_socket",
    api.V3,
    "modify-order",
    returns=OrderReceipt,
    envelope=("category",),
    client_id_path=("clientOid",),
    shares_limit_with=MODIFY_ORDER,
)
MODIFY_ORDERS_VIA_SOCKET: Call[list[OrderReceipt]] = Call(
    "uta.modify_orders_via_socket",
    api.V3,
    "batch-modify",
    returns=list[OrderReceipt],
    envelope=("category",),
    body="orders",
    client_id_path=("orders", "clientOid"),
    shares_limit_with=MODIFY_ORDERS,
)
CANCEL_ORDER_VIA_SOCKET: Call[OrderReceipt] = Call(
    "uta.cancel_order_via_socket",
    api.V3,
    "cancel-order",
    returns=OrderReceipt,
    envelope=("category",),
    client_id_path=("clientOid",),
    shares_limit_with=CANCEL_ORDER,
)
CANCEL_ORDERS_VIA_SOCKET: Call[list[OrderReceipt]] = Call(
    "uta.cancel_orders_via_socket",
    api.V3,
    "batch-cancel",
    returns=list[OrderReceipt],
    envelope=(),
    body="orders",
    client_id_path=("orders", "clientOid"),
    shares_limit_with=CANCEL_ORDERS,
)
