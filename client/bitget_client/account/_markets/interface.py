"""What every kind of account offers in one market."""

import asyncio
import contextlib
from abc import ABC, abstractmethod
from collections.abc import AsyncGenerator, AsyncIterator, Sequence
from decimal import Decimal
from typing import Any, ClassVar, Protocol, TypeVar

from bitget_client._core.account_kind import AccountKind
from bitget_client._core.paged import Paged
from bitget_client._core.shared_reads import FreshReads, together
from bitget_client._core.waiting import cancel_and_wait
from bitget_client._instruments.cache import Listing
from bitget_client.account._holdings import TrackedFill, TrackedPosition
from bitget_client.account._listed import Listed, read_listed
from bitget_client.account._order import SizeIn, TriggerBy
from bitget_client.account._period import HOUR, Period
from bitget_client.account._rows import FeeRates, Leverage
from bitget_protocol.enums import MarginMode, PosMode, ProductType
from bitget_protocol.errors import DecodeError, InvalidParameter, NotFound, RowsLost
from bitget_protocol.internal_paging import pages
from bitget_protocol.namespaces import Namespaces
from bitget_protocol.transport import Stream

_FEW_ORDERS = 3
_FEW_PRICES = 10  # the tickers of a whole market are hundreds of kilobytes
_USUAL_ORDER_AGE = HOUR // 2  # short of the margin that a period keeps from the oldest row


class _OfSymbol(Protocol):
    @property
    def symbol(self) -> str: ...


Row = TypeVar("Row", bound=_OfSymbol)


class Market(ABC):
    """Spot, or one family of futures, on one kind of account. `listing` has its instruments, in the client's cache."""

    kind: ClassVar[AccountKind]
    fill_list: ClassVar[str]
    """The name of the endpoint that lists its fills."""

    def __init__(self, api: Namespaces, listing: Listing) -> None:
        self.api, self.listing, self.name = api, listing, listing.market
        self.size_in: SizeIn = "base"
        self.position_mode: PosMode | None = None
        """Its user keeps it current in futures. A unified account's fills do not state it, and are read by it."""
        self._ticker_reads = FreshReads()

    async def read_fills(self, *, since: int | None = None, order_id: str | None = None) -> Listed[TrackedFill]:
        """Gets past a row that cannot be read, and reports it."""
        return await read_listed(self._fill_rows(start_time=since, order_id=order_id), self._listed_fill, since=since)

    def iter_fills(self, period: Period, symbol: str | None, kept_since: int | None = None) -> Paged[TrackedFill]:
        """With what only their orders know. A row that cannot be read raises.

        `kept_since` is how far back the history of orders may be asked for.
        """
        return Paged(self._fill_pages(period, symbol, kept_since or period.start))

    async def _fill_pages(
        self, period: Period, symbol: str | None, kept_since: int
    ) -> AsyncGenerator[list[TrackedFill], None]:
        orders: dict[str, Any] = {}
        walk = pages(self._fill_rows(symbol=symbol, **period.query))
        page = await anext(walk, None)
        while page is not None:
            for unreadable in page.unreadable:
                raise unreadable.error
            fills = [self._listed_fill(row) for row in page.rows if symbol in (None, row.symbol.upper())]
            fills = [fill for fill in fills if not fill.created_at or period.has(fill.created_at)]
            # The next page is read beside this one's orders. If it fails, this one's fills still come first.
            following = asyncio.ensure_future(anext(walk, None))
            following.add_done_callback(lambda done: done.cancelled() or done.exception())
            try:
                if fills:
                    orders = await self._orders_of(fills, orders, kept_since)
                    yield [self._completed(f, orders[f.order_id]) if f.order_id in orders else f for f in fills]
                page = await following
            finally:
                await cancel_and_wait([following])

    async def _orders_of(self, fills: list[TrackedFill], known: dict[str, Any], kept_since: int) -> dict[str, Any]:
        """The history is read for as long as that is likely to take fewer requests than asking for each order."""
        symbols = {fill.order_id: fill.symbol for fill in fills if fill.order_id}
        found = {order_id: known[order_id] for order_id in symbols.keys() & known.keys()}
        names, requests = set(symbols.values()), 0
        only_symbol = names.pop() if len(names) == 1 and names <= self.listing.instruments.keys() else None

        def lacks_many() -> bool:
            return len(symbols) - len(found) > max(requests, 1) * _FEW_ORDERS

        for span in _when_placed(fills, kept_since):
            if not lacks_many():
                break
            # The span's start may have expired while the fills were read. What it lacks is asked for below.
            with contextlib.suppress(RowsLost, InvalidParameter):
                async for page in pages(self._order_rows(symbol=only_symbol, **span.query), most=len(symbols)):
                    found |= {row.order_id: row for row in page.rows if row.order_id in symbols}
                    requests += 1
                    if not lacks_many():
                        break

        async def ask_for(order_id: str) -> None:
            with contextlib.suppress(NotFound):
                found[order_id] = await self._read_order(symbols[order_id], order_id)

        await together(*map(ask_for, symbols.keys() - found.keys()))
        return found

    async def read_fee_rates(self, symbol: str) -> FeeRates:
        row = await self._read_fee_row(symbol)
        if row.maker_fee_rate is None or row.taker_fee_rate is None:
            raise DecodeError(f"Bitget gave no fee rates for {symbol}")
        return FeeRates(maker=row.maker_fee_rate, taker=row.taker_fee_rate, raw=row)

    @abstractmethod
    def watch_fills(self) -> Stream[Any]: ...

    @abstractmethod
    def pushed_fill(self, row: Any) -> TrackedFill | None:
        """None for a row of another market."""

    async def read_price(self, symbol: str, trigger_by: TriggerBy) -> Decimal | None:
        ticker = await self.read_ticker(symbol)
        return None if ticker is None else self.price_in(ticker, trigger_by)

    async def read_ticker(self, symbol: str) -> Any:
        """Calls that are made together share a request for each symbol, or one for the market if there are many."""
        reads = self._ticker_reads
        if ticker := (await reads.once(None, symbol, self._read_tickers_if_many)).get(symbol):
            return ticker
        return self._row_of(symbol, await reads.once(symbol, None, lambda _: self._read_tickers(symbol)))

    async def _read_tickers_if_many(self, symbols: list[str]) -> dict[str, Any]:
        if len(set(symbols)) > _FEW_PRICES:
            with contextlib.suppress(DecodeError):  # another contract's row must not keep these from their prices
                return {row.symbol.upper(): row for row in await self._read_tickers(None)}
        return {}

    @abstractmethod
    async def _read_tickers(self, symbol: str | None) -> Sequence[_OfSymbol]: ...

    @abstractmethod
    def price_in(self, ticker: Any, trigger_by: TriggerBy) -> Decimal | None:
        """From a ticker that was read or pushed."""

    def filled_size(
        self, symbol: str, quantity: Decimal | None, value: Decimal | None, price: Decimal | None
    ) -> Decimal | None:
        """What a fill's or an order's row says has filled, in the unit of the market's orders and positions."""
        return quantity

    def _row_of(self, symbol: str, rows: Sequence[Row]) -> Row | None:
        """The only answer to an old name has the new one."""
        name = self.listing.current_name(symbol)
        return next((row for row in rows if len(rows) == 1 or row.symbol.upper() == name), None)

    @abstractmethod
    async def _read_fee_row(self, symbol: str) -> Any: ...

    @abstractmethod
    async def read_user_id(self) -> str | None: ...

    @abstractmethod
    def _fill_rows(self, **filters: Any) -> AsyncIterator[Any]: ...

    @abstractmethod
    def _listed_fill(self, row: Any) -> TrackedFill: ...

    @abstractmethod
    def _order_rows(self, **filters: Any) -> AsyncIterator[Any]: ...

    @abstractmethod
    async def _read_order(self, symbol: str, order_id: str) -> Any: ...

    @abstractmethod
    def _completed(self, fill: TrackedFill, order: Any) -> TrackedFill: ...


class FuturesMarket(Market):
    pushes_all_positions: ClassVar[bool]
    """Whether a position that is missing from a push is closed."""

    def __init__(self, api: Namespaces, listing: Listing) -> None:
        super().__init__(api, listing)
        self.product_type = ProductType(self.name)

    @abstractmethod
    def watch_positions(self) -> Stream[Any]: ...

    @abstractmethod
    def pushed_positions(self, row: Any) -> list[TrackedPosition]:
        """Empty for a row of another market. A position that was closed has size 0."""

    @abstractmethod
    async def read_positions(self) -> list[TrackedPosition]:
        """Without their `guarded_size`, which the open orders decide."""

    @abstractmethod
    async def read_position_mode(self, symbol: str | None = None, margin_coin: str | None = None) -> PosMode | None:
        """A Classic account is asked by contract. Naming one saves reading the list of contracts."""

    @abstractmethod
    async def read_leverage(self, symbol: str, margin_coin: str | None) -> Leverage: ...

    @abstractmethod
    async def write_leverage(self, before: Leverage, leverage: Decimal, margin_mode: MarginMode) -> None:
        """For the long and the short alike. `before` is a fresh reading."""

    def shows_leverage(self, shown: Leverage, leverage: Decimal, margin_mode: MarginMode) -> bool:
        return (shown.leverage, shown.margin_mode) == (leverage, margin_mode)


def _when_placed(fills: list[TrackedFill], kept_since: int) -> list[Period]:
    """Where to look for their orders: about the time of the fills, and then before it, for orders that rested."""
    if not (times := [fill.created_at for fill in fills if fill.created_at]):
        return []
    near = Period(min(times) - _USUAL_ORDER_AGE, max(times) + 1)
    return [near, Period(kept_since, near.start)] if kept_since < near.start else [near]
