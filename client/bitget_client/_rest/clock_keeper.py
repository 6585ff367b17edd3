"""Follows the offset to Bitget's clock, and sets receive windows by it.

Bitget stamped a reply at some time between its request leaving and its arrival, so each stamp bounds the offset from
both sides. A quick reading of the clock's endpoint settles it. Any other stamp can only show that it is wrong.

A window lasts `max_wait`, and at most 60 seconds. Urgent orders, those with a window of their own and
`uta.place_orders_via_socket` get none. The clock is read at first, every five minutes, and whenever the offset is in
doubt. A reading that takes over a second, or half of `max_wait`, is not trusted, and orders go without a window until
there is a better one.
"""

import asyncio
import math
import time
from collections.abc import Awaitable, Callable
from typing import Any

from bitget_client._core.context import Context
from bitget_client._core.dispatch import Dispatch
from bitget_client._core.log import log
from bitget_client._core.moments import moment
from bitget_client._core.tasks import start_task
from bitget_client._core.waiting import cancel_and_wait
from bitget_protocol import api
from bitget_protocol.errors import BitgetError
from bitget_protocol.internal import endpoint_at
from bitget_protocol.operations import Params, Request
from bitget_protocol.timing import ReceiveWindow

_REFRESH_SECONDS = 300.0
_RETRY_SECONDS = 30.0
_SLOWEST_READING = 1.0  # seconds
_TOLERANCE = 100  # milliseconds, for coarse clocks and for Bitget's servers among themselves
_WORTH_A_WARNING = 1000


class ClockKeeper:
    _reading: asyncio.Task[None] | None

    def __init__(self, context: Context, send_once: Callable[[Request[Any], Dispatch], Awaitable[Any]]) -> None:
        self._context, self._clock, self._send_once = context, context.clock, send_once
        # The error of a reading is at most half of this, which leaves an order most of its window.
        self._slowest_reading = min(_SLOWEST_READING, (context.options.max_wait or math.inf) / 2)
        self._is_settled = False
        self._checked_at = self._settled_at = -math.inf
        self._error = self._wall_ahead = 0.0
        self._forget()
        context.session.on_new_loop.append(self._forget)

    async def read(self, *, for_writes: bool) -> None:
        """Ask Bitget for the time. If writes depend on the answer, it does not queue behind reads."""
        endpoint = endpoint_at("GET", api.CLOCK_PATH)
        assert endpoint is not None
        request = Request(endpoint, {})
        dispatch = Dispatch(self._context.dispatcher, request)
        dispatch.is_urgent = for_writes
        stamp: int = (await self._send_once(request, dispatch)).server_time
        self._checked_at = now = moment()
        seconds = now - (dispatch.sent_at or now)
        if seconds > self._slowest_reading:
            self.mend_by(stamp, dispatch)
            return
        self._error, self._wall_ahead = seconds * 500, _wall_ahead()
        self._adopt(round(stamp - time.time_ns() // 1_000_000 + self._error))
        self._is_settled, self._settled_at, self._due_at = True, now, now + _REFRESH_SECONDS

    def check_against(self, stamp: int | None, dispatch: Dispatch) -> None:
        """Read the clock anew if the stamp of a reply that has just come rules the offset out.

        The stamp is not used itself, since one endpoint that stamps wrongly would then spoil every signature.
        """
        if self._is_settled and stamp is not None and self._offset_within(stamp, dispatch) is not None:
            self._doubt()
            self.refresh()

    def mend_by(self, stamp: int | None, dispatch: Dispatch) -> None:
        """For the stamp of a slow reading, or of a reply that refuses our timestamp."""
        if stamp is not None and (offset := self._offset_within(stamp, dispatch)) is not None:
            self._adopt(offset)
            self._doubt()

    async def correct(self, refused_at: float) -> bool:
        """Bitget refused a timestamp. Read its clock unless that was checked since; False if that failed."""
        if self._checked_at < refused_at:
            self._doubt()
            await asyncio.wait([self._start_reading()])
        return self._checked_at >= refused_at

    def refresh(self) -> None:
        """Read the clock in the background, if that is due."""
        if abs(_wall_ahead() - self._wall_ahead) > _TOLERANCE:  # our clock was set, or the machine slept
            self._doubt()
        if time.monotonic() >= self._due_at:
            self._start_reading()

    async def wait_until_settled(self, dispatch: Dispatch) -> None:
        """Before a write with a window. It waits for at most half of `max_wait`."""
        self.refresh()
        if not self._is_settled and self._reading and not self._reading.done():
            await asyncio.wait([self._reading], timeout=dispatch.began_at + self._slowest_reading - time.monotonic())

    def with_window(self, window: ReceiveWindow, params: Params, dispatch: Dispatch) -> Params:
        """The window ends `max_wait` after the call began, or as late as Bitget allows.

        While the offset is in doubt there is none: by a clock that is slow, it would have passed before the order left.
        """
        self.refresh()
        if not self._is_settled:
            return params
        length = round((self._context.options.max_wait or 0) * 1000)
        waited = round((time.monotonic() - dispatch.began_at) * 1000)
        postponed = min(max(length - window.longest, 0), waited)
        return window.added_to(params, self._clock.now() - waited + postponed, length)

    async def close(self) -> None:
        await cancel_and_wait([self._reading] if self._reading else [])

    def _offset_within(self, stamp: int, dispatch: Dispatch) -> int | None:
        """The nearest offset that the stamp allows, or None if the present one will do."""
        now, least = moment(), stamp - time.time_ns() // 1_000_000
        nearest = round(min(max(self._clock.offset, least), least + (now - (dispatch.sent_at or now)) * 1000))
        return nearest if abs(nearest - self._clock.offset) > self._error + _TOLERANCE else None

    def _adopt(self, offset: int) -> None:
        if abs(offset - self._clock.offset) > _WORTH_A_WARNING:
            log.warning("Bitget's clock is %+d ms from ours, and requests now allow for that", offset)
        self._clock.offset, self._checked_at = offset, moment()

    def _doubt(self) -> None:
        if self._is_settled:
            self._is_settled, self._due_at = False, -math.inf

    def _start_reading(self) -> asyncio.Task[None]:
        if self._reading is None or self._reading.done():
            self._due_at = time.monotonic() + _RETRY_SECONDS
            self._reading = start_task(self._read_until_settled(), name="bitget-clock")
        return self._reading

    async def _read_until_settled(self) -> None:
        """A reading that is slow gets company and runs on, since on a slow link it is the best that there is."""
        began_at = moment()
        failures: list[str] = []
        readings: set[asyncio.Task[None]] = set()

        async def read() -> None:
            try:
                await self.read(for_writes=True)
            except BitgetError as error:
                failures.append(str(error))

        try:
            for patience in (self._slowest_reading, self._slowest_reading, None):
                readings.add(start_task(read(), name="bitget-clock"))
                _, readings = await asyncio.wait(readings, timeout=patience, return_when=asyncio.FIRST_COMPLETED)
                if failures or self._settled_at > began_at:
                    break
        finally:
            await cancel_and_wait(readings)
        if self._context.options.max_wait and not (self._is_settled or self._context.session.closed):
            cause = failures[0] if failures else f"each reading took over {self._slowest_reading:g} s"
            log.warning("Could not read Bitget's clock, so orders go without a receive window for now: %s", cause)

    def _forget(self) -> None:
        self._reading = None
        self._due_at = self._settled_at + _REFRESH_SECONDS if self._is_settled else -math.inf


def _wall_ahead() -> float:
    """Milliseconds by which the wall clock is ahead of the monotonic one."""
    return time.time_ns() / 1e6 - time.monotonic() * 1000
