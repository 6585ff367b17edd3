# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Finds the operation that a reply or frame belongs to, without loading any other product."""

import importlib
from typing import Any

ENDPOINTS: dict[str, str] = {
    "GET /api/v2/public/time": "common.get_server_time",
    "POST /api/v2/mix/order/place-plan-order": "futures.place_trigger_order",
    "GET /api/v2/mix/order/orders-plan-pending": "futures.get_pending_trigger_orders",
}

# Keyed by API generation, market in lower case, and channel.
CHANNELS: dict[tuple[str, str, str], str] = {
    ("v2", "usdt-futures", "orders"): "futures.watch_orders",
    ("v2", "coin-futures", "orders"): "futures.watch_orders",
    ("v2", "usdc-futures", "orders"): "futures.watch_orders",
    ("v2", "susdt-futures", "orders"): "futures.watch_orders",
    ("v2", "scoin-futures", "orders"): "futures.watch_orders",
    ("v2", "susdc-futures", "orders"): "futures.watch_orders",
    ("v2", "usdt-futures", "orders-algo"): "futures.watch_trigger_orders",
    ("v2", "coin-futures", "orders-algo"): "futures.watch_trigger_orders",
    ("v2", "usdc-futures", "orders-algo"): "futures.watch_trigger_orders",
    ("v2", "susdt-futures", "orders-algo"): "futures.watch_trigger_orders",
    ("v2", "scoin-futures", "orders-algo"): "futures.watch_trigger_orders",
    ("v2", "susdc-futures", "orders-algo"): "futures.watch_trigger_orders",
}
CALLS: dict[tuple[str, str, str], str] = {}


def load(key: str) -> Any:
    """The operation with a key such as `futures.watch_orders`."""
    product, _, name = key.partition(".")
    return getattr(importlib.import_module(f"bitget_protocol.{product}.operations"), name.upper())
