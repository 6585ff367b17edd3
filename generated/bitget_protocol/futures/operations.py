# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Endpoints, channels and socket calls of the futures namespace."""

from __future__ import annotations

from bitget_protocol import api
from bitget_protocol.api import RateLimit
from bitget_protocol.futures.types import OrdersPush, TriggerOrderPage, TriggerOrdersPush
from bitget_protocol.operations import Channel, Endpoint
from bitget_protocol.types import OrderRef

PLACE_TRIGGER_ORDER: Endpoint[OrderRef] = Endpoint(
    "futures.place_trigger_order",
    "POST",
    "/api/v2/mix/order/place-plan-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
GET_PENDING_TRIGGER_ORDERS: Endpoint[TriggerOrderPage] = Endpoint(
    "futures.get_pending_trigger_orders",
    "GET",
    "/api/v2/mix/order/orders-plan-pending",
    "read",
    returns=TriggerOrderPage,
    rate_limit=RateLimit(10, 1, "uid"),
)
WATCH_ORDERS = Channel("futures.watch_orders", api.V2, private=True, push=OrdersPush)
WATCH_TRIGGER_ORDERS = Channel("futures.watch_trigger_orders", api.V2, private=True, push=TriggerOrdersPush)
