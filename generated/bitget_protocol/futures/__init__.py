# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Futures on a Classic account.

Holds every type and enum that the product uses. `requests` has its builders.
"""

from bitget_protocol.enums import (
    CancelReason,
    EnterPointSource,
    MarginMode,
    OrderStatus,
    OrderType,
    PosMode,
    PosSide,
    ProductType,
    Side,
    StpMode,
    TimeInForce,
    TradeScope,
    TradeSide,
    TriggerType,
    YesNo,
)
from bitget_protocol.futures import requests
from bitget_protocol.futures.enums import OrderSource, PlanStatus, PlanType
from bitget_protocol.futures.types import (
    Fee,
    OrdersPush,
    OrderUpdate,
    TriggerOrder,
    TriggerOrderPage,
    TriggerOrdersPush,
    TriggerOrderUpdate,
)
from bitget_protocol.types import OrderRef

__all__ = [
    "CancelReason",
    "EnterPointSource",
    "Fee",
    "MarginMode",
    "OrderRef",
    "OrderSource",
    "OrderStatus",
    "OrderType",
    "OrderUpdate",
    "OrdersPush",
    "PlanStatus",
    "PlanType",
    "PosMode",
    "PosSide",
    "ProductType",
    "Side",
    "StpMode",
    "TimeInForce",
    "TradeScope",
    "TradeSide",
    "TriggerOrder",
    "TriggerOrderPage",
    "TriggerOrderUpdate",
    "TriggerOrdersPush",
    "TriggerType",
    "YesNo",
    "requests",
]
