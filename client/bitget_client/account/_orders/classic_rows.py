"""Turns the orders of a Classic futures account into neutral rows."""

from typing import Any

from bitget_client.account._order import ZERO, TrackedOrder
from bitget_client.account._orders.terms import order_fee, plain_text, watched
from bitget_client.account._terms import POS_SIDES, SIDES, Sides, sides_named_by, trade_direction
from bitget_protocol import futures
from bitget_protocol.enums import PosMode

EXITS = futures.PlanType.PROFIT_LOSS


def _sides(row: Any, reduce_only: bool | None) -> Sides:
    """In hedge mode Bitget's `side` names the position on most endpoints, so it is not gone by."""
    trade_side = row.trade_side
    if named := sides_named_by(trade_side, row.pos_mode):
        return named
    pos_side, effect = POS_SIDES.get(row.pos_side), trade_side and trade_side.effect
    if pos_side in ("long", "short") and row.pos_mode != PosMode.ONE_WAY_MODE:
        closes = effect == "close" or bool(reduce_only)
        if closes or effect == "open":
            return {"side": trade_direction(pos_side, closes=closes), "pos_side": pos_side, "reduce_only": closes}
        return {"side": None, "pos_side": pos_side, "reduce_only": None}
    if row.pos_mode == PosMode.ONE_WAY_MODE or (trade_side and trade_side.position == "net"):
        pos_side = "net"
    if trade_side and trade_side.forced_by:
        reduce_only = True
    return {"side": SIDES.get(row.side), "pos_side": pos_side, "reduce_only": reduce_only}


def order_from(row: futures.Order | futures.OrderUpdate) -> TrackedOrder:
    if isinstance(row, futures.OrderUpdate):
        symbol, filled, source = row.inst_id, row.acc_base_volume, None
        fees = [(each.fee_coin, each.fee) for each in row.fee_detail]
    else:
        symbol, filled, source = row.symbol, row.base_volume, row.order_source
        fees = [(row.margin_coin, row.fee)]
    return TrackedOrder(
        order_id=row.order_id,
        client_oid=row.client_oid,
        symbol=symbol.upper(),
        status=row.status.state,
        **_sides(row, None if row.reduce_only is None else bool(row.reduce_only)),
        size=row.size or None,
        price=None if row.order_type == "market" else row.price or None,
        post_only=row.force == "post_only" or None,
        filled_size=filled or ZERO,
        average_price=row.price_avg or None,
        stop_loss=row.preset_stop_loss_price or None,
        take_profit=row.preset_stop_surplus_price or None,
        margin_mode=row.margin_mode,
        margin_coin=row.margin_coin and row.margin_coin.upper(),
        **order_fee(filled, fees, paid_is_negative=True),
        forced_by=(row.trade_side.forced_by if row.trade_side else None) or (source.forced_by if source else None),
        cancel_reason=plain_text(row.cancel_reason),
        created_at=row.c_time or None,
        updated_at=row.u_time or None,
        raw=row,
    )


def trigger_from(row: futures.TriggerOrder | futures.TriggerOrderUpdate) -> TrackedOrder:
    kind = row.plan_type.kind
    trigger_price, price = row.trigger_price, row.execute_price or row.price
    if isinstance(row, futures.TriggerOrderUpdate):
        symbol, status, fired, callback, margin_mode = row.inst_id, row.status, None, None, None
        # The channel's page gives an exit's prices under these names.
        if kind == "stop_loss":
            trigger_price, price = trigger_price or row.stop_loss_trigger_price, price or row.stop_loss_price
        elif kind == "take_profit":
            trigger_price, price = trigger_price or row.stop_surplus_trigger_price, price or row.stop_surplus_price
    else:
        symbol, status, fired, callback = row.symbol, row.plan_status, row.execute_order_id, row.callback_ratio
        margin_mode = row.margin_mode
    is_whole = row.plan_type.is_whole_position  # believed only if the size agrees
    return TrackedOrder(
        order_id=row.order_id,
        client_oid=row.client_oid,
        symbol=symbol.upper(),
        kind=kind,
        status=status.state,
        **_sides(row, True if row.plan_type.listed_under == EXITS else None),
        size=row.size or None,
        covers_position=is_whole if row.plan_type.listed_under == EXITS and is_whole != bool(row.size) else None,
        price=None if row.order_type == "market" else price or None,
        trigger_price=trigger_price or None,
        plan_type=str(row.plan_type),
        trigger_by=watched(row.trigger_type),
        callback_percent=callback or None,
        stop_loss=row.stop_loss_trigger_price or None if kind == "trigger" else None,
        take_profit=row.stop_surplus_trigger_price or None if kind == "trigger" else None,
        margin_mode=margin_mode,
        margin_coin=row.margin_coin and row.margin_coin.upper(),
        fired_order_ids=(fired,) if fired and fired != "0" and status.state == "fired" else (),
        created_at=row.c_time or None,
        updated_at=row.u_time or None,
        raw=row,
    )
