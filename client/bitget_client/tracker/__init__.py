"""Keeps track of an account's futures orders and trigger orders, whatever the network does."""

from bitget_client.tracker._errors import CancelUnconfirmed, ChangesLost, NotFoundSoFar
from bitget_client.tracker._intent import Direction, TriggerBy
from bitget_client.tracker._order import Change, Kind, PosSide, Side, Status, TrackedOrder
from bitget_client.tracker._tracker import OrderTracker, PlacingOptions

__all__ = [
    "CancelUnconfirmed",
    "Change",
    "ChangesLost",
    "Direction",
    "Kind",
    "NotFoundSoFar",
    "OrderTracker",
    "PlacingOptions",
    "PosSide",
    "Side",
    "Status",
    "TrackedOrder",
    "TriggerBy",
]
