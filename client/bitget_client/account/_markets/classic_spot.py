"""Spot on a Classic account."""

from collections.abc import AsyncIterator
from decimal import Decimal
from typing import Any

from msgspec.structs import replace

from bitget_client.account._holdings import TrackedFill
from bitget_client.account._markets.interface import Market
from bitget_client.account._order import TriggerBy
from bitget_client.account._terms import SIDES, fees_by_coin, new_fill
from bitget_protocol import spot
from bitget_protocol.transport import Stream


class ClassicSpot(Market):
    kind = "classic"
    fill_list = "spot.get_fills"

    async def read_user_id(self) -> str | None:
        return (await self.api.spot.get_account_info()).user_id

    def watch_fills(self) -> Stream[Any]:
        return self.api.spot.watch_fills()

    def pushed_fill(self, row: spot.FillUpdate) -> TrackedFill:
        return _fill_from(row, row.fee_detail, paid_is_negative=False)

    def price_in(self, ticker: spot.Ticker, trigger_by: TriggerBy) -> Decimal | None:
        return ticker.last_pr

    async def _read_tickers(self, symbol: str | None) -> list[spot.Ticker]:
        return await self.api.spot.get_tickers(symbol=symbol)

    async def _read_fee_row(self, symbol: str) -> Any:
        return await self.api.common.get_fee_rate(symbol=symbol, business_type="spot")

    def _order_rows(self, **filters: Any) -> AsyncIterator[Any]:
        return self.api.spot.iter_order_history(**filters)

    async def _read_order(self, symbol: str, order_id: str) -> Any:
        return await self.api.spot.get_order(order_id=order_id)

    def _completed(self, fill: TrackedFill, order: spot.Order) -> TrackedFill:
        return replace(fill, client_oid=order.client_oid)

    def _fill_rows(self, **filters: Any) -> AsyncIterator[spot.Fill]:
        return self.api.spot.iter_fills(**filters)

    def _listed_fill(self, row: spot.Fill) -> TrackedFill:
        return _fill_from(row, [row.fee_detail] if row.fee_detail else [], paid_is_negative=True)


def _fill_from(row: spot.Fill | spot.FillUpdate, fees: list[spot.FillFee], *, paid_is_negative: bool) -> TrackedFill:
    def paid(fee: spot.FillFee) -> Decimal | None:
        if not fee.total_fee:
            return fee.total_fee
        # Bitget has shown a paid fee with either sign. Only a maker gets a rebate, and never by deduction.
        if row.trade_scope == "taker" or fee.deduction or _is_third_coin(fee.fee_coin, row.symbol):
            return fee.total_fee.copy_abs()
        return fee.total_fee.copy_negate() if paid_is_negative else fee.total_fee

    return new_fill(
        row,
        row.price_avg,
        row.size,
        fees_by_coin(((fee.fee_coin, paid(fee)) for fee in fees), paid_is_negative=False),
        trade_id=row.trade_id,
        side=SIDES.get(row.side),
        created_at=row.c_time or None,
    )


def _is_third_coin(coin: str | None, symbol: str) -> bool:
    return coin is not None and coin.upper() not in symbol.upper()
