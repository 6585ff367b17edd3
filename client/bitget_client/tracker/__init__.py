"""Keeps track of an account's futures orders and trigger orders, whatever the network does."""

from bitget_client.tracker._errors import CancelUnconfirmed, ChangesLost, NotFoundSoFar
from bitget_client.tracker._order import Change, TrackedOrder
from bitget_client.tracker._tracker import OrderTracker

__all__ = ["CancelUnconfirmed", "Change", "ChangesLost", "NotFoundSoFar", "OrderTracker", "TrackedOrder"]
