"""How much of a position its stops would close. Bitget does not say, so it is worked out from their terms."""

from collections.abc import Iterable
from decimal import Decimal
from typing import get_args

from bitget_client._instruments.steps import exact_sum
from bitget_client.account._holdings import TrackedPosition
from bitget_client.account._order import ZERO, Direction, ExitRole, TrackedOrder
from bitget_client.account._orders.sides import role_of
from bitget_client.account._terms import trade_direction

_WAITING = ("accepted", "live", "firing")
_CLOSING_SIDES = {each: (trade_direction(each, closes=True), None) for each in get_args(Direction)}


def guarded_size(position: TrackedPosition, orders: Iterable[TrackedOrder]) -> Decimal:
    """`orders` are the open orders of its contract. One whose `acts_as` has not been checked does not count."""
    bound = free = held_back = ZERO
    for order in orders:
        if not (order.reduce_only and would_close(order, position)):
            continue
        if order.kind == "order":
            held_back = exact_sum(held_back, exact_sum(order.size or ZERO, order.filled_size.copy_negate()))
        elif _would_stop(order, position):
            if order.kind == "trigger":
                free = exact_sum(free, order.size or ZERO)
            else:
                bound = exact_sum(bound, order.size or position.size)
    if position.position_mode == "hedge_mode":  # a market close is cut to what resting closes leave free
        free = max(ZERO, min(free, exact_sum(position.size, held_back.copy_negate())))
    return min(position.size, exact_sum(bound, free))


def would_close(order: TrackedOrder, position: TrackedPosition) -> bool:
    return (
        order.symbol == position.symbol
        and order.pos_side in (position.direction, "net", None)
        and order.side in _CLOSING_SIDES[position.direction]
    )


def needs_price(order: TrackedOrder) -> bool:
    """Whether only the market's price can tell if it is a stop."""
    return order.is_exit and order.kind in ("trigger", "trailing_stop") and order.acts_as is None


def role_at(order: TrackedOrder, price: Decimal) -> ExitRole | None:
    """What an open closing trigger or trailing stop does, by a price that was read after it had been placed.

    A trigger waits for the price to come from where it was. A trailing stop guards nothing until it has started.
    """
    if order.direction is None:
        return None
    role = order.trigger_price and role_of(order.direction, order.trigger_price, price)
    if order.kind == "trailing_stop":
        are_terms_known = order.trigger_price or order.callback_percent  # a unified push has none of them
        return "stop_loss" if are_terms_known and role != "take_profit" else None
    return role or None


def _would_stop(order: TrackedOrder, position: TrackedPosition) -> bool:
    if order.status not in _WAITING or order.warning or not _has_margin_of(order, position):
        return False
    if order.kind == "trailing_stop":
        return order.acts_as == "stop_loss" and order.price is None
    if order.kind == "tpsl":
        stop, limit = order.stop_loss, order.stop_loss_limit
    else:
        stop = order.trigger_price if "stop_loss" in (order.kind, order.acts_as) else None
        limit = order.price
    if stop is None:
        return False
    direction, liquidation = position.direction, position.liquidation_price
    would_rest = limit is not None and role_of(direction, limit, stop) == "take_profit"
    comes_too_late = liquidation is not None and role_of(direction, liquidation, stop) != "stop_loss"
    return not (would_rest or comes_too_late)


def _has_margin_of(order: TrackedOrder, position: TrackedPosition) -> bool:
    """Bitget takes a closing trigger in any margin mode, and fails it when it fires. Other exits are bound."""
    if order.margin_coin and position.margin_coin and order.margin_coin != position.margin_coin:
        return False
    if order.margin_mode is None:
        return order.kind != "trigger"
    return position.margin_mode in (order.margin_mode, None)
