# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Async methods of the uta namespace."""

from __future__ import annotations

from collections.abc import AsyncIterator, Sequence
from typing import Literal

from bitget_protocol import wire
from bitget_protocol.enums import (
    Interval,
    MarginMode,
    MarginModeLike,
    OnOffLike,
    OrderTypeLike,
    PosModeLike,
    PosSide,
    SideLike,
    StpModeLike,
    TimeInForceLike,
    YesNo,
    YesNoLike,
)
from bitget_protocol.paging import CursorPager, NumberPager, TimePager
from bitget_protocol.transport import Stream, Transport, paginate
from bitget_protocol.types import OrderRef
from bitget_protocol.uta import requests
from bitget_protocol.uta.enums import (
    AccountLevelLike,
    AnnouncementTypeLike,
    BboLevelLike,
    BookDepthLike,
    CandleTypeLike,
    Category,
    CategoryLike,
    CollateralTypeLike,
    LanguageLike,
    MarginOperationLike,
    PeriodLike,
    StockTimeInForceLike,
    StrategyTypeLike,
    TpslModeLike,
    TriggerByLike,
    Venue,
)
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
    ClosedPosition,
    ClosedPositionPage,
    Collateral,
    CollateralCoin,
    Delta,
    FastFillsPush,
    FeeRate,
    Fill,
    FillPage,
    FillsPush,
    FundingBalance,
    FundingRate,
    Iceberg,
    Instrument,
    LeveragePreview,
    Liquidation,
    LiquidationPage,
    LiquidationsPush,
    MaxOpen,
    NewOrder,
    NewSocketOrder,
    Oco,
    OpenInterestLimit,
    OpenInterestList,
    OpenInterestQuota,
    Order,
    OrderBook,
    OrderBookPush,
    OrderChange,
    OrderId,
    OrderOutcome,
    OrderOutcomeList,
    OrderPage,
    OrderReceipt,
    OrdersPush,
    PastFundingRate,
    PastFundingRatePage,
    PastOpenInterestList,
    PositionList,
    PositionMove,
    PositionMovePage,
    PositionMoveResult,
    PositionsPush,
    PositionTier,
    PositionToMove,
    PriceIndex,
    ProofOfReserves,
    RiskReserveHistory,
    RiskReserveList,
    RpiOrderBook,
    RpiSymbol,
    ServerTime,
    Settings,
    SocketOrderChange,
    SocketOrderId,
    SymbolFeeRate,
    Ticker,
    TickerPush,
    Trade,
    TradesPush,
    TrailingStop,
    TriggeredOrder,
    TriggeredOrderPage,
    TriggerOrder,
    TriggerOrderPage,
    TriggerOrdersPush,
    Twap,
)
from bitget_protocol.wire import DecimalLike, TimestampLike


class UtaApi:
    """Spot, margin and futures on a unified trading account."""

    def __init__(self, transport: Transport) -> None:
        self._transport = transport

    async def get_balances(self) -> Account:
        """Read the trading account's equity, its margin and each coin that it holds or owes.

        `GET /api/v3/account/assets`, read, limit 20/s/uid, permission UTA management.
        https://www.bitget.com/api-doc/uta/account/Get-Account
        """
        return await self._transport.send(requests.get_balances())

    async def get_funding_balances(self, *, coin: str | None = None) -> list[FundingBalance]:
        """List the coins in the funding account.

        Args:
            coin: Coin, such as USDT. Letter case counts.

        `GET /api/v3/account/funding-assets`, read, limit 20/s/uid, permission UTA management.
        https://www.bitget.com/api-doc/uta/account/Get-Account-Funding-Assets
        """
        return await self._transport.send(requests.get_funding_balances(coin=coin))

    async def get_account_info(self) -> AccountInfo:
        """Read whose account this is and what the API key may do.

        `GET /api/v3/account/info`, read, limit 5/s/uid.
        https://www.bitget.com/docs/catalog/account
        """
        return await self._transport.send(requests.get_account_info())

    async def get_fee_rate(self, *, category: CategoryLike, symbol: str, rpi_flag: YesNoLike | None = None) -> FeeRate:
        """Read one's own fee rates for a trading pair.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            rpi_flag: Whether to give a market maker's rates for retail price improvement.

        `GET /api/v3/account/fee-rate`, read, limit 3/s/uid, permission UTA management.
        https://www.bitget.com/api-doc/uta/account/Get-Account-Fee-Rate
        """
        return await self._transport.send(requests.get_fee_rate(category=category, symbol=symbol, rpi_flag=rpi_flag))

    async def get_fee_rates(self, *, category: CategoryLike, symbol: str | None = None) -> list[SymbolFeeRate]:
        """List one's own fee rates for every trading pair of a market.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        `GET /api/v3/account/all-fee-rate`, read, limit 3/s/uid, permission UTA management.
        https://www.bitget.com/docs/catalog/account
        """
        return await self._transport.send(requests.get_fee_rates(category=category, symbol=symbol))

    async def get_open_interest_quota(
        self, *, category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"], symbol: str
    ) -> OpenInterestQuota:
        """Read the most that this account may hold in a contract.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        `GET /api/v3/account/open-interest-limit`, read, limit 5/s/uid.
        https://www.bitget.com/api-doc/uta/account/Get_OI_Limit
        """
        return await self._transport.send(requests.get_open_interest_quota(category=category, symbol=symbol))

    async def get_delta(self) -> Delta:
        """Read how well the account is hedged. It needs delta-neutral mode.

        `GET /api/v3/account/delta-info`, read, limit 20/s/uid, permission UTA management.
        https://www.bitget.com/docs/catalog/account
        """
        return await self._transport.send(requests.get_delta())

    async def get_funding_rate(
        self,
        *,
        symbol: str | None = None,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"] | None = None,
    ) -> list[FundingRate]:
        """Read the current funding rate of one contract or of a family of them.

        Args:
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            category: Family of futures.

        Checked before sending:
            symbol or category is required.

        `GET /api/v3/market/current-fund-rate`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Get-Current-Funding-Rate
        """
        return await self._transport.send(requests.get_funding_rate(symbol=symbol, category=category))

    async def get_funding_rate_history(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        limit: int | None = None,
        cursor: int | None = None,
    ) -> PastFundingRatePage:
        """List a contract's funding rates of the last 90 days.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            limit: Most rows to return. The default is 20. At most 100.
            cursor: Number of the page, from 1. At most 100.

        `GET /api/v3/market/history-fund-rate`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Get-History-Funding-Rate
        """
        return await self._transport.send(
            requests.get_funding_rate_history(category=category, symbol=symbol, limit=limit, cursor=cursor)
        )

    def iter_funding_rate_history(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        limit: int | None = None,
        cursor: int | None = None,
    ) -> AsyncIterator[PastFundingRate]:
        """Yield the rows of `get_funding_rate_history` from every page.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            limit: Most rows to return. The default is 20. At most 100.
            cursor: Number of the page, from 1. At most 100.
        """
        request = requests.get_funding_rate_history(category=category, symbol=symbol, limit=limit, cursor=cursor)
        return paginate(self._transport, NumberPager(request, rows="result_list", param="cursor", first=1))

    async def get_open_interest(
        self, *, category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"], symbol: str | None = None
    ) -> OpenInterestList:
        """Read the open interest of one contract or of a family of them.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        `GET /api/v3/market/open-interest`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Get-Open-Interest
        """
        return await self._transport.send(requests.get_open_interest(category=category, symbol=symbol))

    async def get_open_interest_history(self, *, symbol: str, period: PeriodLike | None = "5m") -> PastOpenInterestList:
        """List a contract's past open interest.

        Args:
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            period: Time that each row covers.

        `GET /api/v3/market/open-interest-history`, public, limit 10/s/ip.
        https://www.bitget.com/docs/catalog/market
        """
        return await self._transport.send(requests.get_open_interest_history(symbol=symbol, period=period))

    async def get_liquidations(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> LiquidationPage:
        """List the whole market's liquidations of the last three days. It can lag.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.

        `GET /api/v3/market/liquidations`, public, limit 5/s/ip.
        https://www.bitget.com/docs/catalog/market
        """
        return await self._transport.send(
            requests.get_liquidations(category=category, symbol=symbol, limit=limit, cursor=cursor)
        )

    def iter_liquidations(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> AsyncIterator[Liquidation]:
        """Yield the rows of `get_liquidations` from every page.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.
        """
        request = requests.get_liquidations(category=category, symbol=symbol, limit=limit, cursor=cursor)
        return paginate(self._transport, CursorPager(request, rows="list", cursor="cursor", param="cursor"))

    async def get_index_components(self, *, symbol: str) -> PriceIndex:
        """List the spot prices that make up a contract's index.

        Args:
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        `GET /api/v3/market/index-components`, public, limit 10/s/ip.
        https://www.bitget.com/docs/catalog/market
        """
        return await self._transport.send(requests.get_index_components(symbol=symbol))

    async def get_risk_reserves(
        self, *, category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"]
    ) -> RiskReserveList:
        """List the insurance funds of a family of futures.

        Args:
            category: Family of futures.

        `GET /api/v3/market/risk-reserve-all`, public, limit 3/s/ip.
        https://www.bitget.com/docs/catalog/market
        """
        return await self._transport.send(requests.get_risk_reserves(category=category))

    async def get_risk_reserve_history(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        margin_coin: str | None = None,
    ) -> RiskReserveHistory:
        """Read a contract's insurance fund over the last 30 days.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            margin_coin: Coin that margin is held in, in capitals.

        Checked before sending:
            margin_coin is required when category is COIN-FUTURES.

        `GET /api/v3/market/risk-reserve`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Get-Risk-Reserve
        """
        return await self._transport.send(
            requests.get_risk_reserve_history(category=category, symbol=symbol, margin_coin=margin_coin)
        )

    async def get_hourly_risk_reserve_history(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        margin_coin: str | None = None,
    ) -> RiskReserveHistory:
        """Read a contract's insurance fund over the last 30 hours.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            margin_coin: Coin that margin is held in, in capitals.

        Checked before sending:
            margin_coin is required when category is COIN-FUTURES.

        `GET /api/v3/market/risk-reserve-hour`, public, limit 20/s/ip.
        https://www.bitget.com/docs/catalog/market
        """
        return await self._transport.send(
            requests.get_hourly_risk_reserve_history(category=category, symbol=symbol, margin_coin=margin_coin)
        )

    async def get_proof_of_reserves(self) -> ProofOfReserves:
        """Read how Bitget's holdings compare with what it owes its users.

        `GET /api/v3/market/proof-of-reserves`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Get-Proof-Of-Reserves
        """
        return await self._transport.send(requests.get_proof_of_reserves())

    async def get_instruments(self, *, category: CategoryLike, symbol: str | None = None) -> list[Instrument]:
        """List the trading pairs of a market and the rules for trading them.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        `GET /api/v3/market/instruments`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Instruments
        """
        return await self._transport.send(requests.get_instruments(category=category, symbol=symbol))

    async def get_rpi_symbols(self) -> list[RpiSymbol]:
        """List the trading pairs that take retail price improvement orders.

        `GET /api/v3/market/rpi-symbols`, public, limit 10/s/ip.
        https://www.bitget.com/docs/catalog/market
        """
        return await self._transport.send(requests.get_rpi_symbols())

    async def get_position_tiers(
        self,
        *,
        category: Category | Literal["MARGIN", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        coin: str | None = None,
    ) -> list[PositionTier]:
        """List the leverage and maintenance margin that go with each size of position or loan.

        Args:
            category: The market.
            symbol: Trading pair, for futures.
            coin: Coin, for margin.

        `GET /api/v3/market/position-tier`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Get-Position-Tier-Data
        """
        return await self._transport.send(requests.get_position_tiers(category=category, symbol=symbol, coin=coin))

    async def get_open_interest_limits(
        self, *, category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"], symbol: str | None = None
    ) -> list[OpenInterestLimit]:
        """List the most that a user may hold in each contract.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        `GET /api/v3/market/oi-limit`, public, limit 10/s/ip.
        https://www.bitget.com/api-doc/uta/public/Get-Contracts-Oi
        """
        return await self._transport.send(requests.get_open_interest_limits(category=category, symbol=symbol))

    async def get_tickers(
        self,
        *,
        category: Category | Literal["SPOT", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
    ) -> list[Ticker]:
        """Read the prices and the last day's trading of one pair or of a whole market.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        `GET /api/v3/market/tickers`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Tickers
        """
        return await self._transport.send(requests.get_tickers(category=category, symbol=symbol))

    async def get_order_book(
        self,
        *,
        category: Category | Literal["SPOT", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        limit: int | None = None,
    ) -> OrderBook:
        """Read an order book.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            limit: Most levels on each side. The default is 5. At most 1000.

        `GET /api/v3/market/orderbook`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/OrderBook
        """
        return await self._transport.send(requests.get_order_book(category=category, symbol=symbol, limit=limit))

    async def get_rpi_order_book(
        self,
        *,
        category: Category | Literal["SPOT", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        limit: int | None = None,
    ) -> RpiOrderBook:
        """Read an order book together with its retail price improvement orders.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            limit: Most levels on each side. The default is 5. At most 1000.

        `GET /api/v3/market/rpi-orderbook`, public, limit 10/s/ip.
        https://www.bitget.com/docs/catalog/market
        """
        return await self._transport.send(requests.get_rpi_order_book(category=category, symbol=symbol, limit=limit))

    async def get_recent_trades(self, *, category: CategoryLike, symbol: str, limit: int | None = None) -> list[Trade]:
        """List a pair's latest trades. Stock tokens are not covered.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            limit: Most rows to return. The default is 100. At most 100.

        `GET /api/v3/market/fills`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Fills
        """
        return await self._transport.send(requests.get_recent_trades(category=category, symbol=symbol, limit=limit))

    async def get_candles(
        self,
        *,
        category: Category | Literal["SPOT", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        interval: Interval
        | Literal[
            "1m",
            "3m",
            "5m",
            "15m",
            "30m",
            "1H",
            "4H",
            "6H",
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
        ],
        type: CandleTypeLike | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
    ) -> list[Candle]:
        """Read recent candles.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            interval: Length of a candle.
            type: The price to chart. The default is market.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most candles to return. The default is 1000. At most 1000.

        `GET /api/v3/market/candles`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Get-Candle-Data
        """
        return await self._transport.send(
            requests.get_candles(
                category=category,
                symbol=symbol,
                interval=interval,
                type=type,
                start_time=start_time,
                end_time=end_time,
                limit=limit,
            )
        )

    async def get_candle_history(
        self,
        *,
        category: Category | Literal["SPOT", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        interval: Interval
        | Literal[
            "1m",
            "3m",
            "5m",
            "15m",
            "30m",
            "1H",
            "4H",
            "6H",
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
        ],
        type: CandleTypeLike | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
    ) -> list[Candle]:
        """Read older candles.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            interval: Length of a candle.
            type: The price to chart. The default is market.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.

        Checked before sending:
            end_time must be at most 90 days after start_time.

        `GET /api/v3/market/history-candles`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/uta/public/Get-History-Candle-Data
        """
        return await self._transport.send(
            requests.get_candle_history(
                category=category,
                symbol=symbol,
                interval=interval,
                type=type,
                start_time=start_time,
                end_time=end_time,
                limit=limit,
            )
        )

    def iter_candle_history(
        self,
        *,
        category: Category | Literal["SPOT", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        interval: Interval
        | Literal[
            "1m",
            "3m",
            "5m",
            "15m",
            "30m",
            "1H",
            "4H",
            "6H",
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
        ],
        start_time: TimestampLike,
        type: CandleTypeLike | None = None,
        end_time: TimestampLike | None = None,
    ) -> AsyncIterator[Candle]:
        """Yield the rows of `get_candle_history` for a period of any length, oldest first, each once.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            interval: Length of a candle.
            start_time: Earliest opening time. In Unix milliseconds.
            type: The price to chart. The default is market.
            end_time: Stop before this time. The default is now. In Unix milliseconds.
        """
        request = requests.get_candle_history(
            category=category, symbol=symbol, interval=interval, type=type, start_time=start_time, end_time=0, limit=100
        )
        return paginate(
            self._transport,
            TimePager(
                request,
                opened="ts",
                until=None if end_time is None else int(wire.timestamp("end_time", end_time)),
                start="startTime",
                end="endTime",
                step={
                    "1m": 60000,
                    "3m": 180000,
                    "5m": 300000,
                    "15m": 900000,
                    "30m": 1800000,
                    "1H": 3600000,
                    "4H": 14400000,
                    "6H": 21600000,
                    "12H": 43200000,
                    "1D": 86400000,
                    "3D": 259200000,
                    "1W": 604800000,
                    "1M": 2678400000,
                    "6Hutc": 21600000,
                    "12Hutc": 43200000,
                    "1Dutc": 86400000,
                    "3Dutc": 259200000,
                    "1Wutc": 604800000,
                    "1Mutc": 2678400000,
                }[request.params["interval"]],
                size=("limit", 100),
                longest=7776000000,
            ),
        )

    async def get_server_time(self) -> ServerTime:
        """Read Bitget's clock.

        `GET /api/v3/market/time`, public, limit 20/s/ip.
        https://www.bitget.com/docs/catalog/market
        """
        return await self._transport.send(requests.get_server_time())

    async def get_announcements(
        self,
        *,
        language: LanguageLike | None = "en_US",
        ann_type: AnnouncementTypeLike | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> list[Announcement]:
        """List Bitget's announcements.

        Args:
            language: Language of the announcement.
            ann_type: Subject of the announcement.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 10. At most 10.
            cursor: Id of the previous page's last announcement.

        `GET /api/v3/public/annoucements`, public, limit 20/s/ip.
        https://www.bitget.com/docs/catalog/market
        """
        return await self._transport.send(
            requests.get_announcements(
                language=language,
                ann_type=ann_type,
                start_time=start_time,
                end_time=end_time,
                limit=limit,
                cursor=cursor,
            )
        )

    def iter_announcements(
        self,
        *,
        language: LanguageLike | None = "en_US",
        ann_type: AnnouncementTypeLike | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> AsyncIterator[Announcement]:
        """Yield the rows of `get_announcements` from every page.

        Args:
            language: Language of the announcement.
            ann_type: Subject of the announcement.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 10. At most 10.
            cursor: Id of the previous page's last announcement.
        """
        request = requests.get_announcements(
            language=language, ann_type=ann_type, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
        )
        return paginate(self._transport, CursorPager(request, cursor="ann_id", param="cursor", on_last_row=True))

    async def place_order(
        self,
        *,
        category: CategoryLike,
        symbol: str,
        side: SideLike,
        order_type: OrderTypeLike,
        qty: DecimalLike,
        price: DecimalLike | None = None,
        time_in_force: TimeInForceLike | None = None,
        pos_side: PosSide | Literal["long", "short"] | None = None,
        reduce_only: YesNoLike | None = None,
        margin_mode: MarginModeLike | None = None,
        client_oid: str | None = None,
        stp_mode: StpModeLike | None = None,
        take_profit: DecimalLike | None = None,
        tp_trigger_by: TriggerByLike | None = None,
        tp_order_type: OrderTypeLike | None = None,
        tp_limit_price: DecimalLike | None = None,
        stop_loss: DecimalLike | None = None,
        sl_trigger_by: TriggerByLike | None = None,
        sl_order_type: OrderTypeLike | None = None,
        sl_limit_price: DecimalLike | None = None,
        auto_borrow: YesNoLike | None = None,
        px_amend_type: YesNoLike | None = None,
        bbo_level: BboLevelLike | None = None,
        slippage_tolerance: DecimalLike | None = None,
        request_time: TimestampLike | None = None,
        receive_window: int | None = None,
        venue: Venue | Literal["internal_market", "lit_market"] | None = None,
        r_token_time_in_force: StockTimeInForceLike | None = None,
    ) -> OrderRef:
        """Place a spot, margin or futures order. A margin order borrows by itself. A reduce-only order that exceeds
        what is left of the position replaces the earlier ones, and its reply then has no order id.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            side: Buy or sell.
            order_type: Limit or market.
            qty: Amount, in the base coin. For a spot or margin market buy, and for coin futures, it is in the quote
                coin.
            price: Limit price, in the quote coin. A market order has none.
            time_in_force: Time in force. The default is gtc; a market order is always ioc.
            pos_side: The futures position that it opens or closes. Required in hedge mode, where a long closes with
                a sell.
            reduce_only: Whether it may only shrink the position. For one-way mode.
            margin_mode: Isolated or cross margin, for futures. The default is cross.
            client_oid: Your own id for the order. Bitget asks for at most 32 characters; letters, digits and `_-:`
                are safe. A random one is made if you give none.
            stp_mode: Self-trade prevention. The default is none.
            take_profit: Price at which the take-profit fires, in the quote coin.
            tp_trigger_by: The price that the take-profit watches, for futures. The default is market.
            tp_order_type: Type of the order that the take-profit fires.
            tp_limit_price: Limit price of the order that the take-profit fires. A market order ignores it.
            stop_loss: Price at which the stop-loss fires, in the quote coin.
            sl_trigger_by: The price that the stop-loss watches, for futures. The default is market.
            sl_order_type: Type of the order that the stop-loss fires.
            sl_limit_price: Limit price of the order that the stop-loss fires. A market order ignores it.
            auto_borrow: Whether a spot order borrows what the balance lacks. It works only if the coin spent can be
                borrowed and the coin bought cannot. The default is no.
            px_amend_type: Whether a limit price outside the allowed band is moved into it. By default the order is
                refused.
            bbo_level: Prices a limit order at this level of the book.
            slippage_tolerance: Most that a market order may slip, as a fraction with up to three decimals. The
                default is 0.02. At least 0.001. At most 0.05.
            request_time: When the receive window starts. Without it there is none. In Unix milliseconds.
            receive_window: Milliseconds from the request time in which the order must reach the matching engine. A
                later one is cancelled. At least 10. At most 60000.
            venue: Where an order in a stock token may trade.
            r_token_time_in_force: Time in force for a stock token.

        Checked before sending:
            price or bbo_level is required when order_type is limit.

        `POST /api/v3/trade/place-order`, write, limit 10/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Place-Order
        """
        return await self._transport.send(
            requests.place_order(
                category=category,
                symbol=symbol,
                side=side,
                order_type=order_type,
                qty=qty,
                price=price,
                time_in_force=time_in_force,
                pos_side=pos_side,
                reduce_only=reduce_only,
                margin_mode=margin_mode,
                client_oid=client_oid,
                stp_mode=stp_mode,
                take_profit=take_profit,
                tp_trigger_by=tp_trigger_by,
                tp_order_type=tp_order_type,
                tp_limit_price=tp_limit_price,
                stop_loss=stop_loss,
                sl_trigger_by=sl_trigger_by,
                sl_order_type=sl_order_type,
                sl_limit_price=sl_limit_price,
                auto_borrow=auto_borrow,
                px_amend_type=px_amend_type,
                bbo_level=bbo_level,
                slippage_tolerance=slippage_tolerance,
                request_time=request_time,
                receive_window=receive_window,
                venue=venue,
                r_token_time_in_force=r_token_time_in_force,
            )
        )

    async def place_orders(self, *, orders: Sequence[NewOrder]) -> list[OrderOutcome]:
        """Place several orders in one market. Each succeeds or fails by itself.

        Args:
            orders: The orders, of one category. At most 20.

        `POST /api/v3/trade/place-batch`, write, limit 5/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Place-Batch
        """
        return await self._transport.send(requests.place_orders(orders=orders))

    async def modify_order(
        self,
        *,
        order_id: str | None = None,
        client_oid: str | None = None,
        category: CategoryLike | None = None,
        symbol: str | None = None,
        qty: DecimalLike | None = None,
        price: DecimalLike | None = None,
        take_profit: DecimalLike | None = None,
        tp_trigger_by: TriggerByLike | None = None,
        tp_order_type: OrderTypeLike | None = None,
        tp_limit_price: DecimalLike | None = None,
        stop_loss: DecimalLike | None = None,
        sl_trigger_by: TriggerByLike | None = None,
        sl_order_type: OrderTypeLike | None = None,
        sl_limit_price: DecimalLike | None = None,
        auto_cancel: YesNoLike | None = None,
        px_amend_type: YesNoLike | None = None,
        request_id: int | None = None,
    ) -> OrderRef:
        """Change an open order's amount, price, take-profit or stop-loss. Wait for the outcome before changing it
        again.

        Args:
            order_id: Bitget's id of the order. It wins over the client id.
            client_oid: Your own id for the order.
            category: The order's market. Give it: Bitget has announced that it is required.
            symbol: The order's trading pair. Give it: Bitget has announced that it is required.
            qty: New amount, in the base coin. It cannot be less than what has filled.
            price: New limit price, in the quote coin.
            take_profit: New price at which the take-profit fires. 0 removes it.
            tp_trigger_by: The price that the take-profit watches, for futures. The default is market.
            tp_order_type: Type of the order that the take-profit fires.
            tp_limit_price: Limit price of the order that the take-profit fires. A market order ignores it.
            stop_loss: New price at which the stop-loss fires. 0 removes it.
            sl_trigger_by: The price that the stop-loss watches, for futures. The default is market.
            sl_order_type: Type of the order that the stop-loss fires.
            sl_limit_price: Limit price of the order that the stop-loss fires. A market order ignores it.
            auto_cancel: Whether the order is cancelled if the change fails. The default is no.
            px_amend_type: Whether a limit price outside the allowed band is moved into it. By default the order is
                refused.
            request_id: Your own number for a change to an order. Pushes about that change carry it. At most
                999999999999999999.

        Checked before sending:
            order_id or client_oid is required.
            qty or price or take_profit or tp_trigger_by or tp_order_type or tp_limit_price or stop_loss or
                sl_trigger_by or sl_order_type or sl_limit_price is required.

        `POST /api/v3/trade/modify-order`, write, limit 10/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Modify-Order
        """
        return await self._transport.send(
            requests.modify_order(
                order_id=order_id,
                client_oid=client_oid,
                category=category,
                symbol=symbol,
                qty=qty,
                price=price,
                take_profit=take_profit,
                tp_trigger_by=tp_trigger_by,
                tp_order_type=tp_order_type,
                tp_limit_price=tp_limit_price,
                stop_loss=stop_loss,
                sl_trigger_by=sl_trigger_by,
                sl_order_type=sl_order_type,
                sl_limit_price=sl_limit_price,
                auto_cancel=auto_cancel,
                px_amend_type=px_amend_type,
                request_id=request_id,
            )
        )

    async def modify_orders(self, *, orders: Sequence[OrderChange]) -> list[OrderOutcome]:
        """Change several open orders of one market. Reduce-only orders cannot be changed this way.

        Args:
            orders: One change for each order. At most 20.

        `POST /api/v3/trade/batch-modify-order`, write, limit 10/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Batch-Modify-Orders
        """
        return await self._transport.send(requests.modify_orders(orders=orders))

    async def cancel_order(
        self, *, order_id: str | None = None, client_oid: str | None = None, category: CategoryLike | None = None
    ) -> OrderRef:
        """Cancel an open order.

        Args:
            order_id: Bitget's id of the order. It wins over the client id.
            client_oid: Your own id for the order.
            category: The market.

        Checked before sending:
            order_id or client_oid is required.

        `POST /api/v3/trade/cancel-order`, write, limit 10/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Cancel-Order
        """
        return await self._transport.send(
            requests.cancel_order(order_id=order_id, client_oid=client_oid, category=category)
        )

    async def cancel_orders(self, *, orders: Sequence[OrderId]) -> list[OrderOutcome]:
        """Cancel several orders of one market. Name all by the same kind of id, or Bitget may ignore the client ids.

        Args:
            orders: The orders, of one category. At most 20.

        `POST /api/v3/trade/cancel-batch`, write, limit 5/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Cancel-Batch
        """
        return await self._transport.send(requests.cancel_orders(orders=orders))

    async def cancel_all_orders(self, *, category: CategoryLike, symbol: str | None = None) -> OrderOutcomeList:
        """Cancel the open orders of one trading pair, or of a whole market.

        Args:
            category: The market.
            symbol: Trading pair. Without it, the orders of every pair are cancelled.

        `POST /api/v3/trade/cancel-symbol-order`, write, limit 5/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Cancel-All-Order
        """
        return await self._transport.send(requests.cancel_all_orders(category=category, symbol=symbol))

    async def cancel_all_orders_after(self, *, countdown: int) -> None:
        """Cancel every open order unless this is called again in time. Bitget enables it on request.

        Args:
            countdown: Seconds to wait, from 5. 0 stops the countdown. At least 0. At most 60.

        Checked before sending:
            countdown must be at least 5.

        `POST /api/v3/trade/countdown-cancel-all`, write, limit 1/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/CountDown-Cancel-All
        """
        return await self._transport.send(requests.cancel_all_orders_after(countdown=countdown))

    async def get_order(self, *, order_id: str | None = None, client_oid: str | None = None) -> Order:
        """Read one order, open or not.

        Args:
            order_id: Bitget's id of the order. It wins over the client id.
            client_oid: Your own id for the order.

        Checked before sending:
            order_id or client_oid is required.

        `GET /api/v3/trade/order-info`, read, limit 20/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Get-Order-Details
        """
        return await self._transport.send(requests.get_order(order_id=order_id, client_oid=client_oid))

    async def get_pending_orders(
        self,
        *,
        category: CategoryLike | None = None,
        symbol: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> OrderPage:
        """List the open orders.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.

        `GET /api/v3/trade/unfilled-orders`, read, limit 20/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Get-Order-Pending
        """
        return await self._transport.send(
            requests.get_pending_orders(
                category=category, symbol=symbol, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
            )
        )

    def iter_pending_orders(
        self,
        *,
        category: CategoryLike | None = None,
        symbol: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> AsyncIterator[Order]:
        """Yield the rows of `get_pending_orders` from every page.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.
        """
        request = requests.get_pending_orders(
            category=category, symbol=symbol, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
        )
        return paginate(self._transport, CursorPager(request, rows="list", cursor="cursor", param="cursor"))

    async def get_order_history(
        self,
        *,
        category: CategoryLike,
        symbol: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> OrderPage:
        """List the finished orders of the last 90 days. A cancelled order that came through the API stays for two
        hours.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            start_time: Start of the period, within the last 90 days. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.

        Checked before sending:
            end_time must be at most 30 days after start_time.

        `GET /api/v3/trade/history-orders`, read, limit 20/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Get-Order-History
        """
        return await self._transport.send(
            requests.get_order_history(
                category=category, symbol=symbol, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
            )
        )

    def iter_order_history(
        self,
        *,
        category: CategoryLike,
        symbol: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> AsyncIterator[Order]:
        """Yield the rows of `get_order_history` from every page.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            start_time: Start of the period, within the last 90 days. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.
        """
        request = requests.get_order_history(
            category=category, symbol=symbol, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
        )
        return paginate(self._transport, CursorPager(request, rows="list", cursor="cursor", param="cursor"))

    async def get_fills(
        self,
        *,
        category: CategoryLike | None = None,
        order_id: str | None = None,
        exec_venue: Venue | Literal["internal_market", "lit_market"] | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> FillPage:
        """List one's own trades of the last 90 days.

        Args:
            category: The market.
            order_id: Only the fills of this order.
            exec_venue: Where a stock token traded.
            start_time: Start of the period, within the last 90 days. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.

        Checked before sending:
            end_time must be at most 30 days after start_time.

        `GET /api/v3/trade/fills`, read, limit 20/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Get-Order-Fills
        """
        return await self._transport.send(
            requests.get_fills(
                category=category,
                order_id=order_id,
                exec_venue=exec_venue,
                start_time=start_time,
                end_time=end_time,
                limit=limit,
                cursor=cursor,
            )
        )

    def iter_fills(
        self,
        *,
        category: CategoryLike | None = None,
        order_id: str | None = None,
        exec_venue: Venue | Literal["internal_market", "lit_market"] | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> AsyncIterator[Fill]:
        """Yield the rows of `get_fills` from every page.

        Args:
            category: The market.
            order_id: Only the fills of this order.
            exec_venue: Where a stock token traded.
            start_time: Start of the period, within the last 90 days. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.
        """
        request = requests.get_fills(
            category=category,
            order_id=order_id,
            exec_venue=exec_venue,
            start_time=start_time,
            end_time=end_time,
            limit=limit,
            cursor=cursor,
        )
        return paginate(self._transport, CursorPager(request, rows="list", cursor="cursor", param="cursor"))

    async def get_positions(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        pos_side: PosSide | Literal["long", "short"] | None = None,
    ) -> PositionList:
        """List the open futures positions.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            pos_side: Only the long or the short positions.

        `GET /api/v3/position/current-position`, read, limit 20/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Get-Position
        """
        return await self._transport.send(requests.get_positions(category=category, symbol=symbol, pos_side=pos_side))

    async def get_position_history(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> ClosedPositionPage:
        """List the closed positions of the last 90 days.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            start_time: Start of the period, within the last 90 days. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.

        Checked before sending:
            end_time must be at most 30 days after start_time.

        `GET /api/v3/position/history-position`, read, limit 20/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Get-Position-History
        """
        return await self._transport.send(
            requests.get_position_history(
                category=category, symbol=symbol, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
            )
        )

    def iter_position_history(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> AsyncIterator[ClosedPosition]:
        """Yield the rows of `get_position_history` from every page.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            start_time: Start of the period, within the last 90 days. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.
        """
        request = requests.get_position_history(
            category=category, symbol=symbol, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
        )
        return paginate(self._transport, CursorPager(request, rows="list", cursor="cursor", param="cursor"))

    async def close_positions(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        pos_side: PosSide | Literal["long", "short"] | None = None,
    ) -> OrderOutcomeList:
        """Close futures positions at market.

        Args:
            category: Family of futures.
            symbol: Trading pair. Without it, the positions in every pair are closed.
            pos_side: The side to close. Without it, both are closed.

        `POST /api/v3/trade/close-positions`, write, limit 5/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Close-All-Positions
        """
        return await self._transport.send(requests.close_positions(category=category, symbol=symbol, pos_side=pos_side))

    async def get_adl_ranks(self) -> list[AdlRank]:
        """Read how near each position is to being auto-deleveraged.

        `GET /api/v3/position/adlRank`, read, limit 1/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Get-Position-ADL-Rank
        """
        return await self._transport.send(requests.get_adl_ranks())

    async def get_max_open(
        self,
        *,
        category: CategoryLike,
        symbol: str,
        side: SideLike,
        order_type: OrderTypeLike,
        price: DecimalLike | None = None,
        size: DecimalLike | None = None,
        margin_mode: MarginModeLike | None = None,
        auto_borrow: YesNoLike | None = None,
    ) -> MaxOpen:
        """Work out the largest order that the account can afford, and what an order would cost.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            side: Buy or sell.
            order_type: Limit or market.
            price: Limit price, in the quote coin. A market order has none.
            size: Amount to work out the cost of, in the base coin.
            margin_mode: Isolated or cross margin, for futures. The default is cross.
            auto_borrow: Whether a spot order borrows what the balance lacks. It works only if the coin spent can be
                borrowed and the coin bought cannot. The default is no.

        Checked before sending:
            price is required when order_type is limit.

        `POST /api/v3/account/max-open-available`, read, limit 5/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/trade/Get-Max-Open-Available
        """
        return await self._transport.send(
            requests.get_max_open(
                category=category,
                symbol=symbol,
                side=side,
                order_type=order_type,
                price=price,
                size=size,
                margin_mode=margin_mode,
                auto_borrow=auto_borrow,
            )
        )

    async def move_positions(
        self,
        *,
        from_uid: str,
        to_uid: str,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        position_list: Sequence[PositionToMove],
    ) -> PositionMoveResult:
        """Move cross-margin positions between a main account and its subaccounts, at the mark price and without fees.
        It cancels both accounts' open orders in those pairs. It needs the main account's key and Bitget's approval,
        and works 100 times a day, 30 seconds apart, but not within five minutes of a full hour.

        Args:
            from_uid: User id of the giving account.
            to_uid: User id of the receiving account.
            category: Family of futures.
            position_list: What to move. At most 10.

        `POST /api/v3/account/move-positions`, write, limit 1/s/uid, permission UTA trade.
        https://www.bitget.com/docs/catalog/trading
        """
        return await self._transport.send(
            requests.move_positions(from_uid=from_uid, to_uid=to_uid, category=category, position_list=position_list)
        )

    async def get_position_moves(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> PositionMovePage:
        """List the positions that were moved between accounts. It needs the main account's key.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. Without it, the last 30 days are listed. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.

        Checked before sending:
            end_time must be at most 90 days after start_time.

        `GET /api/v3/account/move-position-history`, read, limit 5/s/uid, permission UTA trade.
        https://www.bitget.com/docs/catalog/trading
        """
        return await self._transport.send(
            requests.get_position_moves(
                category=category, symbol=symbol, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
            )
        )

    def iter_position_moves(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> AsyncIterator[PositionMove]:
        """Yield the rows of `get_position_moves` from every page.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. Without it, the last 30 days are listed. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.
        """
        request = requests.get_position_moves(
            category=category, symbol=symbol, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
        )
        return paginate(self._transport, CursorPager(request, rows="list", cursor="cursor", param="cursor"))

    async def get_settings(self) -> Settings:
        """Read the account's modes and leverages.

        `GET /api/v3/account/settings`, read, limit 20/s/uid, permission UTA management.
        https://www.bitget.com/api-doc/uta/account/Get-Account-Setting
        """
        return await self._transport.send(requests.get_settings())

    async def set_leverage(
        self,
        *,
        category: Category | Literal["MARGIN", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str | None = None,
        coin: str | None = None,
        leverage: DecimalLike | None = None,
        margin_mode: MarginModeLike | None = None,
        pos_side: PosSide | Literal["long", "short"] | None = None,
        long_leverage: DecimalLike | None = None,
        short_leverage: DecimalLike | None = None,
    ) -> None:
        """Set the leverage of a contract, or of a coin on margin.

        Args:
            category: The market.
            symbol: Trading pair, for futures.
            coin: Coin, for margin.
            leverage: Leverage, as a multiple.
            margin_mode: Isolated or cross margin, for futures. The default is cross.
            pos_side: The position to change. Bitget asks for it with isolated margin.
            long_leverage: Leverage of an isolated long in hedge mode. It wins over `leverage`.
            short_leverage: Leverage of an isolated short in hedge mode. It wins over `leverage`.

        Checked before sending:
            coin is required when category is MARGIN.
            symbol is required when category is USDT-FUTURES or COIN-FUTURES or USDC-FUTURES.
            leverage or long_leverage or short_leverage is required.

        `POST /api/v3/account/set-leverage`, write, limit 10/s/uid, permission UTA management.
        https://www.bitget.com/api-doc/uta/account/Change-Leverage
        """
        return await self._transport.send(
            requests.set_leverage(
                category=category,
                symbol=symbol,
                coin=coin,
                leverage=leverage,
                margin_mode=margin_mode,
                pos_side=pos_side,
                long_leverage=long_leverage,
                short_leverage=short_leverage,
            )
        )

    async def preview_leverage(
        self,
        *,
        category: Category | Literal["MARGIN", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        margin_mode: MarginMode | Literal["isolated", "crossed", "cross"],
        symbol: str | None = None,
        coin: str | None = None,
        leverage: DecimalLike | None = None,
        long_leverage: DecimalLike | None = None,
        short_leverage: DecimalLike | None = None,
    ) -> LeveragePreview:
        """Work out what another leverage would allow and cost, without setting it.

        Args:
            category: The market.
            margin_mode: Isolated or cross margin.
            symbol: Trading pair, for futures.
            coin: Coin, for margin.
            leverage: Leverage, as a multiple.
            long_leverage: Leverage of an isolated long in hedge mode. It wins over `leverage`.
            short_leverage: Leverage of an isolated short in hedge mode. It wins over `leverage`.

        Checked before sending:
            coin is required when category is MARGIN.
            symbol is required when category is USDT-FUTURES or COIN-FUTURES or USDC-FUTURES.

        `GET /api/v3/account/pre-set-leverage`, read, limit 10/s/uid, permission UTA management.
        https://www.bitget.com/docs/catalog/account
        """
        return await self._transport.send(
            requests.preview_leverage(
                category=category,
                margin_mode=margin_mode,
                symbol=symbol,
                coin=coin,
                leverage=leverage,
                long_leverage=long_leverage,
                short_leverage=short_leverage,
            )
        )

    async def adjust_margin(
        self,
        *,
        category: Category | Literal["USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"],
        symbol: str,
        pos_side: PosSide | Literal["long", "short"],
        operation: MarginOperationLike,
        amount: DecimalLike,
    ) -> None:
        """Add margin to an isolated position, or take some out.

        Args:
            category: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            pos_side: The position to change.
            operation: Add or remove.
            amount: Amount, in the margin coin.

        `POST /api/v3/account/set-margin`, write, limit 10/s/uid, permission UTA management.
        https://www.bitget.com/docs/catalog/account
        """
        return await self._transport.send(
            requests.adjust_margin(
                category=category, symbol=symbol, pos_side=pos_side, operation=operation, amount=amount
            )
        )

    async def set_position_mode(self, *, hold_mode: PosModeLike) -> None:
        """Choose between one-way and hedge mode.

        Args:
            hold_mode: One-way or hedge mode.

        `POST /api/v3/account/set-hold-mode`, write, limit 10/s/uid, permission UTA management.
        https://www.bitget.com/api-doc/uta/account/Change-Position-Mode
        """
        return await self._transport.send(requests.set_position_mode(hold_mode=hold_mode))

    async def set_account_level(
        self, *, mode: AccountLevelLike, delta_switch: YesNoLike | None = None, target_uid: str | None = None
    ) -> None:
        """Choose what counts as margin, for this account or a subaccount.

        Args:
            mode: What counts as margin.
            delta_switch: Whether delta-neutral mode is on. It needs the advanced level.
            target_uid: User id of the subaccount to change. The default is this account.

        `POST /api/v3/account/adjust-account-mode`, write, limit 1/s/uid.
        https://www.bitget.com/docs/catalog/account
        """
        return await self._transport.send(
            requests.set_account_level(mode=mode, delta_switch=delta_switch, target_uid=target_uid)
        )

    async def get_collateral(self) -> Collateral:
        """Read which coins count as the account's collateral.

        `GET /api/v3/account/collateral-type`, read, limit 10/s/uid, permission UTA management.
        https://www.bitget.com/docs/catalog/account
        """
        return await self._transport.send(requests.get_collateral())

    async def set_collateral(
        self,
        *,
        collateral_type: CollateralTypeLike,
        collateral_coins: Sequence[str] | None = None,
        allow_cash_plus: YesNoLike | None = None,
    ) -> None:
        """Choose which coins count as the account's collateral.

        Args:
            collateral_type: Which coins count.
            collateral_coins: The coins of a custom choice.
            allow_cash_plus: Whether Cash+ holdings count too.

        Checked before sending:
            collateral_coins is required when collateral_type is custom.

        `POST /api/v3/account/set-collateral-type`, write, limit 2/s/uid, permission UTA management.
        https://www.bitget.com/docs/catalog/account
        """
        return await self._transport.send(
            requests.set_collateral(
                collateral_type=collateral_type, collateral_coins=collateral_coins, allow_cash_plus=allow_cash_plus
            )
        )

    async def get_collateral_coins(self) -> list[CollateralCoin]:
        """List the coins that can be chosen as collateral.

        `GET /api/v3/account/custom-collateral-coins`, read, limit 10/s/ip.
        https://www.bitget.com/docs/catalog/account
        """
        return await self._transport.send(requests.get_collateral_coins())

    async def get_bgb_deduction(self) -> BgbDeduction:
        """Read whether fees are paid in BGB.

        `GET /api/v3/account/deduct-info`, read, limit 1/s/uid, permission UTA management.
        https://www.bitget.com/api-doc/uta/account/Get-Deduct-Info
        """
        return await self._transport.send(requests.get_bgb_deduction())

    async def set_bgb_deduction(self, *, deduct: OnOffLike) -> None:
        """Choose whether fees are paid in BGB.

        Args:
            deduct: Whether fees are paid in BGB.

        `POST /api/v3/account/switch-deduct`, write, limit 1/s/uid, permission UTA management.
        https://www.bitget.com/api-doc/uta/account/Switch-Deduct
        """
        return await self._transport.send(requests.set_bgb_deduction(deduct=deduct))

    async def switch_to_classic(self) -> None:
        """Ask to turn this main account into a Classic one. It takes about a minute; `get_switch_status` has the
        outcome.

        `POST /api/v3/account/switch`, write, limit 1/s/uid.
        https://www.bitget.com/api-doc/uta/account/Switch_Account
        """
        return await self._transport.send(requests.switch_to_classic())

    async def get_switch_status(self) -> AccountSwitch:
        """Read how the main account's switch to Classic went.

        `GET /api/v3/account/switch-status`, read, limit 5/s/uid.
        https://www.bitget.com/api-doc/uta/account/Get_Switch_Status
        """
        return await self._transport.send(requests.get_switch_status())

    async def place_trigger_order(
        self,
        *,
        category: CategoryLike,
        symbol: str,
        type: StrategyTypeLike | None = None,
        side: SideLike | None = None,
        pos_side: PosSide | Literal["long", "short"] | None = None,
        qty: DecimalLike | None = None,
        reduce_only: YesNoLike | None = None,
        margin_mode: MarginModeLike | None = None,
        client_oid: str | None = None,
        trigger_price: DecimalLike | None = None,
        trigger_by: TriggerByLike | None = None,
        trigger_order_type: OrderTypeLike | None = None,
        trigger_order_price: DecimalLike | None = None,
        tpsl_mode: TpslModeLike | None = None,
        take_profit: DecimalLike | None = None,
        tp_trigger_by: TriggerByLike | None = None,
        tp_order_type: OrderTypeLike | None = None,
        tp_limit_price: DecimalLike | None = None,
        stop_loss: DecimalLike | None = None,
        sl_trigger_by: TriggerByLike | None = None,
        sl_order_type: OrderTypeLike | None = None,
        sl_limit_price: DecimalLike | None = None,
        trailing_stop_params: TrailingStop | None = None,
        oco_params: Oco | None = None,
        iceberg_params: Iceberg | None = None,
        twap_params: Twap | None = None,
    ) -> OrderRef:
        """Place a take-profit and stop-loss, a trigger order or another of Bitget's strategy orders, as `type` says.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            type: Kind of order. The default is tpsl, so a trigger order must say `trigger`.
            side: Buy or sell.
            pos_side: The futures position that it opens or closes. Required in hedge mode, where a long closes with
                a sell.
            qty: Amount, in the base coin. A take-profit or stop-loss of a whole position needs none.
            reduce_only: Whether it may only shrink the position. For one-way mode.
            margin_mode: Isolated or cross margin, for futures. The default is cross.
            client_oid: Your own id for the order, of at most 32 characters. Bitget takes a repeat within six hours
                for the same order, but does not guarantee it. A random one is made if you give none.
            trigger_price: Price at which a trigger order fires, in the quote coin.
            trigger_by: The price that a trigger order watches.
            trigger_order_type: Type of the order that a trigger order fires.
            trigger_order_price: Limit price of the order that a trigger order fires. A market order ignores it.
            tpsl_mode: Whether it closes the whole position or `qty`. The default is full.
            take_profit: Price at which the take-profit fires, in the quote coin.
            tp_trigger_by: The price that the take-profit watches, for futures. The default is market.
            tp_order_type: Type of the order that the take-profit fires. The default is market.
            tp_limit_price: Limit price of the order that the take-profit fires. A market order ignores it.
            stop_loss: Price at which the stop-loss fires, in the quote coin.
            sl_trigger_by: The price that the stop-loss watches, for futures. The default is market.
            sl_order_type: Type of the order that the stop-loss fires. The default is market.
            sl_limit_price: Limit price of the order that the stop-loss fires. A market order ignores it.
            trailing_stop_params: Terms of a trailing stop.
            oco_params: Terms of a one-cancels-the-other pair.
            iceberg_params: Terms of an iceberg order.
            twap_params: Terms of a TWAP order.

        Checked before sending:
            qty is required when tpsl_mode is partial.

        `POST /api/v3/trade/place-strategy-order`, write, limit 10/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/strategy/Place-Strategy-Order
        """
        return await self._transport.send(
            requests.place_trigger_order(
                category=category,
                symbol=symbol,
                type=type,
                side=side,
                pos_side=pos_side,
                qty=qty,
                reduce_only=reduce_only,
                margin_mode=margin_mode,
                client_oid=client_oid,
                trigger_price=trigger_price,
                trigger_by=trigger_by,
                trigger_order_type=trigger_order_type,
                trigger_order_price=trigger_order_price,
                tpsl_mode=tpsl_mode,
                take_profit=take_profit,
                tp_trigger_by=tp_trigger_by,
                tp_order_type=tp_order_type,
                tp_limit_price=tp_limit_price,
                stop_loss=stop_loss,
                sl_trigger_by=sl_trigger_by,
                sl_order_type=sl_order_type,
                sl_limit_price=sl_limit_price,
                trailing_stop_params=trailing_stop_params,
                oco_params=oco_params,
                iceberg_params=iceberg_params,
                twap_params=twap_params,
            )
        )

    async def modify_trigger_order(
        self,
        *,
        order_id: str | None = None,
        client_oid: str | None = None,
        qty: DecimalLike | None = None,
        trigger_price: DecimalLike | None = None,
        trigger_by: TriggerByLike | None = None,
        trigger_order_type: OrderTypeLike | None = None,
        trigger_order_price: DecimalLike | None = None,
        take_profit: DecimalLike | None = None,
        tp_trigger_by: TriggerByLike | None = None,
        tp_order_type: OrderTypeLike | None = None,
        tp_limit_price: DecimalLike | None = None,
        stop_loss: DecimalLike | None = None,
        sl_trigger_by: TriggerByLike | None = None,
        sl_order_type: OrderTypeLike | None = None,
        sl_limit_price: DecimalLike | None = None,
    ) -> OrderRef:
        """Change a take-profit, stop-loss or trigger order that has not fired.

        Args:
            order_id: Bitget's id of the order. It wins over the client id.
            client_oid: Your own id for the order.
            qty: New amount, in the base coin. Bitget asks for it unless the order covers a whole position.
            trigger_price: Price at which a trigger order fires, in the quote coin.
            trigger_by: The price that a trigger order watches.
            trigger_order_type: Type of the order that a trigger order fires.
            trigger_order_price: Limit price of the order that a trigger order fires. A market order ignores it.
            take_profit: Price at which the take-profit fires, in the quote coin.
            tp_trigger_by: The price that the take-profit watches, for futures. The default is market.
            tp_order_type: Type of the order that the take-profit fires.
            tp_limit_price: Limit price of the order that the take-profit fires. A market order ignores it.
            stop_loss: Price at which the stop-loss fires, in the quote coin.
            sl_trigger_by: The price that the stop-loss watches, for futures. The default is market.
            sl_order_type: Type of the order that the stop-loss fires.
            sl_limit_price: Limit price of the order that the stop-loss fires. A market order ignores it.

        Checked before sending:
            order_id or client_oid is required.

        `POST /api/v3/trade/modify-strategy-order`, write, limit 10/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/strategy/Modify-Strategy-Order
        """
        return await self._transport.send(
            requests.modify_trigger_order(
                order_id=order_id,
                client_oid=client_oid,
                qty=qty,
                trigger_price=trigger_price,
                trigger_by=trigger_by,
                trigger_order_type=trigger_order_type,
                trigger_order_price=trigger_order_price,
                take_profit=take_profit,
                tp_trigger_by=tp_trigger_by,
                tp_order_type=tp_order_type,
                tp_limit_price=tp_limit_price,
                stop_loss=stop_loss,
                sl_trigger_by=sl_trigger_by,
                sl_order_type=sl_order_type,
                sl_limit_price=sl_limit_price,
            )
        )

    async def cancel_trigger_order(self, *, order_id: str | None = None, client_oid: str | None = None) -> None:
        """Cancel a strategy order, with the open slices of an iceberg or TWAP order and both legs of an OCO pair.

        Args:
            order_id: Bitget's id of the order. It wins over the client id.
            client_oid: Your own id for the order.

        Checked before sending:
            order_id or client_oid is required.

        `POST /api/v3/trade/cancel-strategy-order`, write, limit 10/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/strategy/Cancel-Strategy-Order
        """
        return await self._transport.send(requests.cancel_trigger_order(order_id=order_id, client_oid=client_oid))

    async def get_pending_trigger_orders(
        self, *, category: CategoryLike, type: StrategyTypeLike | None = None
    ) -> list[TriggerOrder]:
        """List the strategy orders of one market that have not finished.

        Args:
            category: The market.
            type: Kind of order. Bitget does not promise every kind without it, so ask for each.

        `GET /api/v3/trade/unfilled-strategy-orders`, read, limit 20/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/strategy/Get-Unfilled-Strategy-Orders
        """
        return await self._transport.send(requests.get_pending_trigger_orders(category=category, type=type))

    async def get_trigger_order_history(
        self,
        *,
        category: CategoryLike,
        type: StrategyTypeLike | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> TriggerOrderPage:
        """List the strategy orders of one kind that fired, failed or were cancelled.

        Args:
            category: The market.
            type: Kind of order. The default is tpsl, not all kinds.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.

        `GET /api/v3/trade/history-strategy-orders`, read, limit 20/s/uid, permission UTA trade.
        https://www.bitget.com/api-doc/uta/strategy/Get-History-Strategy-Orders
        """
        return await self._transport.send(
            requests.get_trigger_order_history(
                category=category, type=type, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
            )
        )

    def iter_trigger_order_history(
        self,
        *,
        category: CategoryLike,
        type: StrategyTypeLike | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        limit: int | None = None,
        cursor: str | None = None,
    ) -> AsyncIterator[TriggerOrder]:
        """Yield the rows of `get_trigger_order_history` from every page.

        Args:
            category: The market.
            type: Kind of order. The default is tpsl, not all kinds.
            start_time: Start of the period. In Unix milliseconds.
            end_time: End of the period. In Unix milliseconds.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.
        """
        request = requests.get_trigger_order_history(
            category=category, type=type, start_time=start_time, end_time=end_time, limit=limit, cursor=cursor
        )
        return paginate(self._transport, CursorPager(request, rows="list", cursor="cursor", param="cursor"))

    async def get_triggered_orders(
        self, *, order_id: str, limit: int | None = None, cursor: str | None = None
    ) -> TriggeredOrderPage:
        """List the finished orders that a strategy order placed in its first seven days.

        Args:
            order_id: Bitget's id of the strategy order.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.

        `GET /api/v3/trade/strategy-sub-orders`, read, limit 10/s/uid, permission UTA trade.
        https://www.bitget.com/docs/catalog/trading
        """
        return await self._transport.send(requests.get_triggered_orders(order_id=order_id, limit=limit, cursor=cursor))

    def iter_triggered_orders(
        self, *, order_id: str, limit: int | None = None, cursor: str | None = None
    ) -> AsyncIterator[TriggeredOrder]:
        """Yield the rows of `get_triggered_orders` from every page.

        Args:
            order_id: Bitget's id of the strategy order.
            limit: Most rows to return. The default is 100. At most 100.
            cursor: Marks where the next page starts: a reply gives it and the next request takes it.
        """
        request = requests.get_triggered_orders(order_id=order_id, limit=limit, cursor=cursor)
        return paginate(self._transport, CursorPager(request, rows="list", cursor="cursor", param="cursor"))

    def watch_account(self) -> Stream[AccountPush]:
        """Follow the trading account's equity, margin and coins. When pushes queue up, only the newest is sent.

        Channel `account`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Account-Channel
        """
        return self._transport.watch(requests.watch_account())

    def watch_liquidations(
        self,
        *,
        inst_type: Category
        | Literal["USDT-FUTURES", "usdt-futures", "COIN-FUTURES", "coin-futures", "USDC-FUTURES", "usdc-futures"],
        symbol: str | None = None,
    ) -> Stream[LiquidationsPush]:
        """Follow the whole market's liquidations. Each second it gives only a pair's largest long and largest short.

        Args:
            inst_type: Family of futures.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        Channel `liquidation`, public.
        https://www.bitget.com/api-doc/uta/websocket/public/Liquidation-Channel
        """
        return self._transport.watch(requests.watch_liquidations(inst_type=inst_type, symbol=symbol))

    def watch_ticker(
        self,
        *,
        inst_type: Category
        | Literal[
            "SPOT",
            "spot",
            "USDT-FUTURES",
            "usdt-futures",
            "COIN-FUTURES",
            "coin-futures",
            "USDC-FUTURES",
            "usdc-futures",
        ],
        symbol: str,
    ) -> Stream[TickerPush]:
        """Follow a pair's prices and its last day's trading.

        Args:
            inst_type: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        Channel `ticker`, public.
        https://www.bitget.com/api-doc/uta/websocket/public/Tickers-Channel
        """
        return self._transport.watch(requests.watch_ticker(inst_type=inst_type, symbol=symbol))

    def watch_order_book(
        self,
        *,
        inst_type: Category
        | Literal[
            "SPOT",
            "spot",
            "USDT-FUTURES",
            "usdt-futures",
            "COIN-FUTURES",
            "coin-futures",
            "USDC-FUTURES",
            "usdc-futures",
        ],
        symbol: str,
        depth: BookDepthLike | None = "books",
    ) -> Stream[OrderBookPush]:
        """Follow a pair's order book.

        Args:
            inst_type: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            depth: How much of the book to follow.

        Channel `{depth}`, public.
        https://www.bitget.com/api-doc/uta/websocket/public/Order-Book-Channel
        """
        return self._transport.watch(requests.watch_order_book(inst_type=inst_type, symbol=symbol, depth=depth))

    def watch_trades(
        self,
        *,
        inst_type: Category
        | Literal[
            "SPOT",
            "spot",
            "USDT-FUTURES",
            "usdt-futures",
            "COIN-FUTURES",
            "coin-futures",
            "USDC-FUTURES",
            "usdc-futures",
        ],
        symbol: str,
    ) -> Stream[TradesPush]:
        """Follow a pair's trades. It opens with no snapshot, and stock tokens are not covered.

        Args:
            inst_type: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.

        Channel `publicTrade`, public.
        https://www.bitget.com/api-doc/uta/websocket/public/New-Trades-Channel
        """
        return self._transport.watch(requests.watch_trades(inst_type=inst_type, symbol=symbol))

    def watch_candles(
        self,
        *,
        inst_type: Category
        | Literal[
            "SPOT",
            "spot",
            "USDT-FUTURES",
            "usdt-futures",
            "COIN-FUTURES",
            "coin-futures",
            "USDC-FUTURES",
            "usdc-futures",
        ],
        symbol: str,
        interval: Interval
        | Literal[
            "1m",
            "3m",
            "5m",
            "15m",
            "30m",
            "1H",
            "4H",
            "6H",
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
        ],
    ) -> Stream[CandlesPush]:
        """Follow a pair's current candle. It opens with no snapshot.

        Args:
            inst_type: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            interval: Length of a candle.

        Channel `kline`, public.
        https://www.bitget.com/api-doc/uta/websocket/public/Candlesticks-Channel
        """
        return self._transport.watch(requests.watch_candles(inst_type=inst_type, symbol=symbol, interval=interval))

    def watch_orders(self) -> Stream[OrdersPush]:
        """Follow orders of all markets as they are placed, filled and cancelled. It opens with no snapshot, and an open
        order is pushed as `new`, not as `live`.

        Channel `order`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Order-Channel
        """
        return self._transport.watch(requests.watch_orders())

    def watch_fills(self) -> Stream[FillsPush]:
        """Follow one's own trades in all markets.

        Channel `fill`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Fill-Channel
        """
        return self._transport.watch(requests.watch_fills())

    def watch_fast_fills(self) -> Stream[FastFillsPush]:
        """Follow one's own trades straight from the matching engine, sooner and with fewer members. Fills of strategy
        orders and of copy trading are left out.

        Channel `fast-fill`, private.
        https://www.bitget.com/docs/uta/websocket/private/Fast-Fill-Channel
        """
        return self._transport.watch(requests.watch_fast_fills())

    def watch_positions(self) -> Stream[PositionsPush]:
        """Follow futures positions. The first push has them all; a later one may hold only those that changed.

        Channel `position`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Positions-Channel
        """
        return self._transport.watch(requests.watch_positions())

    def watch_adl(self) -> Stream[AdlPush]:
        """Hear when one's position is auto-deleveraged.

        Channel `adl-notification`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/ADL-Notification-Channel
        """
        return self._transport.watch(requests.watch_adl())

    def watch_trigger_orders(self) -> Stream[TriggerOrdersPush]:
        """Follow strategy orders of all markets as they are placed, fired and cancelled. It opens with no snapshot.

        Channel `strategy-order`, private.
        https://www.bitget.com/docs/uta/websocket/private/Strategy-Order-Channel
        """
        return self._transport.watch(requests.watch_trigger_orders())

    async def place_order_via_socket(
        self,
        *,
        category: Category
        | Literal[
            "SPOT",
            "spot",
            "MARGIN",
            "margin",
            "USDT-FUTURES",
            "usdt-futures",
            "COIN-FUTURES",
            "coin-futures",
            "USDC-FUTURES",
            "usdc-futures",
        ],
        symbol: str,
        side: SideLike,
        order_type: OrderTypeLike,
        qty: DecimalLike,
        price: DecimalLike | None = None,
        time_in_force: TimeInForceLike | None = None,
        pos_side: PosSide | Literal["long", "short"] | None = None,
        reduce_only: YesNo | Literal["yes", "YES", "no", "NO"] | bool | None = None,
        margin_mode: MarginModeLike | None = None,
        client_oid: str | None = None,
        stp_mode: StpModeLike | None = None,
        take_profit: DecimalLike | None = None,
        tp_trigger_by: TriggerByLike | None = None,
        tp_order_type: OrderTypeLike | None = None,
        tp_limit_price: DecimalLike | None = None,
        stop_loss: DecimalLike | None = None,
        sl_trigger_by: TriggerByLike | None = None,
        sl_order_type: OrderTypeLike | None = None,
        sl_limit_price: DecimalLike | None = None,
        auto_borrow: YesNoLike | None = None,
        px_amend_type: YesNoLike | None = None,
        bbo_level: BboLevelLike | None = None,
        slippage_tolerance: DecimalLike | None = None,
        request_time: TimestampLike | None = None,
        receive_window: int | None = None,
        venue: Venue | Literal["internal_market", "lit_market"] | None = None,
        r_token_time_in_force: StockTimeInForceLike | None = None,
    ) -> OrderReceipt:
        """Place an order over the socket. The reply says only that Bitget took the request; `watch_orders` has the
        rest.

        Args:
            category: The market.
            symbol: Trading pair, such as BTCUSDT. Coin futures are named like BTCUSD_CM.
            side: Buy or sell.
            order_type: Limit or market.
            qty: Amount, in the base coin. For a spot or margin market buy, and for coin futures, it is in the quote
                coin.
            price: Limit price, in the quote coin. A market order has none.
            time_in_force: Time in force. The default is gtc; a market order is always ioc.
            pos_side: The futures position that it opens or closes. Required in hedge mode, where a long closes with
                a sell.
            reduce_only: Whether it may only shrink the position. For one-way mode.
            margin_mode: Isolated or cross margin, for futures. The default is cross.
            client_oid: Your own id for the order. Bitget asks for at most 32 characters; letters, digits and `_-:`
                are safe. A random one is made if you give none.
            stp_mode: Self-trade prevention. The default is none.
            take_profit: Price at which the take-profit fires, in the quote coin.
            tp_trigger_by: The price that the take-profit watches, for futures. The default is market.
            tp_order_type: Type of the order that the take-profit fires.
            tp_limit_price: Limit price of the order that the take-profit fires. A market order ignores it.
            stop_loss: Price at which the stop-loss fires, in the quote coin.
            sl_trigger_by: The price that the stop-loss watches, for futures. The default is market.
            sl_order_type: Type of the order that the stop-loss fires.
            sl_limit_price: Limit price of the order that the stop-loss fires. A market order ignores it.
            auto_borrow: Whether a spot order borrows what the balance lacks. It works only if the coin spent can be
                borrowed and the coin bought cannot. The default is no.
            px_amend_type: Whether a limit price outside the allowed band is moved into it. By default the order is
                refused.
            bbo_level: Prices a limit order at this level of the book.
            slippage_tolerance: Most that a market order may slip, as a fraction. The default is 0.02. The socket is
                documented to take only whole percents. At least 0.001. At most 0.05.
            request_time: When the receive window starts. Without it there is none. In Unix milliseconds.
            receive_window: Milliseconds from the request time in which the order must reach the matching engine. A
                later one is cancelled. At least 10. At most 60000.
            venue: Where an order in a stock token may trade.
            r_token_time_in_force: Time in force for a stock token.

        Checked before sending:
            price or bbo_level is required when order_type is limit.

        Socket call `place-order`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Place-Order-Channel
        """
        return await self._transport.call(
            requests.place_order_via_socket(
                category=category,
                symbol=symbol,
                side=side,
                order_type=order_type,
                qty=qty,
                price=price,
                time_in_force=time_in_force,
                pos_side=pos_side,
                reduce_only=reduce_only,
                margin_mode=margin_mode,
                client_oid=client_oid,
                stp_mode=stp_mode,
                take_profit=take_profit,
                tp_trigger_by=tp_trigger_by,
                tp_order_type=tp_order_type,
                tp_limit_price=tp_limit_price,
                stop_loss=stop_loss,
                sl_trigger_by=sl_trigger_by,
                sl_order_type=sl_order_type,
                sl_limit_price=sl_limit_price,
                auto_borrow=auto_borrow,
                px_amend_type=px_amend_type,
                bbo_level=bbo_level,
                slippage_tolerance=slippage_tolerance,
                request_time=request_time,
                receive_window=receive_window,
                venue=venue,
                r_token_time_in_force=r_token_time_in_force,
            )
        )

    async def place_orders_via_socket(
        self,
        *,
        category: Category
        | Literal[
            "SPOT",
            "spot",
            "MARGIN",
            "margin",
            "USDT-FUTURES",
            "usdt-futures",
            "COIN-FUTURES",
            "coin-futures",
            "USDC-FUTURES",
            "usdc-futures",
        ],
        orders: Sequence[NewSocketOrder],
    ) -> list[OrderReceipt]:
        """Place several orders in one market over the socket. Each succeeds or fails by itself.

        Args:
            category: The market.
            orders: The orders. At most 20.

        Socket call `batch-place`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Batch-Place-Order-Channel
        """
        return await self._transport.call(requests.place_orders_via_socket(category=category, orders=orders))

    async def modify_order_via_socket(
        self,
        *,
        category: Category
        | Literal[
            "SPOT",
            "spot",
            "MARGIN",
            "margin",
            "USDT-FUTURES",
            "usdt-futures",
            "COIN-FUTURES",
            "coin-futures",
            "USDC-FUTURES",
            "usdc-futures",
        ]
        | None = None,
        order_id: str | None = None,
        client_oid: str | None = None,
        symbol: str | None = None,
        qty: DecimalLike | None = None,
        price: DecimalLike | None = None,
        auto_cancel: YesNoLike | None = None,
        px_amend_type: YesNoLike | None = None,
        request_id: int | None = None,
    ) -> OrderReceipt:
        """Change an open order over the socket. The change can still fail after the reply, and nothing then says so.

        Args:
            category: The order's market. Give it: Bitget has announced that it is required.
            order_id: Bitget's id of the order. It wins over the client id.
            client_oid: Your own id for the order.
            symbol: The order's trading pair. Give it: Bitget has announced that it is required.
            qty: New amount, in the base coin. It cannot be less than what has filled.
            price: New limit price, in the quote coin.
            auto_cancel: Whether the order is cancelled if the change fails. The default is no.
            px_amend_type: Whether a limit price outside the allowed band is moved into it. By default the order is
                refused.
            request_id: Your own number for a change to an order. Pushes about that change carry it. At most
                999999999999999999.

        Checked before sending:
            order_id or client_oid is required.

        Socket call `modify-order`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Modify-Order-Channel
        """
        return await self._transport.call(
            requests.modify_order_via_socket(
                category=category,
                order_id=order_id,
                client_oid=client_oid,
                symbol=symbol,
                qty=qty,
                price=price,
                auto_cancel=auto_cancel,
                px_amend_type=px_amend_type,
                request_id=request_id,
            )
        )

    async def modify_orders_via_socket(
        self,
        *,
        orders: Sequence[SocketOrderChange],
        category: Category
        | Literal[
            "SPOT",
            "spot",
            "MARGIN",
            "margin",
            "USDT-FUTURES",
            "usdt-futures",
            "COIN-FUTURES",
            "coin-futures",
            "USDC-FUTURES",
            "usdc-futures",
        ]
        | None = None,
    ) -> list[OrderReceipt]:
        """Change several open orders of one market over the socket.

        Args:
            orders: One change for each order.
            category: The order's market. Give it: Bitget has announced that it is required.

        Socket call `batch-modify`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Batch-Modify-Order-Channel
        """
        return await self._transport.call(requests.modify_orders_via_socket(category=category, orders=orders))

    async def cancel_order_via_socket(
        self,
        *,
        category: Category
        | Literal[
            "SPOT",
            "spot",
            "MARGIN",
            "margin",
            "USDT-FUTURES",
            "usdt-futures",
            "COIN-FUTURES",
            "coin-futures",
            "USDC-FUTURES",
            "usdc-futures",
        ]
        | None = None,
        order_id: str | None = None,
        client_oid: str | None = None,
    ) -> OrderReceipt:
        """Cancel an open order over the socket.

        Args:
            category: The market.
            order_id: Bitget's id of the order. It wins over the client id.
            client_oid: Your own id for the order.

        Checked before sending:
            order_id or client_oid is required.

        Socket call `cancel-order`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Cancel-Order-Channel
        """
        return await self._transport.call(
            requests.cancel_order_via_socket(category=category, order_id=order_id, client_oid=client_oid)
        )

    async def cancel_orders_via_socket(self, *, orders: Sequence[SocketOrderId]) -> list[OrderReceipt]:
        """Cancel several orders over the socket. Name all by the same kind of id, or Bitget ignores the client ids.

        Args:
            orders: The orders.

        Socket call `batch-cancel`, private.
        https://www.bitget.com/api-doc/uta/websocket/private/Batch-Cancel-Order-Channel
        """
        return await self._transport.call(requests.cancel_orders_via_socket(orders=orders))
