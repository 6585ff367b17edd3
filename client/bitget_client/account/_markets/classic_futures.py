"""One family of futures on a Classic account."""

from collections.abc import AsyncIterator
from decimal import Decimal
from typing import Any

from msgspec.structs import replace

from bitget_client.account._holdings import TrackedFill, TrackedPosition
from bitget_client.account._markets.interface import FuturesMarket
from bitget_client.account._order import ZERO, PosSide, TriggerBy
from bitget_client.account._rows import Leverage
from bitget_client.account._terms import (
    POS_SIDES,
    SIDES,
    fees_by_coin,
    forced_by,
    new_fill,
    new_positions,
    position_traded,
    sides_named_by,
    trade_direction,
)
from bitget_protocol import futures
from bitget_protocol.enums import MarginMode, PosMode, TradeSide
from bitget_protocol.errors import BitgetError, InvalidRequest
from bitget_protocol.transport import Stream


class ClassicFutures(FuturesMarket):
    kind = "classic"
    fill_list = "futures.get_fills"
    pushes_all_positions = True

    def watch_positions(self) -> Stream[Any]:
        return self.api.futures.watch_positions(inst_type=self.product_type)

    def watch_fills(self) -> Stream[Any]:
        return self.api.futures.watch_fills(inst_type=self.product_type)

    def pushed_positions(self, row: futures.PositionUpdate) -> list[TrackedPosition]:
        return _positions_from(row)

    def pushed_fill(self, row: futures.FillUpdate) -> TrackedFill:
        return _fill_from(row)

    async def read_positions(self) -> list[TrackedPosition]:
        listed = await self.api.futures.get_positions(product_type=self.product_type)
        return [position for row in listed for position in _positions_from(row)]

    async def read_position_mode(self, symbol: str | None = None, margin_coin: str | None = None) -> PosMode | None:
        # The mode holds for the whole family of futures, but can only be asked for by contract.
        if not (symbol and margin_coin):
            await self.listing.load()
            contracts = [await self.listing.get(symbol)] if symbol else self.listing.instruments.values()
            contract = next((each for each in contracts if each.margin_coins), None)
            if contract is None:
                return None
            symbol, margin_coin = contract.symbol, contract.margin_coins[0]
        return (await self._read_account(symbol, margin_coin)).pos_mode

    async def read_user_id(self) -> str | None:
        return (await self.api.spot.get_account_info()).user_id

    def price_in(self, ticker: futures.Ticker | futures.TickerUpdate, trigger_by: TriggerBy) -> Decimal | None:
        return ticker.mark_price if trigger_by == "mark" else ticker.last_pr

    async def _read_tickers(self, symbol: str | None) -> list[futures.Ticker]:
        if symbol:
            return [await self.api.futures.get_ticker(symbol=symbol, product_type=self.product_type)]
        return await self.api.futures.get_tickers(product_type=self.product_type)

    async def read_leverage(self, symbol: str, margin_coin: str | None) -> Leverage:
        row = await self._read_account(symbol, margin_coin or await self.only_margin_coin(symbol))
        leverage = row.crossed_margin_leverage
        if row.margin_mode == MarginMode.ISOLATED:
            leverage = row.isolated_long_lever if row.isolated_long_lever == row.isolated_short_lever else None
        return Leverage(symbol=symbol, margin_mode=row.margin_mode, leverage=leverage, raw=row)

    async def write_leverage(self, before: Leverage, leverage: Decimal, margin_mode: MarginMode) -> None:
        api, row = self.api.futures, before.raw
        terms = {"symbol": before.symbol, "product_type": self.product_type, "margin_coin": row.margin_coin.upper()}
        # Bitget sets the leverage of the present margin mode, so that comes first.
        if changes_mode := before.margin_mode != margin_mode:
            await api.set_margin_mode(**terms, margin_mode=margin_mode)
        # `hold_side` is never sent: in cross margin Bitget then succeeds and changes nothing.
        has_sides = margin_mode == MarginMode.ISOLATED and row.pos_mode == PosMode.HEDGE_MODE
        terms |= dict.fromkeys(("long_leverage", "short_leverage") if has_sides else ("leverage",), leverage)
        try:
            await api.set_leverage(**terms)
        except BitgetError as error:
            if changes_mode:
                error.add_note(f"The margin mode of {before.symbol} had already been changed to {margin_mode}.")
            raise

    async def only_margin_coin(self, symbol: str) -> str:
        coins = (self.listing.cached(symbol) or await self.listing.get(symbol)).margin_coins
        if len(coins) != 1:
            raise InvalidRequest(f"margin_coin is required: {symbol} takes {', '.join(coins) or 'no known coin'}")
        return coins[0]

    async def _read_fee_row(self, symbol: str) -> Any:
        return await self.api.common.get_fee_rate(symbol=symbol, business_type="mix")

    def _order_rows(self, **filters: Any) -> AsyncIterator[futures.Order]:
        return self.api.futures.iter_order_history(product_type=self.product_type, **filters)

    async def _read_order(self, symbol: str, order_id: str) -> futures.Order:
        return await self.api.futures.get_order(symbol=symbol, product_type=self.product_type, order_id=order_id)

    def _completed(self, fill: TrackedFill, order: futures.Order) -> TrackedFill:
        forced = fill.forced_by or forced_by(order.trade_side, order.order_source)
        fill = replace(fill, client_oid=order.client_oid, forced_by=forced)
        if fill.side is not None:
            return fill
        named = sides_named_by(order.trade_side, order.pos_mode)  # only a close in hedge mode lacks its side
        closed = named["pos_side"] if named else POS_SIDES.get(order.pos_side)
        if closed != "long" and closed != "short":
            return fill
        return replace(fill, side=trade_direction(closed, closes=True), pos_side=closed)

    def _fill_rows(self, **filters: Any) -> AsyncIterator[futures.Fill]:
        return self.api.futures.iter_fills(product_type=self.product_type, **filters)

    def _listed_fill(self, row: futures.Fill) -> TrackedFill:
        return _fill_from(row)

    async def _read_account(self, symbol: str, margin_coin: str) -> futures.Account:
        return await self.api.futures.get_account(
            symbol=symbol, product_type=self.product_type, margin_coin=margin_coin
        )


def _fill_from(row: futures.Fill | futures.FillUpdate) -> TrackedFill:
    is_pushed, side = isinstance(row, futures.FillUpdate), SIDES.get(row.side)
    pos_side: PosSide | None = "net" if row.pos_mode == PosMode.ONE_WAY_MODE else None
    if named := sides_named_by(row.trade_side, row.pos_mode):
        side, pos_side = named["side"], named["pos_side"]
    elif pos_side is None and row.trade_side == TradeSide.CLOSE and not is_pushed:
        side = None  # it may name the position or the trade, and no source says which; the order will tell
    elif pos_side is None:
        pos_side = position_traded(side, row.trade_side)
    return new_fill(
        row,
        row.price,
        row.base_volume,
        fees_by_coin(((each.fee_coin, each.total_fee) for each in row.fee_detail), paid_is_negative=True),
        trade_id=row.trade_id,
        client_oid=getattr(row, "client_oid", None),
        side=side,
        pos_side=pos_side,
        realized_profit=row.profit or ZERO,
        forced_by=forced_by(row.trade_side),
        created_at=row.c_time or None,
    )


def _positions_from(row: futures.Position | futures.PositionUpdate) -> list[TrackedPosition]:
    return new_positions(
        row,
        row.inst_id if isinstance(row, futures.PositionUpdate) else row.symbol,
        row.hold_side,
        row.total,
        row.liquidation_price,
        entry_price=row.open_price_avg or None,
        unrealized_profit=row.unrealized_pl,
        position_mode=row.pos_mode,
        created_at=row.c_time or None,
        updated_at=row.u_time or None,
    )
