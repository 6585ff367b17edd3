# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Types of the uta namespace."""

from __future__ import annotations

import builtins
from decimal import Decimal
from typing import ClassVar, Literal, Required, TypedDict

import msgspec

from bitget_protocol._record import Record, Text, failure
from bitget_protocol.enums import (
    CancelReason,
    MarginMode,
    OrderStatus,
    OrderType,
    OrderTypeLike,
    PosMode,
    PosSide,
    Side,
    SideLike,
    StpMode,
    StpModeLike,
    TimeInForce,
    TimeInForceLike,
    TradeScope,
    TradeSide,
    YesNo,
    YesNoLike,
)
from bitget_protocol.errors import ApiError
from bitget_protocol.push import Push
from bitget_protocol.uta.enums import (
    AdlStatus,
    Category,
    CategoryLike,
    DelegateType,
    ExecType,
    PositionMoveStatus,
    PositionStatus,
    StockTimeInForce,
    StrategyStatus,
    StrategyType,
    TpslLeg,
    TpslMode,
    TriggerBy,
    TriggerByLike,
    TriggeredOrderStatus,
    Venue,
)
from bitget_protocol.wire import DecimalLike, TimestampLike


class Fee(Record, frozen=True, kw_only=True):
    """A fee in one coin. An order without fills may have one that is all blank."""

    fee_coin: Text | None = None
    """Coin that the fee is paid in."""
    fee: Decimal | None = None
    """Amount paid, in the fee coin. A rebate is negative."""


class OrderOutcome(Record, frozen=True, kw_only=True):
    """The outcome for one order of several."""

    order_id: Text | None = None
    """Bitget's id of the order. A success may lack it; then go by the client id."""
    client_oid: Text | None = None
    """Your own id for the order."""
    code: Text | None = None
    """Bitget's result code for this row."""
    msg: Text | None = None
    """Bitget's message for this row."""

    @property
    def error(self) -> ApiError | None:
        """The failure that it reports, or None. A `ServerError` leaves open whether a write happened."""
        return failure(self.code, self.msg)


class OrderReceipt(Record, frozen=True, kw_only=True):
    """The socket's answer for one order."""

    order_id: Text | None = None
    """Bitget's id of the order. A success may lack it; then go by the client id."""
    client_oid: Text | None = None
    """Your own id for the order."""
    code: Text | None = None
    """Bitget's result code for this row."""
    msg: Text | None = None
    """Bitget's message for this row."""
    symbol: Text | None = None
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    c_time: int | None = None
    """When it was created. In Unix milliseconds."""
    request_id: int | None = None
    """Your own number for a change to an order. Pushes about that change carry it. At most 999999999999999999."""
    receive_time: int | None = None
    """When Bitget's gateway got the request, in Unix microseconds."""
    push_time: int | None = None
    """When Bitget's gateway answered, in Unix microseconds."""

    @property
    def error(self) -> ApiError | None:
        """The failure that it reports, or None. A `ServerError` leaves open whether a write happened."""
        return failure(self.code, self.msg)


class OrderUpdate(Record, frozen=True, kw_only=True):
    """An order after a change."""

    order_id: Text
    """Bitget's id of the order."""
    client_oid: Text | None = None
    """Your own id for the order."""
    category: Category | None = None
    """The market."""
    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    order_status: OrderStatus
    """Where it stands."""
    side: Side | None = None
    """Buy or sell."""
    order_type: OrderType | None = None
    """Limit or market."""
    price: Decimal | None = None
    """Price, in the quote coin."""
    qty: Decimal | None = None
    """Amount, in the base coin; in the quote coin for coin futures."""
    amount: Decimal | None = None
    """Value ordered, in the quote coin, where a spot or margin order is sized by it."""
    cum_exec_qty: Decimal | None = None
    """Amount filled so far, in the base coin."""
    cum_exec_value: Decimal | None = None
    """Value filled so far, in the quote coin."""
    avg_price: Decimal | None = None
    """Average price of the fills, in the quote coin. 0 before the first."""
    fee_detail: list[Fee] = []
    """Fees, by coin."""
    total_profit: Decimal | None = None
    """Profit or loss of its fills."""
    time_in_force: TimeInForce | None = None
    """Time in force."""
    hold_side: PosSide | None = None
    """The position that it belongs to."""
    trade_side: TradeSide | None = None
    """What it does to the position."""
    hold_mode: PosMode | None = None
    """One-way or hedge mode."""
    margin_mode: MarginMode | None = None
    """Isolated or cross margin."""
    margin_coin: Text | None = None
    """Coin that margin is held in, in capitals."""
    leverage: Decimal | None = None
    """Leverage, as a multiple."""
    reduce_only: YesNo | None = None
    """Whether it may only shrink the position. For one-way mode."""
    stp_mode: StpMode | None = None
    """Self-trade prevention. The default is none."""
    take_profit: Decimal | None = msgspec.field(name="takeprofit", default=None)
    """Price at which the take-profit fires, in the quote coin."""
    tp_trigger_by: TriggerBy | None = None
    """The price that the take-profit watches, for futures. The default is market."""
    tp_order_type: OrderType | None = None
    """Type of the order that the take-profit fires."""
    tp_limit_price: Decimal | None = None
    """Limit price of the order that the take-profit fires. A market order ignores it."""
    stop_loss: Decimal | None = msgspec.field(name="stoploss", default=None)
    """Price at which the stop-loss fires, in the quote coin."""
    sl_trigger_by: TriggerBy | None = None
    """The price that the stop-loss watches, for futures. The default is market."""
    sl_order_type: OrderType | None = None
    """Type of the order that the stop-loss fires."""
    sl_limit_price: Decimal | None = None
    """Limit price of the order that the stop-loss fires. A market order ignores it."""
    delegate_type: DelegateType | None = None
    """What placed it."""
    match_type: Text | None = None
    """Bitget's code for how it was matched."""
    cancel_reason: CancelReason | None = None
    """Why it was cancelled."""
    venue: Venue | None = None
    """Where an order in a stock token may trade."""
    r_token_time_in_force: StockTimeInForce | None = None
    """Time in force for a stock token."""
    request_id: int | None = None
    """Your own number for a change to an order. Pushes about that change carry it. At most 999999999999999999."""
    created_time: int | None = None
    """When it was created. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""

    _key_aliases: ClassVar[dict[str, str]] = {"takeProfit": "takeprofit", "stopLoss": "stoploss"}


class FastFill(Record, frozen=True, kw_only=True):
    """One of one's own trades, in brief."""

    exec_id: Text
    """Bitget's id of the trade."""
    order_id: Text
    """Bitget's id of the order."""
    client_oid: Text | None = None
    """Your own id for the order."""
    category: Category | None = None
    """The market."""
    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    side: Side | None = None
    """Buy or sell."""
    hold_side: PosSide | None = None
    """The position that it belongs to."""
    exec_price: Decimal | None = None
    """Price of the fill, in the quote coin."""
    exec_qty: Decimal | None = None
    """Amount filled, in the base coin."""
    trade_scope: TradeScope | None = None
    """Taker or maker."""
    exec_venue: Venue | None = None
    """Where a stock token traded."""
    exec_time: int | None = None
    """When it traded. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class FillUpdate(Record, frozen=True, kw_only=True):
    """One of one's own trades, as the socket pushes it."""

    exec_id: Text
    """Bitget's id of the trade."""
    order_id: Text
    """Bitget's id of the order."""
    client_oid: Text | None = None
    """Your own id for the order."""
    category: Category | None = None
    """The market."""
    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    side: Side | None = None
    """Buy or sell."""
    hold_side: PosSide | None = None
    """The position that it belongs to."""
    exec_price: Decimal | None = None
    """Price of the fill, in the quote coin."""
    exec_qty: Decimal | None = None
    """Amount filled, in the base coin."""
    trade_scope: TradeScope | None = None
    """Taker or maker."""
    exec_venue: Venue | None = None
    """Where a stock token traded."""
    exec_time: int | None = None
    """When it traded. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""
    exec_link_id: Text | None = None
    """An id that links related trades."""
    order_type: OrderType | None = None
    """Limit or market."""
    trade_side: TradeSide | None = None
    """What it does to the position."""
    exec_value: Decimal | None = None
    """Value filled, in the quote coin."""
    exec_pnl: Decimal | None = None
    """Profit or loss on what it closed."""
    fee_detail: list[Fee] = []
    """Fees, by coin."""
    is_rpi: YesNo | None = msgspec.field(name="isRPI", default=None)
    """Whether it traded with a retail price improvement order."""


class OrderOutcomeList(Record, frozen=True, kw_only=True):
    """The outcomes of a request that touches many orders."""

    list: builtins.list[OrderOutcome] = []
    """One outcome for each order."""


class Order(Record, frozen=True, kw_only=True):
    """An order as REST gives it."""

    order_id: Text
    """Bitget's id of the order."""
    client_oid: Text | None = None
    """Your own id for the order."""
    category: Category | None = None
    """The market."""
    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    order_status: OrderStatus
    """Where it stands."""
    side: Side | None = None
    """Buy or sell."""
    order_type: OrderType | None = None
    """Limit or market."""
    price: Decimal | None = None
    """Price, in the quote coin."""
    qty: Decimal | None = None
    """Amount ordered, in the base coin; in the quote coin for coin futures. 0 for a spot market buy."""
    amount: Decimal | None = None
    """Value ordered, in the quote coin, where a spot or margin order is sized by it."""
    cum_exec_qty: Decimal | None = None
    """Amount filled so far, in the base coin."""
    cum_exec_value: Decimal | None = None
    """Value filled so far, in the quote coin."""
    avg_price: Decimal | None = None
    """Average price of the fills, in the quote coin. 0 before the first."""
    fee_detail: list[Fee] = []
    """Fees, by coin."""
    time_in_force: TimeInForce | None = None
    """Time in force."""
    pos_side: PosSide | None = None
    """The position that it belongs to."""
    trade_side: TradeSide | None = None
    """What it does to the position."""
    hold_mode: PosMode | None = None
    """One-way or hedge mode."""
    margin_mode: MarginMode | None = None
    """Isolated or cross margin."""
    reduce_only: YesNo | None = None
    """Whether it may only shrink the position. For one-way mode."""
    stp_mode: StpMode | None = None
    """Self-trade prevention. The default is none."""
    take_profit: Decimal | None = None
    """Price at which the take-profit fires, in the quote coin."""
    tp_trigger_by: TriggerBy | None = None
    """The price that the take-profit watches, for futures. The default is market."""
    tp_order_type: OrderType | None = None
    """Type of the order that the take-profit fires."""
    tp_limit_price: Decimal | None = None
    """Limit price of the order that the take-profit fires. A market order ignores it."""
    stop_loss: Decimal | None = None
    """Price at which the stop-loss fires, in the quote coin."""
    sl_trigger_by: TriggerBy | None = None
    """The price that the stop-loss watches, for futures. The default is market."""
    sl_order_type: OrderType | None = None
    """Type of the order that the stop-loss fires."""
    sl_limit_price: Decimal | None = None
    """Limit price of the order that the stop-loss fires. A market order ignores it."""
    delegate_type: DelegateType | None = None
    """What placed it."""
    exec_type: ExecType | None = None
    """Whether the user or Bitget placed it."""
    cancel_reason: CancelReason | None = None
    """Why it was cancelled."""
    venue: Venue | None = None
    """Where an order in a stock token may trade."""
    r_token_time_in_force: StockTimeInForce | None = None
    """Time in force for a stock token."""
    channel_code: Text | None = None
    """Code of the broker that it came through."""
    created_time: int | None = None
    """When it was created. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class OrderPage(Record, frozen=True, kw_only=True):
    """One page of orders, newest first."""

    list: builtins.list[Order] = []
    """The orders."""
    cursor: Text | None = None
    """Marks where the next page starts: a reply gives it and the next request takes it."""


class Fill(Record, frozen=True, kw_only=True):
    """One of one's own trades, as REST lists it."""

    exec_id: Text
    """Bitget's id of the trade."""
    exec_link_id: Text | None = None
    """An id that links related trades."""
    order_id: Text
    """Bitget's id of the order."""
    client_oid: Text | None = None
    """Your own id for the order."""
    category: Category | None = None
    """The market."""
    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    side: Side | None = None
    """Buy or sell."""
    order_type: OrderType | None = None
    """Limit or market."""
    exec_price: Decimal | None = None
    """Price of the fill, in the quote coin."""
    exec_qty: Decimal | None = None
    """Amount filled, in the base coin."""
    exec_value: Decimal | None = None
    """Value filled, in the quote coin."""
    exec_pnl: Decimal | None = None
    """Profit or loss on what it closed."""
    fee_detail: list[Fee] = []
    """Fees, by coin."""
    trade_scope: TradeScope | None = None
    """Taker or maker."""
    trade_side: TradeSide | None = None
    """What it does to the position."""
    is_rpi: YesNo | None = msgspec.field(name="isRPI", default=None)
    """Whether it traded with a retail price improvement order."""
    exec_venue: Venue | None = None
    """Where a stock token traded."""
    created_time: int | None = None
    """When it traded. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class FillPage(Record, frozen=True, kw_only=True):
    """One page of fills."""

    list: builtins.list[Fill] = []
    """The fills."""
    cursor: Text | None = None
    """Marks where the next page starts: a reply gives it and the next request takes it."""


class Position(Record, frozen=True, kw_only=True):
    """An open futures position, as REST lists it."""

    category: Category | None = None
    """The market."""
    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    pos_side: PosSide | None = None
    """Long or short."""
    total: Decimal | None = None
    """Size of the position, available and frozen together."""
    available: Decimal | None = None
    """The part that is free to close."""
    frozen: Decimal | None = None
    """The part that open closing orders hold."""
    avg_price: Decimal | None = None
    """Average entry price, in the quote coin."""
    mark_price: Decimal | None = None
    """Mark price, in the quote coin."""
    break_even_price: Decimal | None = None
    """Price at which closing makes no profit or loss, in the quote coin."""
    liquidation_price: Decimal | None = None
    """Estimated liquidation price, in the quote coin. 0 or less means never."""
    leverage: Decimal | None = None
    """Leverage, as a multiple."""
    margin_coin: Text | None = None
    """Coin that margin is held in, in capitals."""
    margin_mode: MarginMode | None = None
    """Isolated or cross margin."""
    hold_mode: PosMode | None = None
    """One-way or hedge mode."""
    position_balance: Decimal | None = None
    """Margin behind it, in the margin coin."""
    mmr: Decimal | None = None
    """Maintenance margin rate, as a fraction."""
    unrealised_pnl: Decimal | None = None
    """Unrealised profit or loss."""
    cur_realised_pnl: Decimal | None = None
    """Profit or loss realised so far."""
    profit_rate: Decimal | None = None
    """Unrealised profit or loss, as a fraction of the initial margin."""
    total_funding: Decimal | None = None
    """Funding over its life."""
    open_fee_total: Decimal | None = None
    """Fees for opening it. REST shows a charge as negative."""
    close_fee_total: Decimal | None = None
    """Fees for closing it. REST shows a charge as negative."""
    cash_dividend: Decimal | None = None
    """Cash dividend of a stock contract, in USDT."""
    position_status: PositionStatus | None = None
    """Open or closed."""
    created_time: int | None = None
    """When it was created. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class PositionList(Record, frozen=True, kw_only=True):
    """The open futures positions."""

    list: builtins.list[Position] = []
    """The positions."""


class PositionUpdate(Record, frozen=True, kw_only=True):
    """A futures position after a change. A closed one has size 0."""

    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    pos_side: PosSide | None = None
    """Long or short."""
    size: Decimal | None = None
    """Size of the position, available and frozen together."""
    available: Decimal | None = None
    """The part that is free to close."""
    frozen: Decimal | None = None
    """The part that open closing orders hold."""
    avg_price: Decimal | None = None
    """Average entry price, in the quote coin."""
    mark_price: Decimal | None = None
    """Mark price, in the quote coin."""
    break_even_price: Decimal | None = None
    """Price at which closing makes no profit or loss, in the quote coin."""
    liq_price: Decimal | None = None
    """Estimated liquidation price, in the quote coin. 0 or less means never."""
    leverage: Decimal | None = None
    """Leverage, as a multiple."""
    margin_coin: Text | None = None
    """Coin that margin is held in, in capitals."""
    margin_mode: MarginMode | None = None
    """Isolated or cross margin."""
    hold_mode: PosMode | None = None
    """One-way or hedge mode."""
    margin_size: Decimal | None = None
    """Margin behind it, in the margin coin."""
    margin_rate: Decimal | None = None
    """Margin rate."""
    mmr: Decimal | None = None
    """Maintenance margin rate, as a fraction."""
    unrealised_pnl: Decimal | None = None
    """Unrealised profit or loss."""
    cur_realised_pnl: Decimal | None = None
    """Profit or loss realised so far."""
    profit_rate: Decimal | None = None
    """Unrealised profit or loss, as a fraction of the initial margin."""
    total_funding_fee: Decimal | None = None
    """Funding over its life."""
    open_fee_total: Decimal | None = None
    """Fees for opening it. REST shows a charge as negative."""
    close_fee_total: Decimal | None = None
    """Fees for closing it. REST shows a charge as negative."""
    cash_dividend: Decimal | None = None
    """Cash dividend of a stock contract, in USDT."""
    position_status: PositionStatus | None = None
    """Open or closed."""
    created_time: int | None = None
    """When it was created. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class ClosedPosition(Record, frozen=True, kw_only=True):
    """A futures position that has been closed."""

    position_id: Text
    """Bitget's id of the position."""
    category: Category | None = None
    """The market."""
    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    pos_side: PosSide | None = None
    """Long or short."""
    margin_coin: Text | None = None
    """Coin that margin is held in, in capitals."""
    margin_mode: MarginMode | None = None
    """Isolated or cross margin."""
    hold_mode: PosMode | None = None
    """One-way or hedge mode."""
    open_price_avg: Decimal | None = None
    """Average entry price, in the quote coin."""
    close_price_avg: Decimal | None = None
    """Average exit price, in the quote coin."""
    open_total_pos: Decimal | None = None
    """Amount opened over its life."""
    close_total_pos: Decimal | None = None
    """Amount closed over its life."""
    cum_realised_pnl: Decimal | None = None
    """Profit or loss before fees and funding."""
    net_profit: Decimal | None = None
    """Profit or loss after fees and funding."""
    total_funding: Decimal | None = None
    """Funding over its life."""
    open_fee_total: Decimal | None = None
    """Fees for opening it. REST shows a charge as negative."""
    close_fee_total: Decimal | None = None
    """Fees for closing it. REST shows a charge as negative."""
    cash_dividend: Decimal | None = None
    """Cash dividend of a stock contract, in USDT."""
    created_time: int | None = None
    """When it was created. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class ClosedPositionPage(Record, frozen=True, kw_only=True):
    """One page of closed positions."""

    list: builtins.list[ClosedPosition] = []
    """The positions."""
    cursor: Text | None = None
    """Marks where the next page starts: a reply gives it and the next request takes it."""


class AdlRank(Record, frozen=True, kw_only=True):
    """A position's place in the queue for auto-deleveraging."""

    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    hold_side: PosSide | None = None
    """Long or short."""
    margin_coin: Text | None = None
    """Coin that margin is held in, in capitals."""
    adl_rank: Decimal | None = None
    """The nearer to 1, the sooner it is deleveraged."""


class AdlNotice(Record, frozen=True, kw_only=True):
    """The auto-deleveraging of one's position."""

    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    side: Side | None = None
    """Buy or sell."""
    status: AdlStatus | None = None
    """Where it stands."""
    price: Decimal | None = None
    """Price, in the quote coin."""
    amount: Decimal | None = None
    """Amount deleveraged."""
    ts: int | None = None
    """When it began. In Unix milliseconds."""


class MaxOpen(Record, frozen=True, kw_only=True):
    """What an account can afford in one trading pair."""

    available: Decimal | None = None
    """Free funds, in the quote coin; in the base coin for a spot or margin sell."""
    max_open: Decimal | None = None
    """Largest order with borrowing: in the quote coin for a buy, the base coin for a sell."""
    max_buy_open: Decimal | None = None
    """Largest futures buy, in the base coin."""
    max_sell_open: Decimal | None = None
    """Largest futures sell, in the base coin."""
    buy_open_cost: Decimal | None = None
    """Cost of buying `size` of futures, in the quote coin."""
    sell_open_cost: Decimal | None = None
    """Cost of selling `size` of futures, in the quote coin."""
    max_buy_available: Decimal | None = None
    """Most that is available for a buy."""
    max_sell_available: Decimal | None = None
    """Most that is available for a sell."""


class PositionMoveResult(Record, frozen=True, kw_only=True):
    """The outcome of moving positions, on each side."""

    close_position: list[OrderOutcome] = []
    """The closing orders of the giving account."""
    open_position: list[OrderOutcome] = []
    """The opening orders of the receiving account."""


class PositionMove(Record, frozen=True, kw_only=True):
    """A position that was moved between accounts."""

    order_id: Text | None = None
    """Bitget's id of the order."""
    category: Category | None = None
    """The market."""
    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    from_uid: Text | None = None
    """User id of the giving account."""
    to_uid: Text | None = None
    """User id of the receiving account."""
    pos_side: PosSide | None = None
    """Long or short."""
    qty: Decimal | None = None
    """Amount, in the base coin; in the quote coin for coin futures."""
    price: Decimal | None = None
    """Price, in the quote coin."""
    status: PositionMoveStatus | None = None
    """Where it stands."""
    open_exec_id: Text | None = None
    """Id of the trade that opened it."""
    close_exec_id: Text | None = None
    """Id of the trade that closed it."""
    created_time: int | None = None
    """When it was created. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class PositionMovePage(Record, frozen=True, kw_only=True):
    """One page of moved positions."""

    list: builtins.list[PositionMove] = []
    """The moves."""
    cursor: Text | None = None
    """Marks where the next page starts: a reply gives it and the next request takes it."""


class TriggerOrder(Record, frozen=True, kw_only=True):
    """A strategy order, from REST or the socket."""

    order_id: Text
    """Bitget's id of the strategy order."""
    client_oid: Text | None = None
    """Your own id for the order."""
    category: Category | None = None
    """The market."""
    symbol: Text
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    type: StrategyType | None = None
    """Kind of strategy order."""
    status: StrategyStatus | None = None
    """Where it stands."""
    side: Side | None = None
    """Buy or sell."""
    pos_side: PosSide | None = None
    """The position that it belongs to."""
    qty: Decimal | None = None
    """Amount, in the base coin."""
    reduce_only: YesNo | None = None
    """Whether it may only shrink the position. For one-way mode."""
    margin_mode: MarginMode | None = None
    """Isolated or cross margin."""
    trigger_price: Decimal | None = None
    """Price at which a trigger order fires, in the quote coin."""
    trigger_by: TriggerBy | None = None
    """The price that a trigger order watches."""
    trigger_order_type: OrderType | None = None
    """Type of the order that a trigger order fires."""
    trigger_order_price: Decimal | None = None
    """Limit price of the order that a trigger order fires. A market order ignores it."""
    trigger_type: TpslLeg | None = None
    """Whether the take-profit or the stop-loss is meant."""
    tpsl_mode: TpslMode | None = None
    """Whether it closes the whole position or a part."""
    take_profit: Decimal | None = None
    """Price at which the take-profit fires, in the quote coin."""
    tp_trigger_by: TriggerBy | None = None
    """The price that the take-profit watches, for futures. The default is market."""
    tp_order_type: OrderType | None = None
    """Type of the order that the take-profit fires."""
    tp_limit_price: Decimal | None = None
    """Limit price of the order that the take-profit fires. A market order ignores it."""
    stop_loss: Decimal | None = None
    """Price at which the stop-loss fires, in the quote coin."""
    sl_trigger_by: TriggerBy | None = None
    """The price that the stop-loss watches, for futures. The default is market."""
    sl_order_type: OrderType | None = None
    """Type of the order that the stop-loss fires."""
    sl_limit_price: Decimal | None = None
    """Limit price of the order that the stop-loss fires. A market order ignores it."""
    created_time: int | None = None
    """When it was created. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class TriggerOrderPage(Record, frozen=True, kw_only=True):
    """One page of strategy orders."""

    list: builtins.list[TriggerOrder] = []
    """The strategy orders."""
    cursor: Text | None = None
    """Marks where the next page starts: a reply gives it and the next request takes it."""


class TriggeredOrder(Record, frozen=True, kw_only=True):
    """An order that a strategy order placed."""

    sub_order_id: Text | None = None
    """Bitget's id of this order, not of the strategy order."""
    sub_client_oid: Text | None = None
    """Client id of this order."""
    category: Category | None = None
    """The market."""
    symbol: Text | None = None
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    status: TriggeredOrderStatus | None = None
    """How it ended."""
    side: Side | None = None
    """Buy or sell."""
    pos_side: PosSide | None = None
    """The position that it belongs to."""
    price: Decimal | None = None
    """Price, in the quote coin."""
    qty: Decimal | None = None
    """Amount ordered, in the base coin."""
    cum_exec_qty: Decimal | None = None
    """Amount filled so far, in the base coin."""
    avg_price: Decimal | None = None
    """Average price of the fills, in the quote coin. 0 before the first."""
    created_time: int | None = None
    """When it was created. In Unix milliseconds."""
    updated_time: int | None = None
    """When it last changed. In Unix milliseconds."""


class TriggeredOrderPage(Record, frozen=True, kw_only=True):
    """One page of the orders that a strategy order placed."""

    list: builtins.list[TriggeredOrder] = []
    """The orders."""
    cursor: Text | None = None
    """Marks where the next page starts: a reply gives it and the next request takes it."""


class NewSocketOrder(TypedDict, total=False):
    """One order of a batch on the socket.

    Checked before sending:
        price is required when order_type is limit.
    """

    symbol: Required[str]
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    side: Required[SideLike]
    """Buy or sell."""
    order_type: Required[OrderTypeLike]
    """Limit or market."""
    qty: Required[DecimalLike]
    """Amount, in the base coin. For a spot or margin market buy, and for coin futures, it is in the quote coin."""
    price: DecimalLike | None
    """Limit price, in the quote coin. A market order has none."""
    time_in_force: TimeInForceLike | None
    """Time in force. The default is gtc; a market order is always ioc."""
    pos_side: PosSide | Literal["long", "short"] | None
    """The futures position that it opens or closes. Required in hedge mode, where a long closes with a sell."""
    client_oid: str | None
    """Your own id for the order. Bitget asks for at most 32 characters; letters, digits and `_-:` are safe. A random
    one is made if you give none.
    """
    stp_mode: StpModeLike | None
    """Self-trade prevention. The default is none."""
    take_profit: DecimalLike | None
    """Price at which the take-profit fires, in the quote coin."""
    tp_trigger_by: TriggerByLike | None
    """The price that the take-profit watches, for futures. The default is market."""
    tp_order_type: OrderTypeLike | None
    """Type of the order that the take-profit fires."""
    tp_limit_price: DecimalLike | None
    """Limit price of the order that the take-profit fires. A market order ignores it."""
    stop_loss: DecimalLike | None
    """Price at which the stop-loss fires, in the quote coin."""
    sl_trigger_by: TriggerByLike | None
    """The price that the stop-loss watches, for futures. The default is market."""
    sl_order_type: OrderTypeLike | None
    """Type of the order that the stop-loss fires."""
    sl_limit_price: DecimalLike | None
    """Limit price of the order that the stop-loss fires. A market order ignores it."""
    px_amend_type: YesNoLike | None
    """Whether a limit price outside the allowed band is moved into it. By default the order is refused."""


class SocketOrderChange(TypedDict, total=False):
    """A change to one order of a batch on the socket.

    Checked before sending:
        order_id or client_oid is required.
    """

    order_id: str | None
    """Bitget's id of the order. It wins over the client id."""
    client_oid: str | None
    """Your own id for the order."""
    symbol: str | None
    """The order's trading pair. Give it: Bitget has announced that it is required."""
    qty: DecimalLike | None
    """New amount, in the base coin. It cannot be less than what has filled."""
    price: DecimalLike | None
    """New limit price, in the quote coin."""
    auto_cancel: YesNoLike | None
    """Whether the order is cancelled if the change fails. The default is no."""
    px_amend_type: YesNoLike | None
    """Whether a limit price outside the allowed band is moved into it. By default the order is refused."""
    request_id: int | None
    """Your own number for a change to an order. Pushes about that change carry it. At most 999999999999999999."""


class SocketOrderId(TypedDict, total=False):
    """Names one order of a batch on the socket.

    Checked before sending:
        order_id or client_oid is required.
    """

    order_id: str | None
    """Bitget's id of the order. It wins over the client id."""
    client_oid: str | None
    """Your own id for the order."""


class NewOrder(TypedDict, total=False):
    """One order of a batch.

    Checked before sending:
        price is required when order_type is limit.
    """

    category: Required[CategoryLike]
    """The market."""
    symbol: Required[str]
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    side: Required[SideLike]
    """Buy or sell."""
    order_type: Required[OrderTypeLike]
    """Limit or market."""
    qty: Required[DecimalLike]
    """Amount, in the base coin. For a spot or margin market buy, and for coin futures, it is in the quote coin."""
    price: DecimalLike | None
    """Limit price, in the quote coin. A market order has none."""
    time_in_force: TimeInForceLike | None
    """Time in force. The default is gtc; a market order is always ioc."""
    pos_side: PosSide | Literal["long", "short"] | None
    """The futures position that it opens or closes. Required in hedge mode, where a long closes with a sell."""
    reduce_only: YesNo | Literal["no"] | bool | None
    """A batch cannot hold reduce-only orders."""
    client_oid: str | None
    """Your own id for the order. Bitget asks for at most 32 characters; letters, digits and `_-:` are safe. A random
    one is made if you give none.
    """
    stp_mode: StpModeLike | None
    """Self-trade prevention. The default is none."""
    px_amend_type: YesNoLike | None
    """Whether a limit price outside the allowed band is moved into it. By default the order is refused."""
    request_time: TimestampLike | None
    """When the receive window starts. Without it there is none. In Unix milliseconds."""
    receive_window: int | None
    """Milliseconds from the request time in which the order must reach the matching engine. A later one is cancelled.
    At least 10. At most 60000.
    """


class OrderChange(TypedDict, total=False):
    """A change to one order of a batch.

    Checked before sending:
        order_id or client_oid is required.
    """

    order_id: str | None
    """Bitget's id of the order. It wins over the client id."""
    client_oid: str | None
    """Your own id for the order."""
    category: CategoryLike | None
    """The order's market. Give it: Bitget has announced that it is required."""
    symbol: str | None
    """The order's trading pair. Give it: Bitget has announced that it is required."""
    qty: DecimalLike | None
    """New amount, in the base coin. It cannot be less than what has filled."""
    price: DecimalLike | None
    """New limit price, in the quote coin."""
    auto_cancel: YesNoLike | None
    """Whether the order is cancelled if the change fails. The default is no."""
    px_amend_type: YesNoLike | None
    """Whether a limit price outside the allowed band is moved into it. By default the order is refused."""
    request_id: int | None
    """Your own number for a change to an order. Pushes about that change carry it. At most 999999999999999999."""


class OrderId(TypedDict, total=False):
    """Names one order of a batch.

    Checked before sending:
        order_id or client_oid is required.
    """

    order_id: str | None
    """Bitget's id of the order. It wins over the client id."""
    client_oid: str | None
    """Your own id for the order."""
    category: Required[CategoryLike]
    """The market."""
    symbol: Required[str]
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""


class PositionToMove(TypedDict, total=False):
    """A position, or a part of it, to move to another account."""

    symbol: Required[str]
    """Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM."""
    side: Required[SideLike]
    """The trade as the giving account sees it: sell for a long, buy for a short."""
    qty: Required[DecimalLike]
    """Amount, in the base coin; in the quote coin for coin futures."""


class TrailingStop(TypedDict, total=False):
    """Terms of a trailing stop. They are sent unchecked; see Bitget's docs for values and units."""

    activation_price: DecimalLike | None
    """Price at which it starts to trail."""
    activation_type: str | None
    """The kind of activation."""
    trail_type: str | None
    """How the trailing distance is measured."""
    trail_variance: DecimalLike | None
    """The trailing distance."""
    pre_order_type: str | None
    """Type of the order that it fires."""
    pre_order_price: DecimalLike | None
    """Price of the order that it fires."""


class Oco(TypedDict, total=False):
    """Terms of a one-cancels-the-other pair. They are sent unchecked; see Bitget's docs for values."""

    oco_limit_price: DecimalLike | None
    """Price of the limit leg."""
    oco_trigger_price: DecimalLike | None
    """Price at which the trigger leg fires."""
    oco_order_type: str | None
    """Type of the order that the trigger leg fires."""
    oco_order_price: DecimalLike | None
    """Price of the order that the trigger leg fires."""


class Iceberg(TypedDict, total=False):
    """Terms of an iceberg order. They are sent unchecked; see Bitget's docs for values and units."""

    split_mode: str | None
    """How it is cut into slices."""
    qty_per_order: DecimalLike | None
    """Amount of a slice."""
    split_order_numbers: int | None
    """Number of slices."""
    order_preference: str | None
    """The order preference."""
    execution_strategy: str | None
    """The execution strategy."""
    fixed_distance_type: str | None
    """How the distance is measured."""
    distance: DecimalLike | None
    """The fixed distance."""
    fixed_price: DecimalLike | None
    """The fixed price."""
    price_limit: DecimalLike | None
    """The price limit."""


class Twap(TypedDict, total=False):
    """Terms of a TWAP order. They are sent unchecked; see Bitget's docs for values and units."""

    duration: int | None
    """How long it runs."""
    interval: int | None
    """Time between slices."""
    order_type: OrderTypeLike | None
    """Type of the slices."""
    limit_offset_type: str | None
    """How a limit price's offset is measured."""
    limit_offset_percentage: DecimalLike | None
    """The offset, relative to the price."""
    limit_offset_spread: DecimalLike | None
    """The offset, as a price difference."""
    twap_trigger_price: DecimalLike | None
    """Price at which it starts."""
    twap_termination_price: DecimalLike | None
    """Price at which it stops."""


class OrdersPush(Push, frozen=True, kw_only=True):
    """A push from `watch_orders`."""

    data: list[OrderUpdate] = []


class FillsPush(Push, frozen=True, kw_only=True):
    """A push from `watch_fills`."""

    data: list[FillUpdate] = []


class FastFillsPush(Push, frozen=True, kw_only=True):
    """A push from `watch_fast_fills`."""

    data: FastFill


class PositionsPush(Push, frozen=True, kw_only=True):
    """A push from `watch_positions`."""

    data: list[PositionUpdate] = []


class AdlPush(Push, frozen=True, kw_only=True):
    """A push from `watch_adl`."""

    data: list[AdlNotice] = []


class TriggerOrdersPush(Push, frozen=True, kw_only=True):
    """A push from `watch_trigger_orders`."""

    data: list[TriggerOrder] = []
