# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums that several products share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from bitget_protocol._enum import OpenEnum

if TYPE_CHECKING:
    from bitget_protocol import meanings


class Side(OpenEnum):
    """Direction of an order or trade."""

    BUY = "buy"
    """Buy."""
    SELL = "sell"
    """Sell."""


SideLike = Side | Literal["buy", "sell"]


class OrderType(OpenEnum):
    """How an order is priced."""

    LIMIT = "limit"
    """At the given price or better."""
    MARKET = "market"
    """At the best prices in the book."""


OrderTypeLike = OrderType | Literal["limit", "market"]


class OrderStatus(
    OpenEnum,
    aliases={
        "partial_fill": "partially_filled",
        "partially_fill": "partially_filled",
        "canceled": "cancelled",
        "reject": "rejected",
    },
):
    """Where an order stands. Futures spell it `canceled` and the rest `cancelled`; both give CANCELLED."""

    INIT = "init"
    """Received, not yet in the book."""
    NEW = "new"
    """Accepted by the matching engine, nothing filled."""
    LIVE = "live"
    """Open, nothing filled."""
    PARTIALLY_FILLED = "partially_filled"
    """Open and partly filled."""
    FILLED = "filled"
    """Wholly filled."""
    CANCELLED = "cancelled"
    """Cancelled, perhaps after a partial fill."""
    REJECTED = "rejected"
    """Refused by Bitget."""

    @property
    def state(self) -> meanings.OrderState:
        """Where the order stands, in the same words for every kind of order and account."""
        return _STATE_BY_ORDER_STATUS.get(self, "unknown")

    @property
    def is_final(self) -> bool:
        """Whether the order has ended. One with an unknown status counts as open, which is the safe side."""
        return _IS_FINAL_BY_ORDER_STATUS.get(self, False)


OrderStatusLike = OrderStatus | Literal["init", "new", "live", "partially_filled", "filled", "cancelled", "rejected"]
_STATE_BY_ORDER_STATUS: dict[str, meanings.OrderState] = {
    "init": "live",
    "new": "live",
    "live": "live",
    "partially_filled": "partially_filled",
    "filled": "filled",
    "cancelled": "cancelled",
    "rejected": "failed",
}
_IS_FINAL_BY_ORDER_STATUS: dict[str, bool] = {"filled": True, "cancelled": True, "rejected": True}


class TimeInForce(OpenEnum, aliases={"post only": "post_only"}):
    """How long an order stays in the book."""

    GTC = "gtc"
    """Until filled or cancelled."""
    POST_ONLY = "post_only"
    """Only as a maker; cancelled if it would trade at once."""
    FOK = "fok"
    """Fills wholly at once, or not at all."""
    IOC = "ioc"
    """Fills what it can at once; the rest is cancelled."""
    RPI = "rpi"
    """A hidden order that trades only with retail orders. For approved market makers."""


TimeInForceLike = TimeInForce | Literal["gtc", "post_only", "fok", "ioc", "rpi"]


class StpMode(OpenEnum):
    """What happens when two of one's own orders would trade with each other."""

    NONE = "none"
    """They trade."""
    CANCEL_TAKER = "cancel_taker"
    """The incoming order is cancelled."""
    CANCEL_MAKER = "cancel_maker"
    """The resting order is cancelled."""
    CANCEL_BOTH = "cancel_both"
    """Both are cancelled."""


StpModeLike = StpMode | Literal["none", "cancel_taker", "cancel_maker", "cancel_both"]


class ProductType(OpenEnum):
    """A family of futures, by what they settle in."""

    USDT_FUTURES = "USDT-FUTURES"
    """Settled in USDT."""
    COIN_FUTURES = "COIN-FUTURES"
    """Settled in coins such as BTC."""
    USDC_FUTURES = "USDC-FUTURES"
    """Settled in USDC."""
    SUSDT_FUTURES = "SUSDT-FUTURES"
    """The older demo system's USDT futures."""
    SCOIN_FUTURES = "SCOIN-FUTURES"
    """The older demo system's coin futures."""
    SUSDC_FUTURES = "SUSDC-FUTURES"
    """The older demo system's USDC futures."""


ProductTypeLike = (
    ProductType
    | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES", "SUSDT-FUTURES", "SCOIN-FUTURES", "SUSDC-FUTURES"]
)


class MarginMode(OpenEnum, aliases={"fixed": "isolated", "cross": "crossed"}):
    """What backs a position."""

    ISOLATED = "isolated"
    """Only the margin assigned to it."""
    CROSSED = "crossed"
    """The whole account."""


MarginModeLike = MarginMode | Literal["isolated", "crossed"]


class PosMode(OpenEnum, aliases={"one-way-mode": "one_way_mode", "hedge-mode": "hedge_mode"}):
    """Whether an account can be long and short in one contract at once."""

    ONE_WAY_MODE = "one_way_mode"
    """One net position."""
    HEDGE_MODE = "hedge_mode"
    """A long and a short position."""


PosModeLike = PosMode | Literal["one_way_mode", "hedge_mode"]


class PosSide(OpenEnum):
    """Which position is meant."""

    LONG = "long"
    """The long position."""
    SHORT = "short"
    """The short position."""
    NET = "net"
    """The single position of one-way mode."""


PosSideLike = PosSide | Literal["long", "short", "net"]


class TradeSide(OpenEnum):
    """What an order does to a position. Requests use only `open` and `close`."""

    OPEN = "open"
    """Opens, in hedge mode."""
    CLOSE = "close"
    """Closes, in hedge mode."""
    OPEN_LONG = "open_long"
    """Opens a long."""
    OPEN_SHORT = "open_short"
    """Opens a short."""
    CLOSE_LONG = "close_long"
    """Closes a long."""
    CLOSE_SHORT = "close_short"
    """Closes a short."""
    REDUCE_CLOSE_LONG = "reduce_close_long"
    """Partial liquidation of a long."""
    REDUCE_CLOSE_SHORT = "reduce_close_short"
    """Partial liquidation of a short."""
    BURST_CLOSE_LONG = "burst_close_long"
    """Liquidation of a long."""
    BURST_CLOSE_SHORT = "burst_close_short"
    """Liquidation of a short."""
    OFFSET_CLOSE_LONG = "offset_close_long"
    """Forced netting of a long against the short."""
    OFFSET_CLOSE_SHORT = "offset_close_short"
    """Forced netting of a short against the long."""
    DELIVERY_CLOSE_LONG = "delivery_close_long"
    """Delivery of a long."""
    DELIVERY_CLOSE_SHORT = "delivery_close_short"
    """Delivery of a short."""
    DTE_SYS_ADL_CLOSE_LONG = "dte_sys_adl_close_long"
    """Auto-deleveraging of a long."""
    DTE_SYS_ADL_CLOSE_SHORT = "dte_sys_adl_close_short"
    """Auto-deleveraging of a short."""
    BUY_SINGLE = "buy_single"
    """A buy in one-way mode."""
    SELL_SINGLE = "sell_single"
    """A sell in one-way mode."""
    REDUCE_BUY_SINGLE = "reduce_buy_single"
    """Partial liquidation by a buy, in one-way mode."""
    REDUCE_SELL_SINGLE = "reduce_sell_single"
    """Partial liquidation by a sell, in one-way mode."""
    BURST_BUY_SINGLE = "burst_buy_single"
    """Liquidation by a buy, in one-way mode."""
    BURST_SELL_SINGLE = "burst_sell_single"
    """Liquidation by a sell, in one-way mode."""
    DELIVERY_BUY_SINGLE = "delivery_buy_single"
    """Delivery by a buy, in one-way mode."""
    DELIVERY_SELL_SINGLE = "delivery_sell_single"
    """Delivery by a sell, in one-way mode."""
    DTE_SYS_ADL_BUY_IN_SINGLE_SIDE_MODE = "dte_sys_adl_buy_in_single_side_mode"
    """Auto-deleveraging by a buy, in one-way mode."""
    DTE_SYS_ADL_SELL_IN_SINGLE_SIDE_MODE = "dte_sys_adl_sell_in_single_side_mode"
    """Auto-deleveraging by a sell, in one-way mode."""
    DTE_MIGRATE_POSITION_OPEN_LONG = "dte_migrate_position_open_long"
    """A move between accounts opens a long."""
    DTE_MIGRATE_POSITION_OPEN_SHORT = "dte_migrate_position_open_short"
    """A move between accounts opens a short."""
    DTE_MIGRATE_POSITION_CLOSE_LONG = "dte_migrate_position_close_long"
    """A move between accounts closes a long."""
    DTE_MIGRATE_POSITION_CLOSE_SHORT = "dte_migrate_position_close_short"
    """A move between accounts closes a short."""
    DTE_MIGRATE_POSITION_BUY_IN_SINGLE_SIDE_MODE = "dte_migrate_position_buy_in_single_side_mode"
    """A move between accounts buys, in one-way mode."""
    DTE_MIGRATE_POSITION_SELL_IN_SINGLE_SIDE_MODE = "dte_migrate_position_sell_in_single_side_mode"
    """A move between accounts sells, in one-way mode."""
    DTE_REBASE_OPEN_LONG = "dte_rebase_open_long"
    """A stock split opens a long."""
    DTE_REBASE_OPEN_SHORT = "dte_rebase_open_short"
    """A stock split opens a short."""
    DTE_REBASE_CLOSE_LONG = "dte_rebase_close_long"
    """A stock split closes a long."""
    DTE_REBASE_CLOSE_SHORT = "dte_rebase_close_short"
    """A stock split closes a short."""
    DTE_REBASE_BUY_IN_SINGLE_SIDE_MODE = "dte_rebase_buy_in_single_side_mode"
    """A stock split buys, in one-way mode."""
    DTE_REBASE_SELL_IN_SINGLE_SIDE_MODE = "dte_rebase_sell_in_single_side_mode"
    """A stock split sells, in one-way mode."""

    @property
    def forced_by(self) -> meanings.ForcedBy | None:
        """Why Bitget itself shrank or closed the position, if it did."""
        return _FORCED_BY_BY_TRADE_SIDE.get(self)

    @property
    def effect(self) -> meanings.Effect | None:
        """What the trade does to its position, if the value says so."""
        return _EFFECT_BY_TRADE_SIDE.get(self)

    @property
    def position(self) -> meanings.NamedPosition | None:
        """The position that is meant, if the value says so."""
        return _POSITION_BY_TRADE_SIDE.get(self)

    @property
    def side(self) -> meanings.TradeDirection | None:
        """Whether the trade buys or sells, if the value says so. Closing a long sells."""
        return _SIDE_BY_TRADE_SIDE.get(self)


TradeSideLike = (
    TradeSide
    | Literal[
        "open",
        "close",
        "open_long",
        "open_short",
        "close_long",
        "close_short",
        "reduce_close_long",
        "reduce_close_short",
        "burst_close_long",
        "burst_close_short",
        "offset_close_long",
        "offset_close_short",
        "delivery_close_long",
        "delivery_close_short",
        "dte_sys_adl_close_long",
        "dte_sys_adl_close_short",
        "buy_single",
        "sell_single",
        "reduce_buy_single",
        "reduce_sell_single",
        "burst_buy_single",
        "burst_sell_single",
        "delivery_buy_single",
        "delivery_sell_single",
        "dte_sys_adl_buy_in_single_side_mode",
        "dte_sys_adl_sell_in_single_side_mode",
        "dte_migrate_position_open_long",
        "dte_migrate_position_open_short",
        "dte_migrate_position_close_long",
        "dte_migrate_position_close_short",
        "dte_migrate_position_buy_in_single_side_mode",
        "dte_migrate_position_sell_in_single_side_mode",
        "dte_rebase_open_long",
        "dte_rebase_open_short",
        "dte_rebase_close_long",
        "dte_rebase_close_short",
        "dte_rebase_buy_in_single_side_mode",
        "dte_rebase_sell_in_single_side_mode",
    ]
)
_FORCED_BY_BY_TRADE_SIDE: dict[str, meanings.ForcedBy | None] = {
    "reduce_close_long": "liquidation",
    "reduce_close_short": "liquidation",
    "burst_close_long": "liquidation",
    "burst_close_short": "liquidation",
    "offset_close_long": "netting",
    "offset_close_short": "netting",
    "delivery_close_long": "delivery",
    "delivery_close_short": "delivery",
    "dte_sys_adl_close_long": "deleveraging",
    "dte_sys_adl_close_short": "deleveraging",
    "reduce_buy_single": "liquidation",
    "reduce_sell_single": "liquidation",
    "burst_buy_single": "liquidation",
    "burst_sell_single": "liquidation",
    "delivery_buy_single": "delivery",
    "delivery_sell_single": "delivery",
    "dte_sys_adl_buy_in_single_side_mode": "deleveraging",
    "dte_sys_adl_sell_in_single_side_mode": "deleveraging",
}
_EFFECT_BY_TRADE_SIDE: dict[str, meanings.Effect | None] = {
    "open": "open",
    "close": "close",
    "open_long": "open",
    "open_short": "open",
    "close_long": "close",
    "close_short": "close",
    "reduce_close_long": "close",
    "reduce_close_short": "close",
    "burst_close_long": "close",
    "burst_close_short": "close",
    "offset_close_long": "close",
    "offset_close_short": "close",
    "delivery_close_long": "close",
    "delivery_close_short": "close",
    "dte_sys_adl_close_long": "close",
    "dte_sys_adl_close_short": "close",
    "reduce_buy_single": "close",
    "reduce_sell_single": "close",
    "burst_buy_single": "close",
    "burst_sell_single": "close",
    "delivery_buy_single": "close",
    "delivery_sell_single": "close",
    "dte_sys_adl_buy_in_single_side_mode": "close",
    "dte_sys_adl_sell_in_single_side_mode": "close",
    "dte_migrate_position_open_long": "open",
    "dte_migrate_position_open_short": "open",
    "dte_migrate_position_close_long": "close",
    "dte_migrate_position_close_short": "close",
    "dte_rebase_open_long": "open",
    "dte_rebase_open_short": "open",
    "dte_rebase_close_long": "close",
    "dte_rebase_close_short": "close",
}
_POSITION_BY_TRADE_SIDE: dict[str, meanings.NamedPosition | None] = {
    "open_long": "long",
    "open_short": "short",
    "close_long": "long",
    "close_short": "short",
    "reduce_close_long": "long",
    "reduce_close_short": "short",
    "burst_close_long": "long",
    "burst_close_short": "short",
    "offset_close_long": "long",
    "offset_close_short": "short",
    "delivery_close_long": "long",
    "delivery_close_short": "short",
    "dte_sys_adl_close_long": "long",
    "dte_sys_adl_close_short": "short",
    "buy_single": "net",
    "sell_single": "net",
    "reduce_buy_single": "net",
    "reduce_sell_single": "net",
    "burst_buy_single": "net",
    "burst_sell_single": "net",
    "delivery_buy_single": "net",
    "delivery_sell_single": "net",
    "dte_sys_adl_buy_in_single_side_mode": "net",
    "dte_sys_adl_sell_in_single_side_mode": "net",
    "dte_migrate_position_open_long": "long",
    "dte_migrate_position_open_short": "short",
    "dte_migrate_position_close_long": "long",
    "dte_migrate_position_close_short": "short",
    "dte_migrate_position_buy_in_single_side_mode": "net",
    "dte_migrate_position_sell_in_single_side_mode": "net",
    "dte_rebase_open_long": "long",
    "dte_rebase_open_short": "short",
    "dte_rebase_close_long": "long",
    "dte_rebase_close_short": "short",
    "dte_rebase_buy_in_single_side_mode": "net",
    "dte_rebase_sell_in_single_side_mode": "net",
}
_SIDE_BY_TRADE_SIDE: dict[str, meanings.TradeDirection | None] = {
    "open_long": "buy",
    "open_short": "sell",
    "close_long": "sell",
    "close_short": "buy",
    "reduce_close_long": "sell",
    "reduce_close_short": "buy",
    "burst_close_long": "sell",
    "burst_close_short": "buy",
    "offset_close_long": "sell",
    "offset_close_short": "buy",
    "delivery_close_long": "sell",
    "delivery_close_short": "buy",
    "dte_sys_adl_close_long": "sell",
    "dte_sys_adl_close_short": "buy",
    "buy_single": "buy",
    "sell_single": "sell",
    "reduce_buy_single": "buy",
    "reduce_sell_single": "sell",
    "burst_buy_single": "buy",
    "burst_sell_single": "sell",
    "delivery_buy_single": "buy",
    "delivery_sell_single": "sell",
    "dte_sys_adl_buy_in_single_side_mode": "buy",
    "dte_sys_adl_sell_in_single_side_mode": "sell",
    "dte_migrate_position_open_long": "buy",
    "dte_migrate_position_open_short": "sell",
    "dte_migrate_position_close_long": "sell",
    "dte_migrate_position_close_short": "buy",
    "dte_migrate_position_buy_in_single_side_mode": "buy",
    "dte_migrate_position_sell_in_single_side_mode": "sell",
    "dte_rebase_open_long": "buy",
    "dte_rebase_open_short": "sell",
    "dte_rebase_close_long": "sell",
    "dte_rebase_close_short": "buy",
    "dte_rebase_buy_in_single_side_mode": "buy",
    "dte_rebase_sell_in_single_side_mode": "sell",
}


class TriggerType(OpenEnum):
    """The price that a trigger watches."""

    FILL_PRICE = "fill_price"
    """The last traded price."""
    MARK_PRICE = "mark_price"
    """The mark price."""
    INDEX_PRICE = "index_price"
    """The index price."""

    @property
    def watches(self) -> meanings.WatchedPrice | None:
        """The price that is watched, in the same words for both kinds of account."""
        return _WATCHES_BY_TRIGGER_TYPE.get(self)


TriggerTypeLike = TriggerType | Literal["fill_price", "mark_price", "index_price"]
_WATCHES_BY_TRIGGER_TYPE: dict[str, meanings.WatchedPrice | None] = {
    "fill_price": "last",
    "mark_price": "mark",
    "index_price": "index",
}


class TradeScope(OpenEnum, aliases={"T": "taker", "M": "maker", "marker": "maker"}):
    """One's role in a trade."""

    TAKER = "taker"
    """Took liquidity."""
    MAKER = "maker"
    """Provided liquidity."""


TradeScopeLike = TradeScope | Literal["taker", "maker"]


class EnterPointSource(OpenEnum):
    """Where an order was entered."""

    WEB = "WEB"
    """The website."""
    API = "API"
    """The API."""
    SYS = "SYS"
    """Bitget itself, mostly for liquidations."""
    ANDROID = "ANDROID"
    """The Android app."""
    IOS = "IOS"
    """The iOS app."""
    APP = "APP"
    """A mobile app."""


EnterPointSourceLike = EnterPointSource | Literal["WEB", "API", "SYS", "ANDROID", "IOS", "APP"]


class CancelReason(OpenEnum, aliases={"receive_window_cancel": "cancel_receiveWindow"}):
    """Why an order was cancelled."""

    NORMAL_CANCEL = "normal_cancel"
    """On request."""
    STP_CANCEL = "stp_cancel"
    """By self-trade prevention."""
    SELF_TRADE_CANCEL = "self_trade_cancel"
    """It would have traded with one's own order."""
    TRADE_TOO_MANY_TIMES_CANCEL = "trade_too_many_times_cancel"
    """It reached the cap on matches."""
    TRADE_MAX_DEAL_SIZE_CANCEL = "trade_max_deal_size_cancel"
    """It reached the cap on fills."""
    TRADE_COUNT_TOO_SMALL = "trade_count_too_small"
    """What remained was too small to trade."""
    FOK_NOT_FULL_CANCEL = "fok_not_full_cancel"
    """A fill-or-kill order could not fill wholly."""
    IOC_NOT_FULL_CANCEL = "ioc_not_full_cancel"
    """The rest of an immediate-or-cancel order."""
    POST_ONLY_FILL_CANCEL = "post_only_fill_cancel"
    """A post-only order would have taken liquidity."""
    TPSL_PLAN_CANCEL = "tpsl_plan_cancel"
    """A take-profit or stop-loss fired."""
    BACK_CONTRACT_CANCEL = "back_contract_cancel"
    """The position was reversed."""
    DELEGATED_RISK_ORDER_CANCEL = "delegated_risk_order_cancel"
    """By risk control on open orders."""
    TRADER_ORDER_CANCEL = "trader_order_cancel"
    """By copy trading."""
    DELIVERY_ORDER_CANCEL = "delivery_order_cancel"
    """The contract was delivered."""
    MODIFY_LIMIT_ORDER = "modify_limit_order"
    """It was replaced by a modified order."""
    SLIPPAGE_CANCEL = "slippage_cancel"
    """It would have slipped too far."""
    ADL_CANCEL = "adl_cancel"
    """By auto-deleveraging."""
    PENETRATE_CANCEL = "penetrate_cancel"
    """By risk control against a negative balance."""
    CALL_AUCTION_CANCEL = "call_auction_cancel"
    """The call auction failed."""
    LIMIT_PRICE_EXCEED_CANCEL = "limit_price_exceed_cancel"
    """Its price left the allowed band."""
    BURST_CANCEL = "burst_cancel"
    """The account is being liquidated."""
    CANCEL_RECEIVE_WINDOW = "cancel_receiveWindow"
    """It arrived after its receive window."""


CancelReasonLike = (
    CancelReason
    | Literal[
        "normal_cancel",
        "stp_cancel",
        "self_trade_cancel",
        "trade_too_many_times_cancel",
        "trade_max_deal_size_cancel",
        "trade_count_too_small",
        "fok_not_full_cancel",
        "ioc_not_full_cancel",
        "post_only_fill_cancel",
        "tpsl_plan_cancel",
        "back_contract_cancel",
        "delegated_risk_order_cancel",
        "trader_order_cancel",
        "delivery_order_cancel",
        "modify_limit_order",
        "slippage_cancel",
        "adl_cancel",
        "penetrate_cancel",
        "call_auction_cancel",
        "limit_price_exceed_cancel",
        "burst_cancel",
        "cancel_receiveWindow",
    ]
)


class YesNo(OpenEnum):
    """A flag as Bitget writes it. YES is true in a condition and NO is false."""

    YES = "yes"
    """Yes."""
    NO = "no"
    """No."""

    def __bool__(self) -> bool:
        return self is not YesNo.NO

    @classmethod
    def _from_bool(cls, value: bool) -> YesNo:
        return cls.YES if value else cls.NO


YesNoLike = YesNo | Literal["yes", "no"] | bool


class OnOff(OpenEnum):
    """A switch as Bitget writes it. ON is true in a condition and OFF is false."""

    ON = "on"
    """Switched on."""
    OFF = "off"
    """Switched off."""

    def __bool__(self) -> bool:
        return self is not OnOff.OFF

    @classmethod
    def _from_bool(cls, value: bool) -> OnOff:
        return cls.ON if value else cls.OFF


OnOffLike = OnOff | Literal["on", "off"] | bool


class Interval(
    OpenEnum,
    aliases={
        "1min": "1m",
        "3min": "3m",
        "5min": "5m",
        "15min": "15m",
        "30min": "30m",
        "1day": "1D",
        "3day": "3D",
        "1week": "1W",
    },
):
    """Length of a candle. Those of six hours and more start by UTC+8 unless they end in `utc`."""

    MINUTE_1 = "1m"
    """One minute."""
    MINUTE_3 = "3m"
    """Three minutes."""
    MINUTE_5 = "5m"
    """Five minutes."""
    MINUTE_15 = "15m"
    """Fifteen minutes."""
    MINUTE_30 = "30m"
    """Thirty minutes."""
    HOUR_1 = "1H"
    """One hour."""
    HOUR_2 = "2H"
    """Two hours."""
    HOUR_4 = "4H"
    """Four hours."""
    HOUR_6 = "6H"
    """Six hours."""
    HOUR_8 = "8H"
    """Eight hours. Bitget documents it nowhere; the Classic socket is reported to take it."""
    HOUR_12 = "12H"
    """Twelve hours."""
    DAY_1 = "1D"
    """One day."""
    DAY_3 = "3D"
    """Three days."""
    WEEK_1 = "1W"
    """One week."""
    MONTH_1 = "1M"
    """One month."""
    HOUR_6_UTC = "6Hutc"
    """Six hours, by UTC."""
    HOUR_12_UTC = "12Hutc"
    """Twelve hours, by UTC."""
    DAY_1_UTC = "1Dutc"
    """One day, by UTC."""
    DAY_3_UTC = "3Dutc"
    """Three days, by UTC."""
    WEEK_1_UTC = "1Wutc"
    """One week, by UTC."""
    MONTH_1_UTC = "1Mutc"
    """One month, by UTC."""


IntervalLike = (
    Interval
    | Literal[
        "1m",
        "3m",
        "5m",
        "15m",
        "30m",
        "1H",
        "2H",
        "4H",
        "6H",
        "8H",
        "12H",
        "1D",
        "3D",
        "1W",
        "1M",
        "6Hutc",
        "12Hutc",
        "1Dutc",
        "3Dutc",
        "1Wutc",
        "1Mutc",
    ]
)


class Action(OpenEnum):
    """How a push relates to earlier ones. Order channels say `snapshot` even for a single change."""

    SNAPSHOT = "snapshot"
    """Stands by itself."""
    UPDATE = "update"
    """Changes what came before."""


ActionLike = Action | Literal["snapshot", "update"]


class PlanStatus(OpenEnum, aliases={"not_trigger": "live", "canceled": "cancelled"}):
    """Where a trigger order stands."""

    LIVE = "live"
    """Waiting for its price."""
    EXECUTING = "executing"
    """Fired; its order is being placed."""
    EXECUTED = "executed"
    """Fired, and its order was placed. That order may still be unfilled."""
    FAIL_EXECUTE = "fail_execute"
    """Fired, but its order was refused."""
    CANCELLED = "cancelled"
    """Cancelled before it fired."""

    @property
    def state(self) -> meanings.OrderState:
        """Where the order stands, in the same words for every kind of order and account."""
        return _STATE_BY_PLAN_STATUS.get(self, "unknown")

    @property
    def is_final(self) -> bool:
        """Whether the order has ended. One with an unknown status counts as open, which is the safe side."""
        return _IS_FINAL_BY_PLAN_STATUS.get(self, False)


PlanStatusLike = PlanStatus | Literal["live", "executing", "executed", "fail_execute", "cancelled"]
_STATE_BY_PLAN_STATUS: dict[str, meanings.OrderState] = {
    "live": "live",
    "executing": "firing",
    "executed": "fired",
    "fail_execute": "failed",
    "cancelled": "cancelled",
}
_IS_FINAL_BY_PLAN_STATUS: dict[str, bool] = {"executed": True, "fail_execute": True, "cancelled": True}


class TriggerResult(OpenEnum):
    """How the placing of a trigger's order went."""

    SUCCESS = "success"
    """It was placed."""
    FAIL = "fail"
    """It was refused."""
    CANCELLED = "cancelled"
    """It was cancelled."""
    IN_PROGRESS = "in_progress"
    """It is being placed."""
    IN_PROGRESS_TRACKING = "in_progress_tracking"
    """The trailing stop is following the price."""

    @property
    def state(self) -> meanings.OrderState:
        """Where the order stands, in the same words for every kind of order and account."""
        return _STATE_BY_TRIGGER_RESULT.get(self, "unknown")

    @property
    def is_final(self) -> bool:
        """Whether the order has ended. One with an unknown status counts as open, which is the safe side."""
        return _IS_FINAL_BY_TRIGGER_RESULT.get(self, False)


TriggerResultLike = TriggerResult | Literal["success", "fail", "cancelled", "in_progress", "in_progress_tracking"]
_STATE_BY_TRIGGER_RESULT: dict[str, meanings.OrderState] = {
    "success": "fired",
    "fail": "failed",
    "cancelled": "cancelled",
    "in_progress": "firing",
    "in_progress_tracking": "live",
}
_IS_FINAL_BY_TRIGGER_RESULT: dict[str, bool] = {"success": True, "fail": True, "cancelled": True}


class AdlStatus(OpenEnum):
    """Where an auto-deleveraging stands."""

    TRIGGERED = "triggered"
    """It has begun."""


AdlStatusLike = AdlStatus | Literal["triggered"]


class Outcome(OpenEnum, aliases={"fail": "failure"}):
    """Whether something succeeded. SUCCESS is true in a condition and FAILURE is false."""

    SUCCESS = "success"
    """It did."""
    FAILURE = "failure"
    """It did not."""

    def __bool__(self) -> bool:
        return self is not Outcome.FAILURE

    @classmethod
    def _from_bool(cls, value: bool) -> Outcome:
        return cls.SUCCESS if value else cls.FAILURE


OutcomeLike = Outcome | Literal["success", "failure"] | bool


class ContractType(OpenEnum, aliases={"1": "perpetual", "2": "delivery"}):
    """Whether a contract expires. The socket's numbers give the same members as REST's words."""

    PERPETUAL = "perpetual"
    """It never expires."""
    DELIVERY = "delivery"
    """It is settled on a set day."""


ContractTypeLike = ContractType | Literal["perpetual", "delivery"]


class DeliveryPeriod(OpenEnum):
    """When a delivery contract expires."""

    THIS_QUARTER = "this_quarter"
    """This quarter."""
    NEXT_QUARTER = "next_quarter"
    """The quarter after."""


DeliveryPeriodLike = DeliveryPeriod | Literal["this_quarter", "next_quarter"]


class DeliveryStatus(OpenEnum):
    """Where a delivery contract stands."""

    DELIVERY_CONFIG_PERIOD = "delivery_config_period"
    """Newly listed and being set up."""
    DELIVERY_NORMAL = "delivery_normal"
    """Trading."""
    DELIVERY_BEFORE = "delivery_before"
    """In its last ten minutes; nothing can be opened."""
    DELIVERY_PERIOD = "delivery_period"
    """Being delivered; nothing can be opened, closed or cancelled."""

    @property
    def can_open(self) -> bool:
        """Whether orders that open a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_OPEN_BY_DELIVERY_STATUS.get(self, True)

    @property
    def can_close(self) -> bool:
        """Whether orders that close a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_CLOSE_BY_DELIVERY_STATUS.get(self, True)


DeliveryStatusLike = (
    DeliveryStatus | Literal["delivery_config_period", "delivery_normal", "delivery_before", "delivery_period"]
)
_CAN_OPEN_BY_DELIVERY_STATUS: dict[str, bool] = {
    "delivery_config_period": False,
    "delivery_before": False,
    "delivery_period": False,
}
_CAN_CLOSE_BY_DELIVERY_STATUS: dict[str, bool] = {"delivery_config_period": False, "delivery_period": False}


class BookPrecision(OpenEnum):
    """How far the levels of an order book are merged. The reply's scale has the true step."""

    SCALE0 = "scale0"
    """Not at all."""
    SCALE1 = "scale1"
    """Usually to 10 ticks."""
    SCALE2 = "scale2"
    """Usually to 100 ticks."""
    SCALE3 = "scale3"
    """Usually to 1,000 ticks."""


BookPrecisionLike = BookPrecision | Literal["scale0", "scale1", "scale2", "scale3"]


class BookLimit(OpenEnum):
    """Levels on each side of a merged order book."""

    LEVELS_1 = "1"
    """One."""
    LEVELS_5 = "5"
    """Five."""
    LEVELS_15 = "15"
    """Fifteen."""
    LEVELS_50 = "50"
    """Fifty."""
    LEVELS_100 = "100"
    """A hundred."""
    MAX = "max"
    """As many as Bitget gives."""


BookLimitLike = BookLimit | Literal["1", "5", "15", "50", "100", "max", 1, 5, 15, 50, 100]


class BookDepth(OpenEnum):
    """How much of an order book a channel carries."""

    BOOKS = "books"
    """All of it: one snapshot, then changes."""
    BOOKS1 = "books1"
    """The best level, as snapshots."""
    BOOKS5 = "books5"
    """The best 5 levels, as snapshots."""
    BOOKS15 = "books15"
    """The best 15 levels, as snapshots. Classic only."""
    BOOKS50 = "books50"
    """The best 50 levels: one snapshot, then changes. Only snapshots before December 2026. Unified only."""


BookDepthLike = BookDepth | Literal["books", "books1", "books5", "books15", "books50"]


class CandleType(OpenEnum):
    """The price that candles chart."""

    MARKET = "market"
    """Traded prices."""
    MARK = "mark"
    """The mark price."""
    INDEX = "index"
    """The index price."""
    PREMIUM = "premium"
    """The premium index."""


CandleTypeLike = CandleType | Literal["market", "mark", "index", "premium"]


class Period(OpenEnum, aliases={"1Dutc": "1d"}):
    """Time that a statistic covers."""

    MINUTE_5 = "5m"
    """Five minutes."""
    MINUTE_15 = "15m"
    """Fifteen minutes."""
    MINUTE_30 = "30m"
    """Thirty minutes."""
    HOUR_1 = "1h"
    """One hour."""
    HOUR_2 = "2h"
    """Two hours."""
    HOUR_4 = "4h"
    """Four hours."""
    HOUR_6 = "6h"
    """Six hours."""
    HOUR_12 = "12h"
    """Twelve hours."""
    DAY_1 = "1d"
    """One day."""
    HOUR_24 = "24h"
    """24 hours, for margin figures."""
    DAY_30 = "30d"
    """30 days, for margin figures."""


PeriodLike = Period | Literal["5m", "15m", "30m", "1h", "2h", "4h", "6h", "12h", "1d", "24h", "30d"]


class AnnouncementType(OpenEnum):
    """The subject of an announcement."""

    LATEST_NEWS = "latest_news"
    """News and events."""
    COIN_LISTINGS = "coin_listings"
    """New listings."""
    SYMBOL_DELISTING = "symbol_delisting"
    """Delistings."""
    PRODUCT_UPDATES = "product_updates"
    """Changes to products."""
    SECURITY = "security"
    """Security."""
    API_TRADING = "api_trading"
    """The API."""
    MAINTENANCE_SYSTEM_UPDATES = "maintenance_system_updates"
    """Maintenance and upgrades."""


AnnouncementTypeLike = (
    AnnouncementType
    | Literal[
        "latest_news",
        "coin_listings",
        "symbol_delisting",
        "product_updates",
        "security",
        "api_trading",
        "maintenance_system_updates",
    ]
)


class AnnouncementSubtype(OpenEnum):
    """The subject of an announcement within its type."""

    ANNOUNCEMENTS = "announcements"
    """General announcements."""
    NEWS = "news"
    """News about Bitget."""
    SPOT = "spot"
    """Spot trading."""
    FUTURES = "futures"
    """Futures."""
    MARGIN = "margin"
    """Margin trading."""
    COPY_TRADING = "copy_trading"
    """Copy trading."""
    SECURITY_INFORMATION = "security_information"
    """Security."""
    API_ANNOUNCEMENT = "api_announcement"
    """The API."""
    TRADING_PAIR_DELISTING = "trading_pair_delisting"
    """Delisting of a trading pair."""
    ASSET_MAINTENANCE = "asset_maintenance"
    """Maintenance of a coin."""
    SPOT_MAINTENANCE = "spot_maintenance"
    """Maintenance of spot trading."""
    FUTURES_MAINTENANCE = "futures_maintenance"
    """Maintenance of futures."""
    SYSTEM_UPDATES = "system_updates"
    """Upgrades of the system."""


AnnouncementSubtypeLike = (
    AnnouncementSubtype
    | Literal[
        "announcements",
        "news",
        "spot",
        "futures",
        "margin",
        "copy_trading",
        "security_information",
        "api_announcement",
        "trading_pair_delisting",
        "asset_maintenance",
        "spot_maintenance",
        "futures_maintenance",
        "system_updates",
    ]
)


class Language(OpenEnum):
    """Language of a text or an account."""

    EN_US = "en_US"
    """English."""
    ZH_CN = "zh_CN"
    """Simplified Chinese."""
    ZH_TW = "zh_TW"
    """Traditional Chinese."""
    JA_JP = "ja_JP"
    """Japanese."""
    VI_VN = "vi_VN"
    """Vietnamese."""
    RU_RU = "ru_RU"
    """Russian."""
    ES_ES = "es_ES"
    """Spanish."""
    TR_TR = "tr_TR"
    """Turkish."""
    FR_FR = "fr_FR"
    """French."""
    DE_DE = "de_DE"
    """German."""
    PT_PT = "pt_PT"
    """Portuguese."""
    TH_TH = "th_TH"
    """Thai."""


LanguageLike = (
    Language
    | Literal[
        "en_US", "zh_CN", "zh_TW", "ja_JP", "vi_VN", "ru_RU", "es_ES", "tr_TR", "fr_FR", "de_DE", "pt_PT", "th_TH"
    ]
)


class BusinessLine(OpenEnum):
    """Spot or futures as a whole."""

    SPOT = "SPOT"
    """Spot."""
    FUTURES = "FUTURES"
    """All futures."""


BusinessLineLike = BusinessLine | Literal["SPOT", "FUTURES"]


class AccountType(OpenEnum, aliases={"unified": "uta"}):
    """One of a user's accounts, as transfers name it."""

    UTA = "uta"
    """The unified trading account."""
    SPOT = "spot"
    """A Classic user's spot account; a unified user's funding account."""
    P2P = "p2p"
    """The account of P2P trades: funding for a Classic user, OTC for a unified one."""
    USDT_FUTURES = "usdt_futures"
    """Classic USDT futures."""
    COIN_FUTURES = "coin_futures"
    """Classic coin futures."""
    USDC_FUTURES = "usdc_futures"
    """Classic USDC futures."""
    CROSSED_MARGIN = "crossed_margin"
    """Classic cross margin."""
    ISOLATED_MARGIN = "isolated_margin"
    """Classic isolated margin of one trading pair."""


AccountTypeLike = (
    AccountType
    | Literal["uta", "spot", "p2p", "usdt_futures", "coin_futures", "usdc_futures", "crossed_margin", "isolated_margin"]
)


class DepositAccount(OpenEnum):
    """An account to which deposits can be credited."""

    SPOT = "spot"
    """Spot."""
    FUNDING = "funding"
    """Funding."""
    COIN_FUTURES = "coin-futures"
    """Futures settled in coins such as BTC."""
    USDT_FUTURES = "usdt-futures"
    """Futures settled in USDT."""
    USDC_FUTURES = "usdc-futures"
    """Futures settled in USDC."""


DepositAccountLike = DepositAccount | Literal["spot", "funding", "coin-futures", "usdt-futures", "usdc-futures"]


class AssetType(OpenEnum):
    """Which coins a list of balances covers."""

    HOLD_ONLY = "hold_only"
    """Those that are held."""
    ALL = "all"
    """All of them."""


AssetTypeLike = AssetType | Literal["hold_only", "all"]


class TransferStatus(OpenEnum, aliases={"ongoing": "Processing", "success": "Successful"}):
    """Where a transfer stands."""

    PROCESSING = "Processing"
    """Under way."""
    SUCCESSFUL = "Successful"
    """Done."""
    FAILED = "Failed"
    """Failed."""


TransferStatusLike = TransferStatus | Literal["Processing", "Successful", "Failed"]


class TransferRole(OpenEnum):
    """An account's part in a transfer."""

    INITIATOR = "initiator"
    """It sent."""
    RECEIVER = "receiver"
    """It received."""


TransferRoleLike = TransferRole | Literal["initiator", "receiver"]


class TransferType(OpenEnum, aliases={"onchain": "on_chain", "internal": "internal_transfer"}):
    """How a deposit or withdrawal travels."""

    ON_CHAIN = "on_chain"
    """Over a blockchain."""
    INTERNAL_TRANSFER = "internal_transfer"
    """Between Bitget users."""
    FAST = "fast"
    """By Bitget's fast deposit or withdrawal."""


TransferTypeLike = TransferType | Literal["on_chain", "internal_transfer", "fast"]


class MovementType(OpenEnum, aliases={"withdraw": "withdrawal"}):
    """Whether funds came in or went out."""

    DEPOSIT = "deposit"
    """A deposit."""
    WITHDRAWAL = "withdrawal"
    """A withdrawal."""
    ALL = "all"
    """Only in queries: both."""


MovementTypeLike = MovementType | Literal["deposit", "withdrawal", "all"]


class MovementStatus(OpenEnum):
    """Where a deposit or withdrawal stands."""

    PENDING = "pending"
    """Not yet confirmed."""
    SUCCESS = "success"
    """Done."""
    FAIL = "fail"
    """Failed."""


MovementStatusLike = MovementStatus | Literal["pending", "success", "fail"]


class RecipientType(OpenEnum):
    """How a Bitget user is addressed."""

    UID = "uid"
    """By user id."""
    EMAIL = "email"
    """By email address."""
    MOBILE = "mobile"
    """By phone number."""


RecipientTypeLike = RecipientType | Literal["uid", "email", "mobile"]


class IdentityType(OpenEnum):
    """A kind of account holder."""

    USER = "user"
    """A person."""
    COMPANY = "company"
    """A company."""


IdentityTypeLike = IdentityType | Literal["user", "company"]


class KoreanExchange(OpenEnum):
    """A Korean exchange that asks who receives a withdrawal."""

    BITHUMB = "bithumb"
    """Bithumb."""
    KORBIT = "korbit"
    """Korbit."""
    COINONE = "coinone"
    """Coinone."""


KoreanExchangeLike = KoreanExchange | Literal["bithumb", "korbit", "coinone"]


class Congestion(OpenEnum):
    """How busy a chain is."""

    NORMAL = "normal"
    """As usual."""
    CONGESTED = "congested"
    """Slow."""


CongestionLike = Congestion | Literal["normal", "congested"]


class SubaccountStatus(OpenEnum, aliases={"frozen": "freeze"}):
    """Whether a subaccount can be used."""

    NORMAL = "normal"
    """In use."""
    FROZEN = "freeze"
    """Frozen."""
    DELETED = "del"
    """Deleted."""


SubaccountStatusLike = SubaccountStatus | Literal["normal", "freeze", "del"]


class SubaccountPermission(
    OpenEnum,
    aliases={
        "uta_spot_trade": "spot_trade",
        "uta_margin_trade": "margin_trade",
        "uta_contract_trade": "contract_trade",
    },
):
    """Something that a subaccount may do."""

    READ = "read"
    """Read its data."""
    SPOT_TRADE = "spot_trade"
    """Trade spot."""
    MARGIN_TRADE = "margin_trade"
    """Trade on spot margin."""
    CONTRACT_TRADE = "contract_trade"
    """Trade futures."""
    TRANSFER = "transfer"
    """Transfer funds."""
    DEPOSIT = "deposit"
    """Deposit."""
    WITHDRAW = "withdraw"
    """Withdraw."""


SubaccountPermissionLike = (
    SubaccountPermission
    | Literal["read", "spot_trade", "margin_trade", "contract_trade", "transfer", "deposit", "withdraw"]
)


class ApiKeyAccess(
    OpenEnum,
    aliases={
        "readonly": "read_only",
        "read-only": "read_only",
        "read_and_write": "read_write",
        "read-and-write": "read_write",
    },
):
    """Whether an API key can change anything."""

    READ_ONLY = "read_only"
    """It can only read."""
    READ_WRITE = "read_write"
    """It can read and write."""


ApiKeyAccessLike = ApiKeyAccess | Literal["read_only", "read_write"]


class TraderType(OpenEnum):
    """Whether others can copy a user's trades."""

    TRADER = "trader"
    """An elite trader."""
    NOT_TRADER = "not_trader"
    """Not an elite trader."""

    def __bool__(self) -> bool:
        return self is not TraderType.NOT_TRADER

    @classmethod
    def _from_bool(cls, value: bool) -> TraderType:
        return cls.TRADER if value else cls.NOT_TRADER


TraderTypeLike = TraderType | Literal["trader", "not_trader"] | bool


class UserLevel(OpenEnum):
    """A user's level, which sets fees and interest."""

    VIP0 = "vip0"
    """VIP 0."""
    VIP1 = "vip1"
    """VIP 1."""
    VIP2 = "vip2"
    """VIP 2."""
    VIP3 = "vip3"
    """VIP 3."""
    VIP4 = "vip4"
    """VIP 4."""
    VIP5 = "vip5"
    """VIP 5."""
    VIP6 = "vip6"
    """VIP 6."""
    VIP7 = "vip7"
    """VIP 7."""
    PRO1 = "pro1"
    """Professional 1."""
    PRO2 = "pro2"
    """Professional 2."""
    PRO3 = "pro3"
    """Professional 3."""
    PRO4 = "pro4"
    """Professional 4."""
    PRO5 = "pro5"
    """Professional 5."""
    PRO6 = "pro6"
    """Professional 6."""


UserLevelLike = (
    UserLevel
    | Literal[
        "vip0", "vip1", "vip2", "vip3", "vip4", "vip5", "vip6", "vip7", "pro1", "pro2", "pro3", "pro4", "pro5", "pro6"
    ]
)


class SwitchStatus(OpenEnum):
    """Where a switch between kinds of account stands."""

    PROCESS = "process"
    """Under way."""
    SUCCESS = "success"
    """Done."""
    FAIL = "fail"
    """Failed."""


SwitchStatusLike = SwitchStatus | Literal["process", "success", "fail"]


class InstitutionalLoanStatus(OpenEnum):
    """Whether a loan is paid off."""

    NOT_PAID_OFF = "not_paid_off"
    """Something is still owed."""
    PAID_OFF = "paid_off"
    """Nothing is owed."""


InstitutionalLoanStatusLike = InstitutionalLoanStatus | Literal["not_paid_off", "paid_off"]


class RepayExtent(OpenEnum):
    """How much of a loan a repayment covers."""

    ALL = "all"
    """All of it."""
    PART = "part"
    """Part of it."""


RepayExtentLike = RepayExtent | Literal["all", "part"]


class RepayCause(OpenEnum):
    """What made a repayment."""

    NORMAL = "normal"
    """An ordinary repayment."""
    LIQUIDATION = "liquidation"
    """A liquidation."""


RepayCauseLike = RepayCause | Literal["normal", "liquidation"]


class BindAction(OpenEnum):
    """A change to the members of a risk unit."""

    BIND = "bind"
    """Add the subaccount."""
    UNBIND = "unbind"
    """Remove the subaccount."""


BindActionLike = BindAction | Literal["bind", "unbind"]
