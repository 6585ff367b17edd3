"""Spot, or one family of futures, on a unified account."""

from collections.abc import AsyncIterator
from decimal import Decimal
from typing import Any

from msgspec.structs import replace

from bitget_client._instruments.cache import UNIFIED_COIN_SUFFIX, Listing
from bitget_client.account._holdings import TrackedFill, TrackedPosition
from bitget_client.account._markets.interface import FuturesMarket, Market
from bitget_client.account._order import ZERO, PosSide, TriggerBy
from bitget_client.account._rows import Leverage
from bitget_client.account._sizes import filled_dollars
from bitget_client.account._terms import (
    POS_SIDES,
    SIDES,
    fees_by_coin,
    forced_by,
    new_fill,
    new_positions,
    position_traded,
)
from bitget_protocol import uta
from bitget_protocol.enums import MarginMode, PosMode
from bitget_protocol.errors import MalformedRequest
from bitget_protocol.namespaces import Namespaces
from bitget_protocol.transport import Stream


class UnifiedMarket(Market):
    """All of spot, and the part of futures that is the same."""

    kind = "unified"
    fill_list = "uta.get_fills"

    def __init__(self, api: Namespaces, listing: Listing) -> None:
        super().__init__(api, listing)
        self.category = uta.Category(self.name)

    async def read_user_id(self) -> str | None:
        return (await self.api.uta.get_settings()).uid

    def watch_fills(self) -> Stream[Any]:
        return self.api.uta.watch_fills()

    def pushed_fill(self, row: uta.FillUpdate) -> TrackedFill | None:
        if row.category != self.category:
            return None
        return _fill_from(row, row.exec_qty, created_at=row.exec_time or None)

    def price_in(self, ticker: uta.Ticker | uta.TickerUpdate, trigger_by: TriggerBy) -> Decimal | None:
        return ticker.mark_price if trigger_by == "mark" else ticker.last_price

    async def _read_tickers(self, symbol: str | None) -> list[uta.Ticker]:
        return await self.api.uta.get_tickers(category=self.category, symbol=symbol)

    async def _read_fee_row(self, symbol: str) -> Any:
        return await self.api.uta.get_fee_rate(category=self.category, symbol=symbol)

    def _order_rows(self, **filters: Any) -> AsyncIterator[uta.Order]:
        return self.api.uta.iter_order_history(category=self.category, **filters)

    async def _read_order(self, symbol: str, order_id: str) -> uta.Order:
        return await self.api.uta.get_order(order_id=order_id)

    def _completed(self, fill: TrackedFill, order: uta.Order) -> TrackedFill:
        return replace(fill, client_oid=order.client_oid)

    async def _orders_of(self, fills: list[TrackedFill], known: dict[str, Any], kept_since: int) -> dict[str, Any]:
        is_spot = self.category == uta.Category.SPOT  # its fills say all else themselves
        lacking = [fill for fill in fills if not (is_spot and fill.client_oid)]
        return await super()._orders_of(lacking, known, kept_since)

    def _fill_rows(self, **filters: Any) -> AsyncIterator[uta.Fill]:
        filters.pop("symbol", None)  # Bitget has no such filter
        return self.api.uta.iter_fills(category=self.category, **filters)

    def _listed_fill(self, row: uta.Fill) -> TrackedFill:
        return _fill_from(row, row.exec_qty, created_at=row.created_time or None)


class UnifiedFutures(UnifiedMarket, FuturesMarket):
    pushes_all_positions = False

    def __init__(self, api: Namespaces, listing: Listing) -> None:
        super().__init__(api, listing)
        self.size_in = "quote" if self.category == uta.Category.COIN_FUTURES else "base"

    def watch_positions(self) -> Stream[Any]:
        return self.api.uta.watch_positions()

    def pushed_positions(self, row: uta.PositionUpdate) -> list[TrackedPosition]:
        return self._positions_from(row, row.size, row.liq_price) if self._is_here(row) else []

    def pushed_fill(self, row: uta.FillUpdate) -> TrackedFill | None:
        return self._futures_fill(row, row.hold_side, row.exec_time) if row.category == self.category else None

    async def read_positions(self) -> list[TrackedPosition]:
        listed = await self.api.uta.get_positions(category=self.category)
        return [each for row in listed.list for each in self._positions_from(row, row.total, row.liquidation_price)]

    async def read_position_mode(self, symbol: str | None = None, margin_coin: str | None = None) -> PosMode | None:
        return (await self.api.uta.get_settings()).hold_mode

    async def read_leverage(self, symbol: str, margin_coin: str | None) -> Leverage:
        listed = (await self.api.uta.get_settings()).symbol_config_list
        rows = [row for row in listed if row.symbol.upper() == symbol and row.category in (None, self.category)]
        modes, leverages = {row.margin_mode for row in rows}, {row.leverage for row in rows}
        return Leverage(
            symbol=symbol,
            margin_mode=modes.pop() if len(modes) == 1 else None,
            leverage=leverages.pop() if len(leverages) == 1 else None,
            raw=rows,
        )

    def shows_leverage(self, shown: Leverage, leverage: Decimal, margin_mode: MarginMode) -> bool:
        # The docs do not say whether each margin mode has a row of its own.
        return {row.leverage for row in shown.raw if row.margin_mode == margin_mode} == {leverage}

    async def write_leverage(self, before: Leverage, leverage: Decimal, margin_mode: MarginMode) -> None:
        terms: dict[str, Any] = {"symbol": before.symbol, "leverage": leverage, "margin_mode": margin_mode}
        try:
            await self.api.uta.set_leverage(category=self.category, **terms)
        except MalformedRequest:
            if margin_mode != MarginMode.ISOLATED:
                raise
            # The docs both offer `leverage` for the two sides, and require a side with isolated margin.
            await self.api.uta.set_leverage(category=self.category, pos_side="long", **terms)
            await self.api.uta.set_leverage(category=self.category, pos_side="short", **terms)

    def filled_size(
        self, symbol: str, quantity: Decimal | None, value: Decimal | None, price: Decimal | None
    ) -> Decimal | None:
        if self.size_in == "base" or not quantity:
            return quantity
        contract = self.listing.cached(symbol.upper())
        return filled_dollars(quantity, value, price, contract.size_step if contract else None)

    def _listed_fill(self, row: uta.Fill) -> TrackedFill:
        return self._futures_fill(row, row.pos_side, row.created_time)

    def _completed(self, fill: TrackedFill, order: uta.Order) -> TrackedFill:
        is_one_way = order.hold_mode == PosMode.ONE_WAY_MODE
        return replace(
            fill,
            client_oid=fill.client_oid or order.client_oid,
            pos_side="net" if is_one_way else POS_SIDES.get(order.pos_side) or fill.pos_side,
            forced_by=fill.forced_by or forced_by(order.trade_side, order.delegate_type, order.exec_type),
        )

    def _futures_fill(self, row: uta.Fill | uta.FillUpdate, position: str | None, time: int | None) -> TrackedFill:
        return _fill_from(
            row,
            self.filled_size(row.symbol, row.exec_qty, row.exec_value, row.exec_price),
            size_in=self.size_in,
            pos_side=self._pos_side(row, position),
            realized_profit=row.exec_pnl or ZERO,
            forced_by=forced_by(row.trade_side),
            created_at=time or None,
        )

    def _pos_side(self, row: uta.Fill | uta.FillUpdate, stated: str | None) -> PosSide | None:
        traded = position_traded(SIDES.get(row.side), row.trade_side)
        if self.position_mode == PosMode.ONE_WAY_MODE or traded == "net":
            return "net"
        return POS_SIDES.get(stated) or traded

    def _is_here(self, row: uta.PositionUpdate) -> bool:
        """A push names no market. For a contract that was just listed or renamed, its margin coin tells."""
        symbol, coin = row.symbol.upper(), (row.margin_coin or "").upper()
        if symbol in self.listing.instruments:
            return True
        if symbol.endswith(UNIFIED_COIN_SUFFIX):
            return self.category == uta.Category.COIN_FUTURES
        return self.name == f"{coin}-FUTURES"

    def _positions_from(
        self, row: uta.Position | uta.PositionUpdate, size: Decimal | None, liquidation_price: Decimal | None
    ) -> list[TrackedPosition]:
        return new_positions(
            row,
            row.symbol,
            row.pos_side,
            size,
            liquidation_price,
            size_in=self.size_in,
            entry_price=row.avg_price or None,
            unrealized_profit=row.unrealised_pnl,
            position_mode=row.hold_mode,
            created_at=row.created_time or None,
            updated_at=row.updated_time or None,
        )


def _fill_from(row: uta.Fill | uta.FillUpdate, size: Decimal | None, **terms: Any) -> TrackedFill:
    return new_fill(
        row,
        row.exec_price,
        size,
        fees_by_coin(((each.fee_coin, each.fee) for each in row.fee_detail), paid_is_negative=False),
        trade_id=row.exec_id,
        client_oid=row.client_oid,
        side=SIDES.get(row.side),
        **terms,
    )
