# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Endpoints, channels and socket calls of the uta namespace."""

from __future__ import annotations

from bitget_protocol import api
from bitget_protocol.api import RateLimit
from bitget_protocol.operations import Call, Channel, Endpoint
from bitget_protocol.types import OrderRef
from bitget_protocol.uta.types import (
    Account,
    AccountInfo,
    AccountPush,
    AccountSwitch,
    AdlPush,
    AdlRank,
    Announcement,
    BgbDeduction,
    Candle,
    CandlesPush,
    ClosedPositionPage,
    Collateral,
    CollateralCoin,
    Delta,
    FastFillsPush,
    FeeRate,
    FillPage,
    FillsPush,
    FundingBalance,
    FundingRate,
    Instrument,
    LeveragePreview,
    LiquidationPage,
    LiquidationsPush,
    MaxOpen,
    OpenInterestLimit,
    OpenInterestList,
    OpenInterestQuota,
    Order,
    OrderBook,
    OrderBookPush,
    OrderOutcome,
    OrderOutcomeList,
    OrderPage,
    OrderReceipt,
    OrdersPush,
    PastFundingRatePage,
    PastOpenInterestList,
    PositionList,
    PositionMovePage,
    PositionMoveResult,
    PositionsPush,
    PositionTier,
    PriceIndex,
    ProofOfReserves,
    RiskReserveHistory,
    RiskReserveList,
    RpiOrderBook,
    RpiSymbol,
    ServerTime,
    Settings,
    SymbolFeeRate,
    Ticker,
    TickerPush,
    Trade,
    TradesPush,
    TriggeredOrderPage,
    TriggerOrder,
    TriggerOrderPage,
    TriggerOrdersPush,
)

GET_BALANCES: Endpoint[Account] = Endpoint(
    "uta.get_balances",
    "GET",
    "/api/v3/account/assets",
    "read",
    returns=Account,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_FUNDING_BALANCES: Endpoint[list[FundingBalance]] = Endpoint(
    "uta.get_funding_balances",
    "GET",
    "/api/v3/account/funding-assets",
    "read",
    returns=list[FundingBalance],
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_ACCOUNT_INFO: Endpoint[AccountInfo] = Endpoint(
    "uta.get_account_info",
    "GET",
    "/api/v3/account/info",
    "read",
    returns=AccountInfo,
    rate_limit=RateLimit(5, 1, "uid"),
)
GET_FEE_RATE: Endpoint[FeeRate] = Endpoint(
    "uta.get_fee_rate",
    "GET",
    "/api/v3/account/fee-rate",
    "read",
    returns=FeeRate,
    rate_limit=RateLimit(3, 1, "uid"),
)
GET_FEE_RATES: Endpoint[list[SymbolFeeRate]] = Endpoint(
    "uta.get_fee_rates",
    "GET",
    "/api/v3/account/all-fee-rate",
    "read",
    returns=list[SymbolFeeRate],
    rate_limit=RateLimit(3, 1, "uid"),
)
GET_OPEN_INTEREST_QUOTA: Endpoint[OpenInterestQuota] = Endpoint(
    "uta.get_open_interest_quota",
    "GET",
    "/api/v3/account/open-interest-limit",
    "read",
    returns=OpenInterestQuota,
    rate_limit=RateLimit(5, 1, "uid"),
)
GET_DELTA: Endpoint[Delta] = Endpoint(
    "uta.get_delta",
    "GET",
    "/api/v3/account/delta-info",
    "read",
    returns=Delta,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_FUNDING_RATE: Endpoint[list[FundingRate]] = Endpoint(
    "uta.get_funding_rate",
    "GET",
    "/api/v3/market/current-fund-rate",
    "public",
    returns=list[FundingRate],
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_FUNDING_RATE_HISTORY: Endpoint[PastFundingRatePage] = Endpoint(
    "uta.get_funding_rate_history",
    "GET",
    "/api/v3/market/history-fund-rate",
    "public",
    returns=PastFundingRatePage,
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_OPEN_INTEREST: Endpoint[OpenInterestList] = Endpoint(
    "uta.get_open_interest",
    "GET",
    "/api/v3/market/open-interest",
    "public",
    returns=OpenInterestList,
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_OPEN_INTEREST_HISTORY: Endpoint[PastOpenInterestList] = Endpoint(
    "uta.get_open_interest_history",
    "GET",
    "/api/v3/market/open-interest-history",
    "public",
    returns=PastOpenInterestList,
    rate_limit=RateLimit(10, 1, "ip"),
)
GET_LIQUIDATIONS: Endpoint[LiquidationPage] = Endpoint(
    "uta.get_liquidations",
    "GET",
    "/api/v3/market/liquidations",
    "public",
    returns=LiquidationPage,
    rate_limit=RateLimit(5, 1, "ip"),
)
GET_INDEX_COMPONENTS: Endpoint[PriceIndex] = Endpoint(
    "uta.get_index_components",
    "GET",
    "/api/v3/market/index-components",
    "public",
    returns=PriceIndex,
    rate_limit=RateLimit(10, 1, "ip"),
)
GET_RISK_RESERVES: Endpoint[RiskReserveList] = Endpoint(
    "uta.get_risk_reserves",
    "GET",
    "/api/v3/market/risk-reserve-all",
    "public",
    returns=RiskReserveList,
    rate_limit=RateLimit(3, 1, "ip"),
)
GET_RISK_RESERVE_HISTORY: Endpoint[RiskReserveHistory] = Endpoint(
    "uta.get_risk_reserve_history",
    "GET",
    "/api/v3/market/risk-reserve",
    "public",
    returns=RiskReserveHistory,
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_HOURLY_RISK_RESERVE_HISTORY: Endpoint[RiskReserveHistory] = Endpoint(
    "uta.get_hourly_risk_reserve_history",
    "GET",
    "/api/v3/market/risk-reserve-hour",
    "public",
    returns=RiskReserveHistory,
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_PROOF_OF_RESERVES: Endpoint[ProofOfReserves] = Endpoint(
    "uta.get_proof_of_reserves",
    "GET",
    "/api/v3/market/proof-of-reserves",
    "public",
    returns=ProofOfReserves,
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_INSTRUMENTS: Endpoint[list[Instrument]] = Endpoint(
    "uta.get_instruments",
    "GET",
    "/api/v3/market/instruments",
    "public",
    returns=list[Instrument],
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_RPI_SYMBOLS: Endpoint[list[RpiSymbol]] = Endpoint(
    "uta.get_rpi_symbols",
    "GET",
    "/api/v3/market/rpi-symbols",
    "public",
    returns=list[RpiSymbol],
    rate_limit=RateLimit(10, 1, "ip"),
)
GET_POSITION_TIERS: Endpoint[list[PositionTier]] = Endpoint(
    "uta.get_position_tiers",
    "GET",
    "/api/v3/market/position-tier",
    "public",
    returns=list[PositionTier],
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_OPEN_INTEREST_LIMITS: Endpoint[list[OpenInterestLimit]] = Endpoint(
    "uta.get_open_interest_limits",
    "GET",
    "/api/v3/market/oi-limit",
    "public",
    returns=list[OpenInterestLimit],
    rate_limit=RateLimit(10, 1, "ip"),
)
GET_TICKERS: Endpoint[list[Ticker]] = Endpoint(
    "uta.get_tickers",
    "GET",
    "/api/v3/market/tickers",
    "public",
    returns=list[Ticker],
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_ORDER_BOOK: Endpoint[OrderBook] = Endpoint(
    "uta.get_order_book",
    "GET",
    "/api/v3/market/orderbook",
    "public",
    returns=OrderBook,
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_RPI_ORDER_BOOK: Endpoint[RpiOrderBook] = Endpoint(
    "uta.get_rpi_order_book",
    "GET",
    "/api/v3/market/rpi-orderbook",
    "public",
    returns=RpiOrderBook,
    rate_limit=RateLimit(10, 1, "ip"),
)
GET_RECENT_TRADES: Endpoint[list[Trade]] = Endpoint(
    "uta.get_recent_trades",
    "GET",
    "/api/v3/market/fills",
    "public",
    returns=list[Trade],
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_CANDLES: Endpoint[list[Candle]] = Endpoint(
    "uta.get_candles",
    "GET",
    "/api/v3/market/candles",
    "public",
    returns=list[Candle],
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_CANDLE_HISTORY: Endpoint[list[Candle]] = Endpoint(
    "uta.get_candle_history",
    "GET",
    "/api/v3/market/history-candles",
    "public",
    returns=list[Candle],
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_SERVER_TIME: Endpoint[ServerTime] = Endpoint(
    "uta.get_server_time",
    "GET",
    "/api/v3/market/time",
    "public",
    returns=ServerTime,
    rate_limit=RateLimit(20, 1, "ip"),
)
GET_ANNOUNCEMENTS: Endpoint[list[Announcement]] = Endpoint(
    "uta.get_announcements",
    "GET",
    "/api/v3/public/annoucements",
    "public",
    returns=list[Announcement],
    rate_limit=RateLimit(20, 1, "ip"),
)
PLACE_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.place_order",
    "POST",
    "/api/v3/trade/place-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
PLACE_ORDERS: Endpoint[list[OrderOutcome]] = Endpoint(
    "uta.place_orders",
    "POST",
    "/api/v3/trade/place-batch",
    "write",
    returns=list[OrderOutcome],
    rate_limit=RateLimit(5, 1, "uid"),
    body="orders",
    client_id_path=("orders", "clientOid"),
)
MODIFY_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.modify_order",
    "POST",
    "/api/v3/trade/modify-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
MODIFY_ORDERS: Endpoint[list[OrderOutcome]] = Endpoint(
    "uta.modify_orders",
    "POST",
    "/api/v3/trade/batch-modify-order",
    "write",
    returns=list[OrderOutcome],
    rate_limit=RateLimit(10, 1, "uid"),
    body="orders",
    client_id_path=("orders", "clientOid"),
)
CANCEL_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.cancel_order",
    "POST",
    "/api/v3/trade/cancel-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
CANCEL_ORDERS: Endpoint[list[OrderOutcome]] = Endpoint(
    "uta.cancel_orders",
    "POST",
    "/api/v3/trade/cancel-batch",
    "write",
    returns=list[OrderOutcome],
    rate_limit=RateLimit(5, 1, "uid"),
    body="orders",
    client_id_path=("orders", "clientOid"),
)
CANCEL_ALL_ORDERS: Endpoint[OrderOutcomeList] = Endpoint(
    "uta.cancel_all_orders",
    "POST",
    "/api/v3/trade/cancel-symbol-order",
    "write",
    returns=OrderOutcomeList,
    rate_limit=RateLimit(5, 1, "uid"),
)
CANCEL_ALL_ORDERS_AFTER: Endpoint[None] = Endpoint(
    "uta.cancel_all_orders_after",
    "POST",
    "/api/v3/trade/countdown-cancel-all",
    "write",
    returns=None,
    rate_limit=RateLimit(1, 1, "uid"),
)
GET_ORDER: Endpoint[Order] = Endpoint(
    "uta.get_order",
    "GET",
    "/api/v3/trade/order-info",
    "read",
    returns=Order,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_PENDING_ORDERS: Endpoint[OrderPage] = Endpoint(
    "uta.get_pending_orders",
    "GET",
    "/api/v3/trade/unfilled-orders",
    "read",
    returns=OrderPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_ORDER_HISTORY: Endpoint[OrderPage] = Endpoint(
    "uta.get_order_history",
    "GET",
    "/api/v3/trade/history-orders",
    "read",
    returns=OrderPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_FILLS: Endpoint[FillPage] = Endpoint(
    "uta.get_fills",
    "GET",
    "/api/v3/trade/fills",
    "read",
    returns=FillPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_POSITIONS: Endpoint[PositionList] = Endpoint(
    "uta.get_positions",
    "GET",
    "/api/v3/position/current-position",
    "read",
    returns=PositionList,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_POSITION_HISTORY: Endpoint[ClosedPositionPage] = Endpoint(
    "uta.get_position_history",
    "GET",
    "/api/v3/position/history-position",
    "read",
    returns=ClosedPositionPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
CLOSE_POSITIONS: Endpoint[OrderOutcomeList] = Endpoint(
    "uta.close_positions",
    "POST",
    "/api/v3/trade/close-positions",
    "write",
    returns=OrderOutcomeList,
    rate_limit=RateLimit(5, 1, "uid"),
)
GET_ADL_RANKS: Endpoint[list[AdlRank]] = Endpoint(
    "uta.get_adl_ranks",
    "GET",
    "/api/v3/position/adlRank",
    "read",
    returns=list[AdlRank],
    rate_limit=RateLimit(1, 1, "uid"),
)
GET_MAX_OPEN: Endpoint[MaxOpen] = Endpoint(
    "uta.get_max_open",
    "POST",
    "/api/v3/account/max-open-available",
    "read",
    returns=MaxOpen,
    rate_limit=RateLimit(5, 1, "uid"),
)
MOVE_POSITIONS: Endpoint[PositionMoveResult] = Endpoint(
    "uta.move_positions",
    "POST",
    "/api/v3/account/move-positions",
    "write",
    returns=PositionMoveResult,
    rate_limit=RateLimit(1, 1, "uid"),
)
GET_POSITION_MOVES: Endpoint[PositionMovePage] = Endpoint(
    "uta.get_position_moves",
    "GET",
    "/api/v3/account/move-position-history",
    "read",
    returns=PositionMovePage,
    rate_limit=RateLimit(5, 1, "uid"),
)
GET_SETTINGS: Endpoint[Settings] = Endpoint(
    "uta.get_settings",
    "GET",
    "/api/v3/account/settings",
    "read",
    returns=Settings,
    rate_limit=RateLimit(20, 1, "uid"),
)
SET_LEVERAGE: Endpoint[None] = Endpoint(
    "uta.set_leverage",
    "POST",
    "/api/v3/account/set-leverage",
    "write",
    returns=None,
    rate_limit=RateLimit(10, 1, "uid"),
)
PREVIEW_LEVERAGE: Endpoint[LeveragePreview] = Endpoint(
    "uta.preview_leverage",
    "GET",
    "/api/v3/account/pre-set-leverage",
    "read",
    returns=LeveragePreview,
    rate_limit=RateLimit(10, 1, "uid"),
)
ADJUST_MARGIN: Endpoint[None] = Endpoint(
    "uta.adjust_margin",
    "POST",
    "/api/v3/account/set-margin",
    "write",
    returns=None,
    rate_limit=RateLimit(10, 1, "uid"),
)
SET_POSITION_MODE: Endpoint[None] = Endpoint(
    "uta.set_position_mode",
    "POST",
    "/api/v3/account/set-hold-mode",
    "write",
    returns=None,
    rate_limit=RateLimit(10, 1, "uid"),
)
SET_ACCOUNT_LEVEL: Endpoint[None] = Endpoint(
    "uta.set_account_level",
    "POST",
    "/api/v3/account/adjust-account-mode",
    "write",
    returns=None,
    rate_limit=RateLimit(1, 1, "uid"),
)
GET_COLLATERAL: Endpoint[Collateral] = Endpoint(
    "uta.get_collateral",
    "GET",
    "/api/v3/account/collateral-type",
    "read",
    returns=Collateral,
    rate_limit=RateLimit(10, 1, "uid"),
)
SET_COLLATERAL: Endpoint[None] = Endpoint(
    "uta.set_collateral",
    "POST",
    "/api/v3/account/set-collateral-type",
    "write",
    returns=None,
    rate_limit=RateLimit(2, 1, "uid"),
)
GET_COLLATERAL_COINS: Endpoint[list[CollateralCoin]] = Endpoint(
    "uta.get_collateral_coins",
    "GET",
    "/api/v3/account/custom-collateral-coins",
    "read",
    returns=list[CollateralCoin],
    rate_limit=RateLimit(10, 1, "ip"),
)
GET_BGB_DEDUCTION: Endpoint[BgbDeduction] = Endpoint(
    "uta.get_bgb_deduction",
    "GET",
    "/api/v3/account/deduct-info",
    "read",
    returns=BgbDeduction,
    rate_limit=RateLimit(1, 1, "uid"),
)
SET_BGB_DEDUCTION: Endpoint[None] = Endpoint(
    "uta.set_bgb_deduction",
    "POST",
    "/api/v3/account/switch-deduct",
    "write",
    returns=None,
    rate_limit=RateLimit(1, 1, "uid"),
)
SWITCH_TO_CLASSIC: Endpoint[None] = Endpoint(
    "uta.switch_to_classic",
    "POST",
    "/api/v3/account/switch",
    "write",
    returns=None,
    rate_limit=RateLimit(1, 1, "uid"),
)
GET_SWITCH_STATUS: Endpoint[AccountSwitch] = Endpoint(
    "uta.get_switch_status",
    "GET",
    "/api/v3/account/switch-status",
    "read",
    returns=AccountSwitch,
    rate_limit=RateLimit(5, 1, "uid"),
)
PLACE_TRIGGER_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.place_trigger_order",
    "POST",
    "/api/v3/trade/place-strategy-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
MODIFY_TRIGGER_ORDER: Endpoint[OrderRef] = Endpoint(
    "uta.modify_trigger_order",
    "POST",
    "/api/v3/trade/modify-strategy-order",
    "write",
    returns=OrderRef,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
CANCEL_TRIGGER_ORDER: Endpoint[None] = Endpoint(
    "uta.cancel_trigger_order",
    "POST",
    "/api/v3/trade/cancel-strategy-order",
    "write",
    returns=None,
    rate_limit=RateLimit(10, 1, "uid"),
    client_id_path=("clientOid",),
)
GET_PENDING_TRIGGER_ORDERS: Endpoint[list[TriggerOrder]] = Endpoint(
    "uta.get_pending_trigger_orders",
    "GET",
    "/api/v3/trade/unfilled-strategy-orders",
    "read",
    returns=list[TriggerOrder],
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_TRIGGER_ORDER_HISTORY: Endpoint[TriggerOrderPage] = Endpoint(
    "uta.get_trigger_order_history",
    "GET",
    "/api/v3/trade/history-strategy-orders",
    "read",
    returns=TriggerOrderPage,
    rate_limit=RateLimit(20, 1, "uid"),
)
GET_TRIGGERED_ORDERS: Endpoint[TriggeredOrderPage] = Endpoint(
    "uta.get_triggered_orders",
    "GET",
    "/api/v3/trade/strategy-sub-orders",
    "read",
    returns=TriggeredOrderPage,
    rate_limit=RateLimit(10, 1, "uid"),
)
WATCH_ACCOUNT = Channel("uta.watch_account", api.V3, private=True, push=AccountPush)
WATCH_LIQUIDATIONS = Channel("uta.watch_liquidations", api.V3, private=False, push=LiquidationsPush)
WATCH_TICKER = Channel("uta.watch_ticker", api.V3, private=False, push=TickerPush)
WATCH_ORDER_BOOK = Channel("uta.watch_order_book", api.V3, private=False, push=OrderBookPush)
WATCH_TRADES = Channel("uta.watch_trades", api.V3, private=False, push=TradesPush)
WATCH_CANDLES = Channel("uta.watch_candles", api.V3, private=False, push=CandlesPush)
WATCH_ORDERS = Channel("uta.watch_orders", api.V3, private=True, push=OrdersPush)
WATCH_FILLS = Channel("uta.watch_fills", api.V3, private=True, push=FillsPush)
WATCH_FAST_FILLS = Channel("uta.watch_fast_fills", api.V3, private=True, push=FastFillsPush)
WATCH_POSITIONS = Channel("uta.watch_positions", api.V3, private=True, push=PositionsPush)
WATCH_ADL = Channel("uta.watch_adl", api.V3, private=True, push=AdlPush)
WATCH_TRIGGER_ORDERS = Channel("uta.watch_trigger_orders", api.V3, private=True, push=TriggerOrdersPush)
PLACE_ORDER_VIA_SOCKET: Call[OrderReceipt] = Call(
    "uta.place_order_via_socket",
    api.V3,
    "place-order",
    returns=OrderReceipt,
    envelope=("category", "requestTime"),
    client_id_path=("clientOid",),
    shares_limit_with=PLACE_ORDER,
)
PLACE_ORDERS_VIA_SOCKET: Call[list[OrderReceipt]] = Call(
    "uta.place_orders_via_socket",
    api.V3,
    "batch-place",
    returns=list[OrderReceipt],
    envelope=("category",),
    body="orders",
    client_id_path=("orders", "clientOid"),
    shares_limit_with=PLACE_ORDERS,
)
MODIFY_ORDER_VIA_SOCKET: Call[OrderReceipt] = Call(
    "uta.modify_order_via_socket",
    api.V3,
    "modify-order",
    returns=OrderReceipt,
    envelope=("category",),
    client_id_path=("clientOid",),
    shares_limit_with=MODIFY_ORDER,
)
MODIFY_ORDERS_VIA_SOCKET: Call[list[OrderReceipt]] = Call(
    "uta.modify_orders_via_socket",
    api.V3,
    "batch-modify",
    returns=list[OrderReceipt],
    envelope=("category",),
    body="orders",
    client_id_path=("orders", "clientOid"),
    shares_limit_with=MODIFY_ORDERS,
)
CANCEL_ORDER_VIA_SOCKET: Call[OrderReceipt] = Call(
    "uta.cancel_order_via_socket",
    api.V3,
    "cancel-order",
    returns=OrderReceipt,
    envelope=("category",),
    client_id_path=("clientOid",),
    shares_limit_with=CANCEL_ORDER,
)
CANCEL_ORDERS_VIA_SOCKET: Call[list[OrderReceipt]] = Call(
    "uta.cancel_orders_via_socket",
    api.V3,
    "batch-cancel",
    returns=list[OrderReceipt],
    envelope=(),
    body="orders",
    client_id_path=("orders", "clientOid"),
    shares_limit_with=CANCEL_ORDERS,
)
