"""Feeds events to the state, and carries out what follows from each."""

import contextlib
import logging
import time
from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, TypeVar

from msgspec.structs import replace

from bitget_client._core.log import log
from bitget_client._core.waiting import wait_at_most
from bitget_client.account._holdings import TrackedFill
from bitget_client.account._markets.interface import FuturesMarket, Market
from bitget_client.account._order import Change
from bitget_client.account._orders.interface import OrderAdapter
from bitget_client.tracker._runner.change_log import log_reports
from bitget_client.tracker._runner.clock import Clock
from bitget_client.tracker._runner.lifetime import Lifetime
from bitget_client.tracker._runner.look_ups import LookUps
from bitget_client.tracker._runner.reports import Reports
from bitget_client.tracker._settings import Settings
from bitget_client.tracker._state.core import State
from bitget_client.tracker._state.events import Event
from bitget_client.tracker._state.questions import Question
from bitget_client.tracker._state.writes import Placement
from bitget_protocol.errors import BitgetError, InvalidRequest, printable

if TYPE_CHECKING:
    from bitget_client.tracker._journal.journal import Journal

T = TypeVar("T")


class Expired(Exception):
    """`cause` is the last failure on the way, if any."""

    def __init__(self, cause: BitgetError | None) -> None:
        self.cause = cause


class Runner:
    def __init__(
        self,
        adapter: OrderAdapter[Market],
        settings: Settings,
        clock: Clock,
        journal: "Journal | None",
        changes: Reports[Change],
        fills: Reports[TrackedFill],
    ) -> None:
        self.adapter, self.timing, self.clock, self.journal = adapter, settings.timing, clock, journal
        self.lifetime: Lifetime = changes.lifetime
        self.state = State(
            adapter,
            max_lag=settings.timing.max_lag,
            keep_finished=settings.keep_finished,
            has_positions=isinstance(adapter.market, FuturesMarket),
            in_use=self.lifetime.watches,
        )
        self.store = self.state.store
        self.look_ups = LookUps(self.lifetime, settings.timing, self.state.questions.open)
        self.reports_fills = settings.holdings is not False
        self._changes, self._fills = changes, fills

    @property
    def futures(self) -> FuturesMarket:
        """The market, for what only a tracker with positions does."""
        assert isinstance(self.adapter.market, FuturesMarket)
        return self.adapter.market

    def apply(self, event: Event) -> None:
        now, lifetime, journal = self.clock.now(), self.lifetime, self.journal
        effects = self.state.apply(event, now)
        if log.isEnabledFor(logging.DEBUG):
            log_reports(effects.changes, effects.fills)
        for change in effects.changes:
            self._changes.publish(change)
            order = change.order
            lifetime.wake((order.order_id, order.client_oid, order.trigger_id, order.original_id))
        if not self.reports_fills:
            effects = replace(effects, fills=())
        for fill in effects.fills:
            self._fills.publish(fill)
        if journal:
            journal.note(effects, now.time)
        for question in effects.questions:
            self.look_ups.update(question)
        for write in effects.ended_writes:
            if isinstance(write, Placement):
                lifetime.wake((write.client_oid, write.expected.original_id if write.expected else None))
            lifetime.wake((write.subject,))
        if effects.symbols or effects.ended_writes:
            lifetime.wake_symbols(effects.symbols)
        for warning in effects.warnings:
            log.warning("%s", printable(warning))

    async def confirm(
        self,
        question: Question,
        answer: Callable[[], T | None],
        *,
        ask: Callable[[], Awaitable[object]] | None = None,
        at_least_once: bool = False,
        seconds: float | None = None,
    ) -> T:
        """Wait until there is an answer, and have the question looked up often meanwhile. Raises `Expired`.

        `ask` is for a question that the state does not keep. With `at_least_once`, time is not up before a look-up has
        had its reply. `seconds` are `confirm_timeout` by default.
        """
        if (result := answer()) is not None:
            return result
        look_ups, began = self.look_ups, time.monotonic()
        deadline = began + (self.timing.confirm_timeout if seconds is None else seconds)
        with contextlib.ExitStack() as stack:
            news = stack.enter_context(self.lifetime.watch(question.name))
            own = stack.enter_context(look_ups.asking(question, ask) if ask else look_ups.hurried(question))
            while (result := answer()) is None:
                if self.lifetime.stopped:  # what was sent stays unsettled, and the caller must hear just that
                    raise Expired(InvalidRequest("the tracker has stopped"))
                look_up, left = own or look_ups.open.get(question), deadline - time.monotonic()
                news.clear()
                if at_least_once and look_up and look_up.asked_at < began:
                    await news.wait()
                elif left > 0:
                    await wait_at_most(news, left)
                else:
                    raise Expired(look_up.error if look_up else None)
            return result
