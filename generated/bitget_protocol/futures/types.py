# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Types of the futures namespace."""

from __future__ import annotations

from decimal import Decimal

from bitget_protocol._record import Record, Text
from bitget_protocol.enums import (
    CancelReason,
    EnterPointSource,
    MarginMode,
    OrderStatus,
    OrderType,
    PosMode,
    PosSide,
    Side,
    StpMode,
    TimeInForce,
    TradeScope,
    TradeSide,
    TriggerType,
    YesNo,
)
from bitget_protocol.futures.enums import OrderSource, PlanStatus, PlanType
from bitget_protocol.push import Push


class Fee(Record, frozen=True, kw_only=True):
    """A fee in one coin."""

    fee_coin: Text | None = None
    """Coin that the fee is paid in."""
    fee: Decimal | None = None
    """Amount of the fee. Negative when paid."""


class OrderUpdate(Record, frozen=True, kw_only=True):
    """An order after a change. The fill members describe its latest fill alone."""

    order_id: Text
    """Bitget's id of the order."""
    client_oid: Text | None = None
    """Your own id for the order."""
    inst_id: Text
    """Trading pair, such as BTCUSDT."""
    status: OrderStatus
    """Where it stands."""
    side: Side | None = None
    """Buy or sell. In hedge mode it names the position instead, so closing a long is `buy` with `close`."""
    pos_side: PosSide | None = None
    """The position that it belongs to."""
    trade_side: TradeSide | None = None
    """What it does to the position."""
    order_type: OrderType | None = None
    """Limit or market."""
    force: TimeInForce | None = None
    """Time in force."""
    price: Decimal | None = None
    """Limit price. 0 for a market order."""
    size: Decimal | None = None
    """Amount, in the base coin."""
    notional_usd: Decimal | None = None
    """Estimated value of the order, in USD."""
    acc_base_volume: Decimal | None = None
    """Amount filled so far, in the base coin."""
    price_avg: Decimal | None = None
    """Average price of the fills. 0 or none before the first."""
    fill_notional_usd: Decimal | None = None
    """Value filled, in USD."""
    trade_id: Text | None = None
    """Id of the latest fill."""
    fill_price: Decimal | None = None
    """Price of the latest fill."""
    base_volume: Decimal | None = None
    """Amount of the latest fill alone, in the base coin."""
    fill_time: int | None = None
    """When the latest fill happened. In Unix milliseconds."""
    fill_fee: Decimal | None = None
    """Fee of the latest fill. Negative when paid."""
    fill_fee_coin: Text | None = None
    """Coin that the fee is paid in."""
    trade_scope: TradeScope | None = None
    """Taker or maker."""
    fee_detail: list[Fee] = []
    """Fees so far."""
    pnl: Decimal | None = None
    """Realised profit, in the margin coin."""
    total_profits: Decimal | None = None
    """Realised profit of all its fills, in the margin coin."""
    leverage: Decimal | None = None
    """Leverage, as a multiple."""
    margin_coin: Text | None = None
    """Coin that margin is held in, in capitals."""
    margin_mode: MarginMode | None = None
    """Isolated or cross margin."""
    pos_mode: PosMode | None = None
    """One-way or hedge mode."""
    reduce_only: YesNo | None = None
    """Whether it may only shrink the position. For one-way mode."""
    stp_mode: StpMode | None = None
    """Self-trade prevention. The default is none."""
    cancel_reason: CancelReason | None = None
    """Why it was cancelled."""
    enter_point_source: EnterPointSource | None = None
    """Where it was entered."""
    preset_stop_surplus_price: Decimal | None = None
    """Price at which the attached take-profit fires."""
    preset_stop_surplus_execute_price: Decimal | None = None
    """Limit price of the take-profit. 0 or none means market."""
    preset_stop_surplus_type: TriggerType | None = None
    """The price that the take-profit watches."""
    preset_stop_loss_price: Decimal | None = None
    """Price at which the attached stop-loss fires."""
    preset_stop_loss_execute_price: Decimal | None = None
    """Limit price of the stop-loss. 0 or none means market."""
    preset_stop_loss_type: TriggerType | None = None
    """The price that the stop-loss watches."""
    c_time: int | None = None
    """When it was created. In Unix milliseconds."""
    u_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class TriggerOrder(Record, frozen=True, kw_only=True):
    """A trigger order as REST lists it."""

    order_id: Text
    """Bitget's id of the trigger order."""
    client_oid: Text | None = None
    """Your own id for the order."""
    symbol: Text
    """Trading pair, such as BTCUSDT."""
    plan_type: PlanType
    """Kind of trigger order."""
    plan_status: PlanStatus
    """Where it stands."""
    size: Decimal | None = None
    """Amount, in the base coin. 0 where it covers a whole position."""
    price: Decimal | None = None
    """Limit price of the order that it fires. A trailing stop has none."""
    execute_price: Decimal | None = None
    """Limit price of the order that it fires. 0 or none means market."""
    callback_ratio: Decimal | None = None
    """How far the price must turn back to fire a trailing stop, in percent."""
    trigger_price: Decimal | None = None
    """Price at which it fires, in the quote coin."""
    trigger_type: TriggerType | None = None
    """The price that the trigger watches."""
    side: Side | None = None
    """Buy or sell. In hedge mode it names the position instead, so closing a long is `buy` with `close`."""
    pos_side: PosSide | None = None
    """The position that it belongs to."""
    trade_side: TradeSide | None = None
    """What it does to the position."""
    order_type: OrderType | None = None
    """Limit or market."""
    margin_coin: Text | None = None
    """Coin that margin is held in, in capitals."""
    margin_mode: MarginMode | None = None
    """Isolated or cross margin."""
    pos_mode: PosMode | None = None
    """One-way or hedge mode."""
    enter_point_source: EnterPointSource | None = None
    """Where it was entered."""
    order_source: OrderSource | None = None
    """What created the order."""
    stop_surplus_trigger_price: Decimal | None = None
    """Price at which the take-profit fires; for a trailing stop, a percentage. 0 means none."""
    stop_surplus_execute_price: Decimal | None = None
    """Limit price of the take-profit. 0 or none means market."""
    stop_surplus_trigger_type: TriggerType | None = None
    """The price that the take-profit watches."""
    stop_loss_trigger_price: Decimal | None = None
    """Price at which the stop-loss fires; for a trailing stop, a percentage. 0 means none."""
    stop_loss_execute_price: Decimal | None = None
    """Limit price of the stop-loss. 0 or none means market."""
    stop_loss_trigger_type: TriggerType | None = None
    """The price that the stop-loss watches."""
    c_time: int | None = None
    """When it was created. In Unix milliseconds."""
    u_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class TriggerOrderPage(Record, frozen=True, kw_only=True):
    """One page of trigger orders, newest first."""

    entrusted_list: list[TriggerOrder] = []
    """The trigger orders."""
    end_id: Text | None = None
    """Id of the page's last row. It is set on the last page too."""


class TriggerOrderUpdate(Record, frozen=True, kw_only=True):
    """A trigger order after a change."""

    order_id: Text
    """Bitget's id of the trigger order."""
    client_oid: Text | None = None
    """Your own id for the order."""
    inst_id: Text
    """Trading pair, such as BTCUSDT."""
    plan_type: PlanType
    """Kind of trigger order."""
    status: PlanStatus
    """Where it stands."""
    size: Decimal | None = None
    """Amount, in the base coin."""
    actual_size: Decimal | None = None
    """Amount that was ordered when it fired, in the base coin."""
    price: Decimal | None = None
    """Limit price of the order that it fires."""
    execute_price: Decimal | None = None
    """Limit price of the order that it fires. 0 or none means market."""
    trigger_price: Decimal | None = None
    """Price at which it fires, in the quote coin."""
    trigger_type: TriggerType | None = None
    """The price that the trigger watches."""
    trigger_time: int | None = None
    """Set on waiting and cancelled orders too, so it does not mean fired. In Unix milliseconds."""
    side: Side | None = None
    """Buy or sell. In hedge mode it names the position instead, so closing a long is `buy` with `close`."""
    pos_side: PosSide | None = None
    """The position that it belongs to."""
    trade_side: TradeSide | None = None
    """What it does to the position."""
    order_type: OrderType | None = None
    """Limit or market."""
    margin_coin: Text | None = None
    """Coin that margin is held in, in capitals."""
    pos_mode: PosMode | None = None
    """One-way or hedge mode."""
    enter_point_source: EnterPointSource | None = None
    """Where it was entered."""
    stop_surplus_trigger_price: Decimal | None = None
    """Price at which the take-profit fires; for a trailing stop, a percentage. 0 means none."""
    stop_surplus_price: Decimal | None = None
    """Limit price of the take-profit. 0 or none means market."""
    stop_surplus_trigger_type: TriggerType | None = None
    """The price that the take-profit watches."""
    stop_loss_trigger_price: Decimal | None = None
    """Price at which the stop-loss fires; for a trailing stop, a percentage. 0 means none."""
    stop_loss_price: Decimal | None = None
    """Limit price of the stop-loss. 0 or none means market."""
    stop_loss_trigger_type: TriggerType | None = None
    """The price that the stop-loss watches."""
    stp_mode: StpMode | None = None
    """Self-trade prevention. The default is none."""
    c_time: int | None = None
    """When it was created. In Unix milliseconds."""
    u_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class OrdersPush(Push, frozen=True, kw_only=True):
    """A push from `watch_orders`."""

    data: list[OrderUpdate] = []


class TriggerOrdersPush(Push, frozen=True, kw_only=True):
    """A push from `watch_trigger_orders`."""

    data: list[TriggerOrderUpdate] = []
