"""Cancels the tracker's own exits once their position has closed, so that they cannot close the next one."""

import asyncio

from bitget_client._core.log import log
from bitget_client.account._order import TrackedOrder
from bitget_client.tracker._actions.cancelling import Canceller
from bitget_client.tracker._runner.lifetime import ANYTHING
from bitget_client.tracker._runner.pushes import Pushes
from bitget_client.tracker._runner.runner import Runner
from bitget_protocol.errors import BitgetError


async def end_outlived_exits(runner: Runner, pushes: Pushes, canceller: Canceller) -> None:
    ending: set[str] = set()

    async def end(order: TrackedOrder) -> None:
        try:
            await canceller.cancel_one(order)
        except BitgetError as error:
            log.warning("Order %s has outlived its position, and could not be cancelled: %s", order.order_id, error)
            await asyncio.sleep(runner.timing.pause)
        finally:
            ending.remove(order.order_id)

    with runner.lifetime.watch(ANYTHING) as news:
        news.names.update(runner.store.open_symbols())
        while True:
            symbols, news.names = news.names, set()
            news.clear()
            for symbol in symbols if pushes.is_connected else ():  # otherwise the next sweep names them again
                for order in runner.state.outlived_exits(symbol):
                    if order.order_id not in ending:
                        ending.add(order.order_id)
                        runner.lifetime.spawn(end(order))
            await news.wait()
            await asyncio.sleep(0)  # an order that answers the same news leaves first
