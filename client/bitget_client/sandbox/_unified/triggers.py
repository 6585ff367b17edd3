"""Unified trigger order ("strategy") endpoints."""

from collections.abc import Iterator

from msgspec.structs import replace

from bitget_client.sandbox import _refusal as refusal
from bitget_client.sandbox._call import Call, Handler, Json, reference
from bitget_client.sandbox._engine.records import ZERO, Exit, TriggerOrder, closing_terms
from bitget_client.sandbox._refusal import NotSimulated, Refusal
from bitget_client.sandbox._unified import rows
from bitget_client.sandbox._unified.orders import read_exit, read_exits, read_source, read_terms


def place_trigger_order(call: Call) -> Json:
    read = {"tpsl": _tpsl, "trigger": _trigger, "trailing_stop": _trailing_stop}.get(call.word("type") or "tpsl")
    if read is None:
        raise NotSimulated
    return reference(*call.exchange.triggers.place(read(call)))


def modify_trigger_order(call: Call) -> Json:
    trigger = call.open_row(call.state.triggers, refusal.NO_SUCH_TRIGGER)
    if trigger.kind == "trailing":
        raise Refusal(refusal.NOT_MODIFIABLE)
    size = trigger.size and (call.number("qty") or trigger.size)
    changed = _completed(call, replace(trigger, size=size, **read_exits(call, trigger)))
    if changed == trigger:
        raise Refusal(refusal.TRIGGER_UNCHANGED)
    call.exchange.triggers.modify(changed)
    return reference(trigger)


def cancel_trigger_order(call: Call) -> None:
    call.cancel_trigger()


def list_pending(call: Call) -> list[Json]:
    return [rows.trigger_row(call.state, trigger) for trigger in _listed(call, call.word("type"), finished=False)]


def list_history(call: Call) -> Json:
    triggers = call.page(_listed(call, call.word("type") or "tpsl", finished=True))
    return rows.page([rows.trigger_row(call.state, trigger) for trigger in triggers])


def list_fired_orders(call: Call) -> Json:
    """Only an order that has finished is listed."""
    trigger = call.any_row(call.state.triggers, refusal.NO_SUCH_TRIGGER)
    order = call.state.orders.rows.get(trigger.fired_order_id or "")
    if order is None or order.is_open or call.text("cursor"):
        return rows.page([])
    return rows.page([rows.fired_order_row(call.state, order)], "subOrderId")


def _listed(call: Call, strategy_type: str, *, finished: bool) -> Iterator[TriggerOrder]:
    kinds = [kind for kind, name in rows.STRATEGY_TYPES.items() if strategy_type in ("", name)]
    return call.listed(call.state.triggers, "cursor", finished=finished, kinds=kinds)


def _tpsl(call: Call) -> TriggerOrder:
    hedged = call.state.account.position_mode == "hedge_mode"
    closed = {"sell": "long", "buy": "short"}.get(call.word("side"), "")
    direction = call.choice("posSide", ("long", "short"), closed) if hedged else call.word("posSide") or closed
    position = next((each for each in call.positions() if direction in ("", each.direction)), None)
    if position is None:
        raise Refusal(refusal.NO_POSITION_TO_PROTECT)
    trigger = TriggerOrder(
        **closing_terms(position),
        **read_exits(call),
        kind="tpsl",
        client_oid=call.text("clientOid") or "",
        size=call.positive("qty") if call.word("tpslMode") == "partial" else ZERO,
    )
    return _completed(call, trigger)


def _trigger(call: Call) -> TriggerOrder:
    return _completed(call, TriggerOrder(**read_terms(call), **read_exits(call), kind="trigger"))


def _trailing_stop(call: Call) -> TriggerOrder:
    """Bitget documents no units, so `trailVariance` is taken for a percentage, like Classic's callback ratio."""
    terms = call.with_values(call.values.get("trailingStopParams") or {})
    return TriggerOrder(
        **read_terms(call),
        kind="trailing",
        trigger_price=terms.number("activationPrice") or ZERO,
        source=read_source(terms, "activationType", "last"),
        callback_ratio=terms.positive("trailVariance"),
        price=terms.positive("preOrderPrice") if terms.word("preOrderType") == "limit" else None,
    )


def _completed(call: Call, trigger: TriggerOrder) -> TriggerOrder:
    """With the request's trigger price. Refuses an order that could never fire."""
    if trigger.kind == "tpsl":
        if not trigger.take_profit and not trigger.stop_loss:
            raise Refusal(refusal.MISSING_PARAMETER, "takeProfit or stopLoss")
        return trigger
    before = Exit(trigger.trigger_price, trigger.source, trigger.price)
    own = read_exit(call, before, "triggerPrice", "triggerBy", "triggerOrderType", "triggerOrderPrice")
    if own is None:
        raise Refusal(refusal.MISSING_PARAMETER, "triggerPrice")
    return replace(trigger, trigger_price=own.trigger_price, source=own.source, price=own.price)


ENDPOINTS: dict[str, Handler] = {
    "POST /api/v3/trade/place-strategy-order": place_trigger_order,
    "POST /api/v3/trade/modify-strategy-order": modify_trigger_order,
    "POST /api/v3/trade/cancel-strategy-order": cancel_trigger_order,
    "GET /api/v3/trade/unfilled-strategy-orders": list_pending,
    "GET /api/v3/trade/history-strategy-orders": list_history,
    "GET /api/v3/trade/strategy-sub-orders": list_fired_orders,
}
