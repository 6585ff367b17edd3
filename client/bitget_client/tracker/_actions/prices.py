"""Holds exits against the market's price before they are sent."""

import asyncio
import contextlib
from decimal import Decimal

from bitget_client._core.log import log
from bitget_client.account._order import Direction, ExitRole, FiresOn, TrackedOrder, TriggerBy
from bitget_client.account._orders.sides import ExitOnWrongSide, check_sides, entry_price, role_of
from bitget_client.tracker._runner.reader import Reader
from bitget_protocol.errors import BitgetError, printable

_PATIENCE = 2.0
_HINT = '. A close that is meant to take profit needs acts_as="take_profit"'


class Prices:
    """A price that cannot be read holds nothing up. The state has the exit checked once it can be."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader

    async def check_bracket(self, entry: TrackedOrder) -> None:
        """Refuse attached exits that are on the wrong side of the price at which the entry will trade."""
        direction, exits = entry.direction, entry.exit_prices
        if entry.reduce_only or not exits or not direction:
            return None
        if entry.price and entry.stop_loss:
            check_sides(direction, {"stop_loss": entry.stop_loss}, entry.price, "the entry's price")

        def check_at(market: Decimal | None) -> None:
            if price := entry_price(direction, market, entry.price) if market else entry.price:
                check_sides(direction, exits, price, "the entry's price")

        if entry.trigger_price:
            return check_at(entry.trigger_price)
        symbol, trigger_by = entry.symbol, entry.trigger_by or "last"
        # Bitget checks attached exits too, so a pushed price may let them pass. Only a fresh one may refuse them.
        if pushed := self._reader.tickers.recent_price(symbol, trigger_by):
            with contextlib.suppress(ExitOnWrongSide):
                return check_at(pushed)
        return check_at(await self.read(symbol, trigger_by))

    async def check_closing_trigger(
        self, order: TrackedOrder, direction: Direction, role: ExitRole | None, old: Decimal | None = None
    ) -> ExitRole | None:
        """Bitget takes one on either side, and waits for the price to come from where it is.

        Without a `role`, it must keep the one that it has at its `old` trigger price, or else be a stop. Returns the
        role that it was seen to have.
        """
        if not (order.trigger_price and (price := await self.read(order.symbol, order.trigger_by))):
            return None
        meant = role or (role_of(direction, old, price) if old else None) or "stop_loss"
        check_sides(direction, {meant: order.trigger_price}, price, "the market", "" if role or old else _HINT)
        return meant

    async def check_approach(self, order: TrackedOrder, fires_on: FiresOn) -> ExitRole | None:
        """For a spot trigger order, which Bitget also takes on either side. Returns the role of a sell."""
        at, is_sell, falls = order.trigger_price, order.side == "sell", fires_on == "fall"
        assert at is not None
        price = await (self.read if is_sell else self.current)(order.symbol, "last")  # only a sell is urgent
        if price and (at >= price if falls else at <= price):
            side = "below" if falls else "above"
            raise ExitOnWrongSide(
                None,
                f"a {order.side} that fires on a {fires_on} must have its trigger price {side} "
                f"the market, {price:f}, but has it at {at:f}; nothing was sent. `fires_on` says which way is meant",
            )
        if not is_sell:
            return None
        # One that is meant as a stop does not count as one until it has been checked.
        return "take_profit" if not falls else "stop_loss" if price else None

    async def current(self, symbol: str, trigger_by: TriggerBy) -> Decimal:
        return await self._reader.read_price(symbol, trigger_by)

    async def read(self, symbol: str, trigger_by: TriggerBy | None) -> Decimal | None:
        try:
            async with asyncio.timeout(_PATIENCE):
                return await self.current(symbol, trigger_by or "last")
        except (BitgetError, TimeoutError) as error:
            cause = str(error) or "timed out"
        log.warning("An exit for %s is not checked against the price, which is unknown: %s", printable(symbol), cause)
        return None
