"""The account of a client's key."""

import contextlib
from collections.abc import AsyncGenerator, AsyncIterator, Awaitable, Callable
from typing import Any, TypeVar

from bitget_client._core.account_kind import AccountKind
from bitget_client._core.naming import names_its_errors
from bitget_client._core.paged import Paged
from bitget_client._core.shared_reads import together
from bitget_client._credentials import Credentials
from bitget_client._instruments.cache import InstrumentCache, checked_market
from bitget_client._instruments.steps import positive
from bitget_client.account._holdings import TrackedFill, TrackedPosition
from bitget_client.account._ledger import read_ledger
from bitget_client.account._leverage import set_leverage
from bitget_client.account._markets.interface import FuturesMarket, Market
from bitget_client.account._period import checked_times, earliest_kept, period_until, too_old
from bitget_client.account._rows import Balance, FeeRates, LedgerEntry, Leverage
from bitget_client.account._wallets.interface import FUTURES, Wallets, joined
from bitget_protocol import wire
from bitget_protocol.enums import MarginMode, MarginModeLike, PosMode
from bitget_protocol.errors import InvalidParameter, InvalidRequest, Naming, PermissionDenied, WrongAccountMode
from bitget_protocol.namespaces import Namespaces
from bitget_protocol.wire import DecimalLike, TimestampLike

T = TypeVar("T")

ClientFor = Callable[[Credentials], contextlib.AbstractAsyncContextManager[Namespaces]]


@names_its_errors("account")
class Account:
    """The same calls, rows, units and signs on a Classic and a unified account. Get it as `client.account`.

    A `market` is `SPOT`, or a family of futures: `USDT-FUTURES`, `USDC-FUTURES` or `COIN-FUTURES`. A `symbol` may be
    the old name of a renamed one. On a unified account, BTCUSD stands for BTCUSD_CM if only that one is listed.

    If Bitget refuses a call as being for the other kind of account, as after an upgrade, the kind is found out again
    and the call is repeated.
    """

    def __init__(self, api: Namespaces, instruments: InstrumentCache, client_for: ClientFor) -> None:
        self._api, self._instruments, self._client_for = api, instruments, client_for

    def __repr__(self) -> str:
        return f"<Account {self._instruments.kind.known or 'of unknown kind'}>"

    async def get_kind(self) -> AccountKind:
        """Return `classic` or `unified`. Bitget is asked once, and again after it has refused the wrong kind."""
        return await self._instruments.kind.get()

    async def get_balances(self, *, market: str | None = None) -> list[Balance]:
        """Return the coins in the wallets that trade spot and futures. A coin of which there is none is left out.

        `total` is net of what a unified account has borrowed. There the key must also be allowed to read positions,
        since isolated margin is a part of `total`. Bitget's own `balance` leaves out what spot orders hold, as a user's
        reply shows. Whether it leaves out isolated margin is not known, so that is told from the equity and the
        available amount.

        Args:
            market: Only the wallet that pays for this market. A unified account has one wallet for all.
        """
        name = _optional_market(market)

        async def read() -> list[Balance]:
            return await _wallets(await self.get_kind(), self._api).read_balances(name)

        return [each for each in await self._on_present_kind(read) if each.total or each.available]

    async def get_positions(self, *, market: str | None = None) -> list[TrackedPosition]:
        """Return the open positions. Their open orders are read too, to work out `guarded_size`.

        The key must therefore be allowed to read orders.

        Args:
            market: Only this family of futures. The default is all three.
        """
        names = FUTURES if market is None else [_futures_market(market)]

        async def read(name: str) -> list[TrackedPosition]:
            from bitget_client.account._orders.adapters import futures_orders

            futures = await self._futures(name)
            if not (positions := [position for position in await futures.read_positions() if position.size]):
                return []
            first = positions[0]
            mode = first.position_mode or await futures.read_position_mode(first.symbol, first.margin_coin)
            futures.position_mode = PosMode(mode) if mode else None
            return await futures_orders(futures).with_guarded_sizes(positions)

        return await self._on_present_kind(lambda: joined(map(read, names)))

    async def get_leverage(self, *, symbol: str, market: str, margin_coin: str | None = None) -> Leverage:
        """Return the leverage and the margin mode that are set for a contract.

        Args:
            symbol: The contract.
            market: Its family of futures.
            margin_coin: Needed only for a Classic contract that takes several margin coins.
        """
        symbol, coin = _name("symbol", symbol), margin_coin and _name("margin_coin", margin_coin)

        async def read() -> Leverage:
            futures = await self._futures(market)
            return await futures.read_leverage((await futures.listing.get_fresh(symbol)).symbol, coin)

        return await self._on_present_kind(read)

    async def set_leverage(
        self,
        *,
        symbol: str,
        market: str,
        leverage: DecimalLike,
        margin_mode: MarginModeLike | None = None,
        margin_coin: str | None = None,
    ) -> Leverage:
        """Set a contract's leverage for longs and shorts, and return it once Bitget shows it.

        Raises `LeverageNotSet` if Bitget accepts the change and does not make it.

        It waits three seconds for the change to show. A leverage outside the contract's range raises `InvalidRequest`
        before anything is changed. A Classic account takes two requests to change both the mode and the leverage, and
        if the second fails, a note on the error says that the mode has changed. For a different leverage on each side,
        use `futures.set_leverage` or `uta.set_leverage`.

        Args:
            symbol: The contract.
            market: Its family of futures.
            leverage: The leverage, as a multiple.
            margin_mode: `crossed` or `isolated`. The default is the contract's present mode. Bitget refuses to change
                it while the contract has a position or an open order.
            margin_coin: Needed only for a Classic contract that takes several margin coins.
        """
        symbol, coin = _name("symbol", symbol), margin_coin and _name("margin_coin", margin_coin)
        multiple = positive("leverage", leverage)
        mode = None if margin_mode is None else MarginMode(wire.choice("margin_mode", margin_mode, MarginMode))

        async def write() -> Leverage:
            futures = await self._futures(market)
            return await set_leverage(futures, await futures.listing.get_fresh(symbol), multiple, mode, coin)

        return await self._on_present_kind(write)

    async def get_fee_rates(self, *, symbol: str, market: str) -> FeeRates:
        """Return your own maker and taker fees for a contract or a spot pair, before any discount for paying in BGB."""
        symbol = _name("symbol", symbol)

        async def read() -> FeeRates:
            adapter = await self._market(market)
            return await adapter.read_fee_rates((await adapter.listing.get(symbol)).symbol)

        return await self._on_present_kind(read)

    def iter_fills(
        self,
        *,
        market: str,
        symbol: str | None = None,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
    ) -> AsyncIterator[TrackedFill]:
        """Yield your fills in a market, the newest first.

        Bitget keeps them for 90 days. An earlier start raises `IncompleteHistory` before anything is yielded.

        The default start is an hour later than that, to allow for the reading. The fills' orders are read too, which
        usually takes one more request for each page, or a few if they rested for long. `fee_coin` is the margin coin,
        BGB, or on spot the coin that the trade brought in. A unified coin future's `size` is in USD, whichever unit
        Bitget's row turns out to have.

        Args:
            market: Spot or a family of futures.
            symbol: Only this contract or pair.
            start_time: The start of the period. The default is as far back as Bitget keeps fills.
            end_time: The first moment after the period. The default is now, by Bitget's clock.
        """
        name = None if symbol is None else _name("symbol", symbol)
        return Paged(self._fills(checked_market(market), name, *checked_times(start_time, end_time)))

    def iter_ledger(
        self,
        *,
        start_time: TimestampLike | None = None,
        end_time: TimestampLike | None = None,
        market: str | None = None,
        tax_credentials: Credentials | None = None,
    ) -> AsyncIterator[LedgerEntry]:
        """Yield every change to the balances of `get_balances`, the newest first.

        For each wallet and coin, the amounts add up to the change of its `total`. Bitget keeps bills for 90 days, and
        its tax records are read for the time before. The whole period is read before the first entry is yielded, and
        `IncompleteHistory` is raised if a part of it cannot be had.

        That is so if the period starts before the tax records do, if the key may not read them, or if a unified
        account's tax records move isolated margin, since they lack the position's side of such a move. For a Classic
        account Bitget states no limit, and users report at least 540 days. A client whose own key is a tax key needs no
        `tax_credentials`.

        Args:
            start_time: The start of the period. The default is as far back as Bitget keeps bills.
            end_time: The first moment after the period. The default is now, by Bitget's clock.
            market: Only what is booked under this market. On a unified account, that leaves out transfers.
            tax_credentials: The same account's tax API key, which a unified account needs for its tax records.
        """
        if not isinstance(tax_credentials, Credentials | None):
            raise InvalidRequest(f"tax_credentials must be Credentials, not {type(tax_credentials).__name__}")
        return Paged(self._ledger(_optional_market(market), *checked_times(start_time, end_time), tax_credentials))

    async def _fills(
        self, market: str, symbol: str | None, start: int | None, end: int | None
    ) -> AsyncGenerator[list[TrackedFill], None]:
        async def begin() -> tuple[list[TrackedFill], AsyncIterator[list[TrackedFill]]]:
            reads: list[Any] = [self._market(market), self._now()]
            adapter, now = await together(*reads)
            pages = _fills_of(adapter, symbol, start, end, now)
            return await anext(pages, []), pages

        with Naming("account.iter_fills"):
            first, others = await self._on_present_kind(begin)
            yield first
            async for page in others:
                yield page

    async def _ledger(
        self, market: str | None, start: int | None, end: int | None, tax_credentials: Credentials | None
    ) -> AsyncGenerator[list[LedgerEntry], None]:
        async def read() -> list[LedgerEntry]:
            reads: list[Any] = [self._kind_of_ledger(), self._now()]
            kind, now = await together(*reads)
            wallets = _wallets(kind, self._api)
            if tax_credentials is None:
                return await read_ledger(wallets, wallets, market, start, end, now)
            async with self._client_for(tax_credentials) as tax_api:
                return await read_ledger(wallets, _wallets(kind, tax_api), market, start, end, now)

        with Naming("account.iter_ledger"):
            entries = await self._on_present_kind(read)
        yield entries

    async def _kind_of_ledger(self) -> AccountKind:
        try:
            return await self.get_kind()
        except PermissionDenied:  # a tax key may read nothing but its records, and only a unified account needs one
            return "unified"

    async def _on_present_kind(self, work: Callable[[], Awaitable[T]]) -> T:
        """If the account has changed its kind since that was detected, nothing was done, so the work starts again."""
        kind = self._instruments.kind.known
        try:
            return await work()
        except WrongAccountMode:
            if kind is None or await self.get_kind() == kind:
                raise
        return await work()

    async def _now(self) -> int:
        return (await self._api.common.get_server_time()).server_time

    async def _market(self, name: str) -> Market:
        """A new adapter for the present kind of account."""
        if checked_market(name) != "SPOT":
            return await self._futures(name)
        listing = self._instruments.listing(await self.get_kind(), "SPOT")
        if listing.account == "unified":
            from bitget_client.account._markets.unified import UnifiedMarket

            return UnifiedMarket(self._api, listing)
        from bitget_client.account._markets.classic_spot import ClassicSpot

        return ClassicSpot(self._api, listing)

    async def _futures(self, name: str) -> FuturesMarket:
        name = _futures_market(name)
        listing = self._instruments.listing(await self.get_kind(), name)
        if listing.account == "unified":
            from bitget_client.account._markets.unified import UnifiedFutures

            return UnifiedFutures(self._api, listing)
        from bitget_client.account._markets.classic_futures import ClassicFutures

        return ClassicFutures(self._api, listing)


async def _fills_of(
    market: Market, symbol: str | None, start: int | None, end: int | None, now: int
) -> AsyncIterator[list[TrackedFill]]:
    earliest = earliest_kept(now, market.fill_list)
    period = period_until(now, start, end, earliest)
    if period.start < earliest:
        raise too_old("Bitget keeps no fills for the start of this period, though the ledger may", earliest)
    unlisted: InvalidRequest | None = None
    try:
        symbol = symbol and (await market.listing.get_fresh(symbol)).symbol
    except InvalidRequest as error:  # a delisted symbol may have fills, and a misspelt one has none
        unlisted = error
    try:
        if period.start < period.end:
            async for page in market.iter_fills(period, symbol, earliest).pages:
                unlisted = None
                yield page
    except InvalidParameter:
        if not unlisted:
            raise
    if unlisted:
        raise unlisted


def _wallets(kind: AccountKind, api: Namespaces) -> Wallets:
    if kind == "unified":
        from bitget_client.account._wallets.unified import UnifiedWallets

        return UnifiedWallets(api)
    from bitget_client.account._wallets.classic import ClassicWallets

    return ClassicWallets(api)


def _name(what: str, value: str) -> str:
    return wire.text(what, value).upper()


def _optional_market(market: str | None) -> str | None:
    return None if market is None else checked_market(market)


def _futures_market(market: str) -> str:
    if (name := checked_market(market)) == "SPOT":
        raise InvalidRequest("market must be a family of futures, such as USDT-FUTURES, not SPOT")
    return name
