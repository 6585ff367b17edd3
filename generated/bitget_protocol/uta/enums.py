# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Enums of the uta namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum, spellings


@spellings()
class CollateralLimitStatus(OpenEnum):
    """How near a coin is to a cap on its use as collateral."""

    NORMAL = "normal"
    """Well below, or not capped."""
    USER_WARNING = "user_warning"
    """Near the user's cap."""
    PLATFORM_WARNING = "platform_warning"
    """Near Bitget's overall cap."""
    USER_LIMITED = "user_limited"
    """At the user's cap."""
    PLATFORM_LIMITED = "platform_limited"
    """At Bitget's overall cap."""


CollateralLimitStatusLike = (
    CollateralLimitStatus | Literal["normal", "user_warning", "platform_warning", "user_limited", "platform_limited"]
)


@spellings()
class TraderType(OpenEnum):
    """Whether a user leads copy trades."""

    TRADER = "trader"
    """A lead trader."""
    NOT_TRADER = "not_trader"
    """Not a lead trader."""


TraderTypeLike = TraderType | Literal["trader", "not_trader"]


@spellings({"read-only": "read_only", "read-and-write": "read_write"})
class KeyAccess(OpenEnum):
    """Whether an API key may change anything."""

    READ_ONLY = "read_only"
    """It only reads."""
    READ_WRITE = "read_write"
    """It reads and writes."""


KeyAccessLike = KeyAccess | Literal["read_only", "read_write"]


@spellings()
class KeyPermission(OpenEnum):
    """An area that an API key may use."""

    UTA_TRADE = "uta_trade"
    """Trading."""
    UTA_MGT = "uta_mgt"
    """Managing the account."""
    WITHDRAW = "withdraw"
    """Withdrawals."""
    COPY_FUTURES_ORDER = "copy_futures_order"
    """Orders in futures copy trading."""
    COPY_FUTURES_POSITION = "copy_futures_position"
    """Positions in futures copy trading."""


KeyPermissionLike = (
    KeyPermission | Literal["uta_trade", "uta_mgt", "withdraw", "copy_futures_order", "copy_futures_position"]
)


@spellings({"1Dutc": "1d"})
class Period(OpenEnum):
    """Time that one row of statistics covers."""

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


PeriodLike = Period | Literal["5m", "15m", "30m", "1h", "2h", "4h", "6h", "12h", "1d"]


@spellings()
class Category(OpenEnum):
    """A market of the unified account."""

    SPOT = "SPOT"
    """Spot."""
    MARGIN = "MARGIN"
    """Spot with borrowed coins."""
    USDT_FUTURES = "USDT-FUTURES"
    """Futures settled in USDT."""
    COIN_FUTURES = "COIN-FUTURES"
    """Futures settled in coins such as BTC."""
    USDC_FUTURES = "USDC-FUTURES"
    """Futures settled in USDC."""


CategoryLike = Category | Literal["SPOT", "MARGIN", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"]


@spellings()
class TriggerBy(OpenEnum):
    """The price that a trigger watches."""

    MARKET = "market"
    """The last traded price."""
    MARK = "mark"
    """The mark price."""


TriggerByLike = TriggerBy | Literal["market", "mark"]


@spellings()
class BboLevel(OpenEnum):
    """A level of the order book, seen from one's own order."""

    QUEUE1 = "queue1"
    """The best price on the same side."""
    QUEUE5 = "queue5"
    """The fifth price on the same side."""
    COUNTERPARTY1 = "counterparty1"
    """The best price on the other side."""
    COUNTERPARTY5 = "counterparty5"
    """The fifth price on the other side."""


BboLevelLike = BboLevel | Literal["queue1", "queue5", "counterparty1", "counterparty5"]


@spellings()
class ExecType(OpenEnum):
    """Why an order exists."""

    NORMAL = "normal"
    """The user placed it."""
    OFFSET = "offset"
    """Bitget nets a long against a short."""
    REDUCE = "reduce"
    """Bitget shrinks a position."""
    LIQUIDATION = "liquidation"
    """Bitget liquidates a position."""
    DELIVERY = "delivery"
    """The contract is delivered."""


ExecTypeLike = ExecType | Literal["normal", "offset", "reduce", "liquidation", "delivery"]


@spellings({"internalization": "internal_market"})
class Venue(OpenEnum):
    """Where a stock token trades."""

    DEFAULT = "default"
    """In Bitget's book first, and the rest through its broker."""
    INTERNAL_MARKET = "internal_market"
    """In Bitget's own book."""
    LIT_MARKET = "lit_market"
    """On the stock market, through Bitget's broker."""


VenueLike = Venue | Literal["default", "internal_market", "lit_market"]


@spellings()
class StockTimeInForce(OpenEnum):
    """How long an order in a stock token stays open."""

    GTD = "gtd"
    """Until the session ends."""
    GTC = "gtc"
    """For 90 days."""


StockTimeInForceLike = StockTimeInForce | Literal["gtd", "gtc"]


@spellings()
class DelegateType(OpenEnum):
    """What placed an order."""

    NORMAL = "normal"
    """A plain limit order."""
    MARKET = "market"
    """A plain market order."""
    MARKET_RISK = "market_risk"
    """Risk control, at market."""
    MODIFY_LIMIT_ORDER = "modify_limit_order"
    """A modified limit order."""
    PLAN_LIMIT = "plan_limit"
    """A trigger order, with a limit."""
    PLAN_MARKET = "plan_market"
    """A trigger order, at market."""
    STOP_PROFIT_LIMIT = "stop_profit_limit"
    """A take-profit, with a limit."""
    STOP_PROFIT_MARKET = "stop_profit_market"
    """A take-profit, at market."""
    STOP_PROFIT_CHASE = "stop_profit_chase"
    """A take-profit that chases the price."""
    STOP_LOSS_LIMIT = "stop_loss_limit"
    """A stop-loss, with a limit."""
    STOP_LOSS_MARKET = "stop_loss_market"
    """A stop-loss, at market."""
    STOP_LOSS_CHASE = "stop_loss_chase"
    """A stop-loss that chases the price."""
    POSITION_STOP_PROFIT_LIMIT = "position_stop_profit_limit"
    """A whole position's take-profit, with a limit."""
    POSITION_STOP_PROFIT_MARKET = "position_stop_profit_market"
    """A whole position's take-profit, at market."""
    POSITION_STOP_LOSS_LIMIT = "position_stop_loss_limit"
    """A whole position's stop-loss, with a limit."""
    POSITION_STOP_LOSS_MARKET = "position_stop_loss_market"
    """A whole position's stop-loss, at market."""
    MMR_STOP_LOSS_MARKET = "mmr_stop_loss_market"
    """A stop on the maintenance margin rate."""
    MOVE_STOP_LIMIT = "move_stop_limit"
    """A trailing stop, with a limit."""
    MOVE_STOP_MARKET = "move_stop_market"
    """A trailing stop, at market."""
    TRACKING_PLAN_LIMIT = "tracking_plan_limit"
    """A trailing trigger order, with a limit."""
    TRACKING_PLAN_MARKET = "tracking_plan_market"
    """A trailing trigger order, at market."""
    STRATEGY_TRACE_LIMIT = "strategy_trace_limit"
    """A trailing strategy, with a limit."""
    STRATEGY_TRACE_MARKET = "strategy_trace_market"
    """A trailing strategy, at market."""
    STRATEGY_TPSL_LIMIT = "strategy_tpsl_limit"
    """A spot take-profit or stop-loss, with a limit."""
    STRATEGY_TPSL_MARKET = "strategy_tpsl_market"
    """A spot take-profit or stop-loss, at market."""
    STRATEGY_PRE_TPSL_LIMIT = "strategy_pre_tpsl_limit"
    """A spot order's preset exit, with a limit."""
    STRATEGY_PRE_TPSL_MARKET = "strategy_pre_tpsl_market"
    """A spot order's preset exit, at market."""
    STRATEGY_PRESET_TPSL_LIMIT = "strategy_preset_tpsl_limit"
    """A spot trigger order's preset exit, with a limit."""
    STRATEGY_PRESET_TPSL_MARKET = "strategy_preset_tpsl_market"
    """A spot trigger order's preset exit, at market."""
    STRATEGY_OCO_LIMIT = "strategy_oco_limit"
    """The limit leg of a one-cancels-the-other pair."""
    STRATEGY_OCO_TRIGGER = "strategy_oco_trigger"
    """The trigger leg of a one-cancels-the-other pair."""
    TRADER_ICEBERG_LIMIT = "trader_iceberg_limit"
    """A slice of an iceberg order."""
    TRADER_TIME_SHARE_MARKET = "trader_time_share_market"
    """A slice of a TWAP order."""
    BACK_CONTRACT = "back_contract"
    """The reversal of a position."""
    REDUCE_OFFSET_DELEGATE = "reduce_offset_delegate"
    """Netting that shrinks a position."""
    LIQUIDATION = "liquidation"
    """A liquidation."""
    LIQUIDATION_TAKE_OVER_LONG = "liquidation_take_over_long"
    """The takeover of a liquidated long."""
    LIQUIDATION_TAKE_OVER_SHORT = "liquidation_take_over_short"
    """The takeover of a liquidated short."""
    DELIVERY_CLOSE_LONG = "delivery_close_long"
    """Delivery of a long."""
    DELIVERY_CLOSE_SHORT = "delivery_close_short"
    """Delivery of a short."""
    OFF_CLOSE = "off_close"
    """The close of a delisted contract."""
    CONVERT_HEDGING = "convert_hedging"
    """The hedge of a conversion."""
    GRANT_MARKET = "grant_market"
    """A position voucher."""
    TRADER_DELEGATE = "trader_delegate"
    """A lead trader."""
    TRADER_STOP_PROFIT = "trader_stop_profit"
    """A lead trader's take-profit."""
    TRADER_STOP_LOSS = "trader_stop_loss"
    """A lead trader's stop-loss."""
    TRADER_BACK_CONTRACT = "trader_back_contract"
    """A lead trader's reversal."""
    FOLLOWER_DELEGATE = "follower_delegate"
    """Copy trading."""
    SPOT_TRACE_TRADER_BUY = "spot_trace_trader_buy"
    """A spot lead trader's buy."""
    SPOT_TRACE_TRADER_SELL = "spot_trace_trader_sell"
    """A spot lead trader's sell."""
    SPOT_TRACE_FOLLOWER_BUY = "spot_trace_follower_buy"
    """A copied spot buy."""
    SPOT_TRACE_FOLLOWER_SELL = "spot_trace_follower_sell"
    """A copied spot sell."""
    SIGAN_TRACE = "sigan_trace"
    """A copied signal."""
    FUTURE_SIGNAL_DELEGATE = "future_signal_delegate"
    """A copied futures signal, with a limit."""
    TG_SIGNAL_LIMIT = "tg_signal_limit"
    """A Telegram signal."""
    TG_SIGNAL_TP_MARKET = "tg_signal_tp_market"
    """A Telegram signal's take-profit."""
    TG_SIGNAL_SL_MARKET = "tg_signal_sl_market"
    """A Telegram signal's stop-loss."""
    STRATEGY_TRADINGVIEW = "strategy_tradingview"
    """A TradingView signal."""
    STRATEGY_GRID_POSITIVE = "strategy_grid_positive"
    """A long grid bot."""
    STRATEGY_GRID_REVERSE = "strategy_grid_reverse"
    """A short grid bot."""
    STRATEGY_GRID_MIDDLE = "strategy_grid_middle"
    """A neutral grid bot."""
    STRATEGY_UNLIMITED = "strategy_unlimited"
    """A bot without bounds."""
    STRATEGY_DCA_POSITIVE = "strategy_dca_positive"
    """A long averaging bot."""
    STRATEGY_DCA_REVERSE = "strategy_dca_reverse"
    """A short averaging bot."""
    STRATEGY_CTA_POSITIVE = "strategy_cta_positive"
    """A long CTA bot."""
    STRATEGY_CTA_REVERSE = "strategy_cta_reverse"
    """A short CTA bot."""
    STRATEGY_ARBITRAGE_POSITIVE = "strategy_arbitrage_positive"
    """A long funding arbitrage bot."""
    STRATEGY_ARBITRAGE_REVERSE = "strategy_arbitrage_reverse"
    """A short funding arbitrage bot."""
    STRATEGY_REGULAR_BUY = "strategy_regular_buy"
    """A recurring buy."""
    STRATEGY_CONTRACT_AI = "strategy_contract_ai"
    """A futures AI bot."""
    STRATEGY_PORTFOLIO_BUY = "strategy_portfolio_buy"
    """A portfolio bot's buy."""
    STRATEGY_PORTFOLIO_SELL = "strategy_portfolio_sell"
    """A portfolio bot's sell."""
    DUMMY_BBO_PROFIT = "dummy_bbo_profit"
    """A take-profit priced from the book."""
    DUMMY_BBO_LOSS = "dummy_bbo_loss"
    """A stop-loss priced from the book."""
    BBO_OPPONENT1 = "bbo_opponent1"
    """An order at the best price on the other side."""
    BBO_OPPONENT5 = "bbo_opponent5"
    """An order at the fifth price on the other side."""
    BBO_COMPANION1 = "bbo_companion1"
    """An order at the best price on its own side."""
    BBO_COMPANION5 = "bbo_companion5"
    """An order at the fifth price on its own side."""
    BBO_OPPONENT1_PROFIT = "bbo_opponent1_profit"
    """A take-profit at the best price on the other side."""
    BBO_OPPONENT5_PROFIT = "bbo_opponent5_profit"
    """A take-profit at the fifth price on the other side."""
    BBO_COMPANION1_PROFIT = "bbo_companion1_profit"
    """A take-profit at the best price on its own side."""
    BBO_COMPANION5_PROFIT = "bbo_companion5_profit"
    """A take-profit at the fifth price on its own side."""
    BBO_OPPONENT1_LOSS = "bbo_opponent1_loss"
    """A stop-loss at the best price on the other side."""
    BBO_OPPONENT5_LOSS = "bbo_opponent5_loss"
    """A stop-loss at the fifth price on the other side."""
    BBO_COMPANION1_LOSS = "bbo_companion1_loss"
    """A stop-loss at the best price on its own side."""
    BBO_COMPANION5_LOSS = "bbo_companion5_loss"
    """A stop-loss at the fifth price on its own side."""
    SPOT_BBO_OPPONENT1_TPSL = "spot_bbo_opponent1_tpsl"
    """A spot exit at the best price on the other side."""
    SPOT_BBO_OPPONENT5_TPSL = "spot_bbo_opponent5_tpsl"
    """A spot exit at the fifth price on the other side."""
    SPOT_BBO_COMPANION1_TPSL = "spot_bbo_companion1_tpsl"
    """A spot exit at the best price on its own side."""
    SPOT_BBO_COMPANION5_TPSL = "spot_bbo_companion5_tpsl"
    """A spot exit at the fifth price on its own side."""


DelegateTypeLike = (
    DelegateType
    | Literal[
        "normal",
        "market",
        "market_risk",
        "modify_limit_order",
        "plan_limit",
        "plan_market",
        "stop_profit_limit",
        "stop_profit_market",
        "stop_profit_chase",
        "stop_loss_limit",
        "stop_loss_market",
        "stop_loss_chase",
        "position_stop_profit_limit",
        "position_stop_profit_market",
        "position_stop_loss_limit",
        "position_stop_loss_market",
        "mmr_stop_loss_market",
        "move_stop_limit",
        "move_stop_market",
        "tracking_plan_limit",
        "tracking_plan_market",
        "strategy_trace_limit",
        "strategy_trace_market",
        "strategy_tpsl_limit",
        "strategy_tpsl_market",
        "strategy_pre_tpsl_limit",
        "strategy_pre_tpsl_market",
        "strategy_preset_tpsl_limit",
        "strategy_preset_tpsl_market",
        "strategy_oco_limit",
        "strategy_oco_trigger",
        "trader_iceberg_limit",
        "trader_time_share_market",
        "back_contract",
        "reduce_offset_delegate",
        "liquidation",
        "liquidation_take_over_long",
        "liquidation_take_over_short",
        "delivery_close_long",
        "delivery_close_short",
        "off_close",
        "convert_hedging",
        "grant_market",
        "trader_delegate",
        "trader_stop_profit",
        "trader_stop_loss",
        "trader_back_contract",
        "follower_delegate",
        "spot_trace_trader_buy",
        "spot_trace_trader_sell",
        "spot_trace_follower_buy",
        "spot_trace_follower_sell",
        "sigan_trace",
        "future_signal_delegate",
        "tg_signal_limit",
        "tg_signal_tp_market",
        "tg_signal_sl_market",
        "strategy_tradingview",
        "strategy_grid_positive",
        "strategy_grid_reverse",
        "strategy_grid_middle",
        "strategy_unlimited",
        "strategy_dca_positive",
        "strategy_dca_reverse",
        "strategy_cta_positive",
        "strategy_cta_reverse",
        "strategy_arbitrage_positive",
        "strategy_arbitrage_reverse",
        "strategy_regular_buy",
        "strategy_contract_ai",
        "strategy_portfolio_buy",
        "strategy_portfolio_sell",
        "dummy_bbo_profit",
        "dummy_bbo_loss",
        "bbo_opponent1",
        "bbo_opponent5",
        "bbo_companion1",
        "bbo_companion5",
        "bbo_opponent1_profit",
        "bbo_opponent5_profit",
        "bbo_companion1_profit",
        "bbo_companion5_profit",
        "bbo_opponent1_loss",
        "bbo_opponent5_loss",
        "bbo_companion1_loss",
        "bbo_companion5_loss",
        "spot_bbo_opponent1_tpsl",
        "spot_bbo_opponent5_tpsl",
        "spot_bbo_companion1_tpsl",
        "spot_bbo_companion5_tpsl",
    ]
)


@spellings()
class InstrumentStatus(OpenEnum):
    """Whether a trading pair can be traded."""

    LISTED = "listed"
    """Listed, but not yet open."""
    ONLINE = "online"
    """Open."""
    LIMIT_OPEN = "limit_open"
    """Positions cannot be opened."""
    LIMIT_CLOSE = "limit_close"
    """Positions cannot be closed."""
    OFFLINE = "offline"
    """Delisted or under maintenance."""
    RESTRICTED_API = "restrictedAPI"
    """Closed to the API."""


InstrumentStatusLike = (
    InstrumentStatus | Literal["listed", "online", "limit_open", "limit_close", "offline", "restrictedAPI"]
)


@spellings()
class ContractType(OpenEnum):
    """Whether a contract ends."""

    PERPETUAL = "perpetual"
    """It never ends."""
    DELIVERY = "delivery"
    """It is delivered on a set date."""


ContractTypeLike = ContractType | Literal["perpetual", "delivery"]


@spellings()
class DeliveryPeriod(OpenEnum):
    """When a contract is delivered."""

    THIS_QUARTER = "this_quarter"
    """This quarter."""
    NEXT_QUARTER = "next_quarter"
    """Next quarter."""


DeliveryPeriodLike = DeliveryPeriod | Literal["this_quarter", "next_quarter"]


@spellings()
class AssetClass(OpenEnum):
    """What kind of asset a trading pair is on."""

    CRYPTO = "crypto"
    """A cryptocurrency."""
    METAL = "metal"
    """A precious metal."""
    ENERGY = "energy"
    """An energy commodity."""
    COMMODITY = "commodity"
    """A commodity."""
    STOCK = "stock"
    """A stock."""
    ETF = "etf"
    """An exchange-traded fund."""


AssetClassLike = AssetClass | Literal["crypto", "metal", "energy", "commodity", "stock", "etf"]


@spellings()
class BookDepth(OpenEnum):
    """How much of an order book a channel carries."""

    BOOKS = "books"
    """All of it: one snapshot, then changes every 50 ms."""
    BOOKS1 = "books1"
    """The best level, as a snapshot every millisecond."""
    BOOKS5 = "books5"
    """The best 5 levels, as a snapshot every 10 ms."""
    BOOKS50 = "books50"
    """The best 50 levels: one snapshot, then changes every 20 ms. Only snapshots before December 2026."""


BookDepthLike = BookDepth | Literal["books", "books1", "books5", "books50"]


@spellings()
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


@spellings()
class DeliveryStatus(OpenEnum):
    """Where a delivery contract stands."""

    DELIVERY_CONFIG_PERIOD = "delivery_config_period"
    """Being set up."""
    DELIVERY_NORMAL = "delivery_normal"
    """Trading."""
    DELIVERY_BEFORE = "delivery_before"
    """Within ten minutes of delivery; positions cannot be opened."""
    DELIVERY_PERIOD = "delivery_period"
    """Being delivered; nothing can be placed or cancelled."""


DeliveryStatusLike = (
    DeliveryStatus | Literal["delivery_config_period", "delivery_normal", "delivery_before", "delivery_period"]
)


@spellings()
class AnnouncementType(OpenEnum):
    """Subject of an announcement."""

    LATEST_NEWS = "latest_news"
    """News."""
    COIN_LISTINGS = "coin_listings"
    """New listings."""
    SYMBOL_DELISTING = "symbol_delisting"
    """Delistings."""
    PRODUCT_UPDATES = "product_updates"
    """Changes to products."""
    MAINTENANCE_SYSTEM_UPDATES = "maintenance_system_updates"
    """Maintenance and upgrades."""
    API_TRADING = "api_trading"
    """The API."""
    SECURITY = "security"
    """Security."""


AnnouncementTypeLike = (
    AnnouncementType
    | Literal[
        "latest_news",
        "coin_listings",
        "symbol_delisting",
        "product_updates",
        "maintenance_system_updates",
        "api_trading",
        "security",
    ]
)


@spellings()
class Language(OpenEnum):
    """Language of a text."""

    EN_US = "en_US"
    """English."""
    ZH_CN = "zh_CN"
    """Chinese."""


LanguageLike = Language | Literal["en_US", "zh_CN"]


@spellings()
class PositionStatus(OpenEnum):
    """Whether a position is open. REST says `normal` where the socket says `opening`."""

    NORMAL = "normal"
    """Open."""
    OPENING = "opening"
    """Open."""
    ENDED = "ended"
    """Closed."""


PositionStatusLike = PositionStatus | Literal["normal", "opening", "ended"]


@spellings()
class AdlStatus(OpenEnum):
    """Where an auto-deleveraging stands."""

    TRIGGERED = "triggered"
    """It has been set off."""


AdlStatusLike = AdlStatus | Literal["triggered"]


@spellings()
class PositionMoveStatus(OpenEnum):
    """Where the move of a position stands."""

    PROCESSING = "processing"
    """Under way."""
    COMPLETED = "completed"
    """Done."""
    FAILED = "failed"
    """Failed."""


PositionMoveStatusLike = PositionMoveStatus | Literal["processing", "completed", "failed"]


@spellings()
class AccountMode(OpenEnum):
    """Which kind of account it is."""

    UNIFIED = "unified"
    """Unified."""
    CLASSIC = "classic"
    """Classic."""
    HYBRID = "hybrid"
    """Hybrid."""
    UPGRADING = "upgrading"
    """On its way to unified."""
    SWITCHING = "switching"
    """On its way to Classic."""


AccountModeLike = AccountMode | Literal["unified", "classic", "hybrid", "upgrading", "switching"]


@spellings()
class AccountLevel(OpenEnum):
    """What counts as margin in a unified account."""

    BASIC = "basic"
    """Stablecoins."""
    ADVANCED = "advanced"
    """Many coins."""
    ISOLATED = "isolated"
    """Spot with isolated margin only."""
    DELTA = "delta"
    """Delta-neutral. Bitget has replaced it by advanced with the delta switch."""


AccountLevelLike = AccountLevel | Literal["basic", "advanced", "isolated", "delta"]


@spellings({"union": "multi_assets"})
class AssetMode(OpenEnum):
    """How coins are pooled as margin."""

    MULTI_ASSETS = "multi_assets"
    """Several coins back all positions."""


AssetModeLike = AssetMode | Literal["multi_assets"]


@spellings()
class RepayMode(OpenEnum):
    """How loans are paid back."""

    AUTO = "auto"
    """By Bitget."""
    MANUAL = "manual"
    """By the user."""


RepayModeLike = RepayMode | Literal["auto", "manual"]


@spellings()
class MarginOperation(OpenEnum):
    """A change to an isolated position's margin."""

    ADD = "add"
    """Put more in."""
    REMOVE = "remove"
    """Take some out."""


MarginOperationLike = MarginOperation | Literal["add", "remove"]


@spellings()
class CollateralType(OpenEnum):
    """Which coins count as collateral."""

    MAINSTREAM = "mainstream"
    """The major ones, such as USDT, BTC and ETH."""
    ALL = "all"
    """All that can."""
    CUSTOM = "custom"
    """Those that the user lists."""


CollateralTypeLike = CollateralType | Literal["mainstream", "all", "custom"]


@spellings()
class SwitchStatus(OpenEnum):
    """Where a switch between kinds of account stands."""

    PROCESS = "process"
    """Under way."""
    SUCCESS = "success"
    """Done."""
    FAIL = "fail"
    """Failed."""


SwitchStatusLike = SwitchStatus | Literal["process", "success", "fail"]


@spellings()
class StrategyType(OpenEnum):
    """Kind of strategy order."""

    TPSL = "tpsl"
    """A take-profit, a stop-loss or both."""
    TRIGGER = "trigger"
    """Places an order when a price is reached."""
    TRAILING_STOP = "trailing_stop"
    """Follows the price and fires when it turns."""
    OCO = "oco"
    """A limit order and a trigger order, of which one cancels the other."""
    ICEBERG = "iceberg"
    """Shows a large order one slice at a time."""
    TWAP = "twap"
    """Spreads an order over time."""


StrategyTypeLike = StrategyType | Literal["tpsl", "trigger", "trailing_stop", "oco", "iceberg", "twap"]


@spellings({"canceled": "cancelled"})
class StrategyStatus(OpenEnum):
    """Where a strategy order stands."""

    PENDING = "pending"
    """Waiting to fire."""
    SUBMITTING = "submitting"
    """Its order is being placed."""
    SUCCESS = "success"
    """It fired. Its order need not have filled."""
    FAILED = "failed"
    """It could not place its order."""
    CANCELLED = "cancelled"
    """Cancelled."""


StrategyStatusLike = StrategyStatus | Literal["pending", "submitting", "success", "failed", "cancelled"]


@spellings({"canceled": "cancelled"})
class TriggeredOrderStatus(OpenEnum):
    """How an order that a strategy order placed has ended."""

    FILLED = "filled"
    """Wholly filled."""
    CANCELLED = "cancelled"
    """Cancelled, perhaps after a partial fill."""
    FAILED = "failed"
    """Refused."""


TriggeredOrderStatusLike = TriggeredOrderStatus | Literal["filled", "cancelled", "failed"]


@spellings()
class TpslMode(OpenEnum):
    """How much of a position a take-profit or stop-loss closes."""

    FULL = "full"
    """All of it."""
    PARTIAL = "partial"
    """A given amount."""


TpslModeLike = TpslMode | Literal["full", "partial"]


@spellings()
class TpslLeg(OpenEnum):
    """One of a position's two exits."""

    TAKE_PROFIT = "takeProfit"
    """The take-profit."""
    STOP_LOSS = "stopLoss"
    """The stop-loss."""


TpslLegLike = TpslLeg | Literal["takeProfit", "stopLoss"]
