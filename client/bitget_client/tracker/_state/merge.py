"""Joins two accounts of one order. The result depends neither on their order of arrival nor on repeats."""

from collections.abc import Mapping
from decimal import Decimal
from types import MappingProxyType
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from bitget_client.account._order import ZERO, TrackedOrder

AMENDED = "amended"
MAY_LOSE_CLIENT_ID = ("trigger", "trailing_stop")

# Should Bitget ever give two endings, the one in which money moved is believed.
_ENDINGS = {"failed": 1, "cancelled": 2, "fired": 3, "filled": 3}
_STAGES = {"live": 1, "partially_filled": 2, "firing": 3}
# Not every push or list has these, so their absence says nothing.
_LASTING = (
    *("client_oid", "side", "pos_side", "reduce_only", "plan_type", "created_at", "margin_mode", "margin_coin"),
    *("trigger_by", "callback_percent", "forced_by", "cancel_reason", "fee_coin", "covers_position", "acts_as"),
    *("entry_id", "replaces", "replaced_by", "original_id", "requested_size", "warning", "placed_here"),
    *("spend", "post_only"),
)
_LASTING_ON_ENTRIES = (*_LASTING, "stop_loss", "take_profit")
_EXIT_TERMS = ("kind", "trigger_price", "price", "stop_loss", "take_profit")
_LEG_TERMS = ("stop_loss_limit", "take_profit_limit", "take_profit_by")

Rank = tuple[int | Decimal, ...]


class Version(Struct, frozen=True):
    """`borrowed` has the terms that the leading row lacks, each with the rank of the row that it is from."""

    order: TrackedOrder
    rank: Rank
    borrowed: Mapping[str, Rank] = MappingProxyType({})


def version(row: TrackedOrder, as_of: int = 0) -> Version:
    """`as_of` is a time by which a REST row is known to be current, and 0 for a push.

    It dates a row that has no update time, and lets the later reading decide between equal update times.
    """
    time = -1 if row.status == "accepted" else row.updated_at or max(as_of, row.created_at or 0)
    progress = _ENDINGS.get(row.status, 0), row.filled_size, time, _STAGES.get(row.status, 0), as_of
    return Version(row, (*progress, row.size or ZERO, row.price or ZERO, row.trigger_price or ZERO))


def merge(known: Version, new: Version) -> Version:
    """The account that has come further, with what only the other one knows."""
    ahead, behind = (new, known) if new.rank > known.rank else (known, new)
    order, other = ahead.order, behind.order
    kept: dict[str, Any] = {
        name: value
        for name in (_LASTING_ON_ENTRIES if order.kind in ("order", "trigger") else _LASTING)
        if getattr(order, name) is None and (value := getattr(other, name)) is not None
    }
    borrowed = dict(ahead.borrowed)
    for name in _terms_that_change(order, other):
        if (value := getattr(other, name)) is not None:
            rank = behind.borrowed.get(name, behind.rank)
            if getattr(order, name) is None or rank > borrowed.get(name, rank):
                kept[name], borrowed[name] = value, rank
    if order.kind in MAY_LOSE_CLIENT_ID and other.placed_here and not order.placed_here and other.client_oid:
        kept["client_oid"] = other.client_oid
    if order.is_trigger:
        kept |= _lasting_exit_terms(order, other)
    if (other.filled_size, other.average_price or ZERO) > (order.filled_size, order.average_price or ZERO):
        kept |= {"filled_size": other.filled_size, "average_price": other.average_price}
    if other.fee is not None and (other.filled_size, order.fee is None) > (order.filled_size, False):
        kept |= {"fee": other.fee, "fee_coin": other.fee_coin, "other_fees": other.other_fees}
    if other.exit_ids:  # no row of Bitget's has them
        kept["exit_ids"] = other.exit_ids
    if other.cancel_reason == AMENDED:
        kept["cancel_reason"] = AMENDED
    if (other.updated_at or 0) > (order.updated_at or 0):
        kept["updated_at"] = other.updated_at
    return Version(replace(order, **kept), ahead.rank, borrowed or ahead.borrowed) if kept else ahead


def _terms_that_change(order: TrackedOrder, other: TrackedOrder) -> tuple[str, ...]:
    """Those that an order cannot lose. A trigger order can lose its limit price, by becoming one at market."""
    if not order.is_trigger:
        return "size", "price"
    return ("size", "trigger_price") if order.kind == other.kind else ("size",)


def _lasting_exit_terms(order: TrackedOrder, other: TrackedOrder) -> dict[str, Any]:
    kept: dict[str, Any] = {}
    is_blank = order.kind == "strategy" or (order.kind == "tpsl" and not order.exit_prices)
    if is_blank and other.kind != "strategy":
        kept = {name: getattr(other, name) for name in (*_EXIT_TERMS, *_LEG_TERMS)}
    elif order.kind == other.kind == "tpsl" and order.take_profit_by is None:
        kept = {name: getattr(order, name) or getattr(other, name) for name in _LEG_TERMS}
    # A row may give the position's size as that of an exit which is known to be for all of it.
    if order.covers_position or (order.covers_position is None and other.covers_position):
        kept["size"] = None
    return kept
