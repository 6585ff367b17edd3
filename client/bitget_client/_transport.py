"""Connects the generated methods to REST, streams and socket calls. All but REST load on first use."""

import asyncio
import contextlib
from collections.abc import Coroutine
from typing import TYPE_CHECKING, Any, TypeVar

from bitget_client._core.context import Context
from bitget_client._core.tasks import start_task
from bitget_client._core.waiting import cancel_and_wait
from bitget_client._rest.sender import RestSender
from bitget_protocol import CallRequest, Push, Request, Subscription, api
from bitget_protocol.errors import InvalidRequest
from bitget_protocol.transport import ReadsAhead

if TYPE_CHECKING:
    from bitget_client._sockets.order_socket import OrderSocket
    from bitget_client._sockets.stream import PushStream
    from bitget_client._sockets.subscriber_pool import SubscriberPool
    from bitget_protocol.paging import Pager

T = TypeVar("T")
P = TypeVar("P", bound=Push)


class AiohttpTransport(ReadsAhead):
    def __init__(self, context: Context) -> None:
        self._context = context
        self.warms_sockets = context.credentials is not None
        self._warmers: list[asyncio.Task[None]] = []
        self.rest = RestSender(context)
        self._subscribers: SubscriberPool | None = None
        self._order_sockets: dict[str, OrderSocket] = {}

    def send(self, request: Request[T]) -> Coroutine[Any, Any, T]:
        if self._context.options.keep_warm:
            self._start_warming_for(request.endpoint.name)
        return self.rest.send(request)

    def call(self, request: CallRequest[T]) -> Coroutine[Any, Any, T]:
        if self._context.options.keep_warm:
            self._start_warming_for(request.call.name)
        return self._order_socket(request.call.generation).call(request)

    def read_ahead(self, pager: "Pager[Any]") -> Any:
        from bitget_client._rest.read_ahead import ReadAhead

        return ReadAhead(self.send, pager)

    def start_warming(self) -> None:
        """With `keep_warm`, start the tasks that keep connections open, unless they run already."""
        if not self._context.options.keep_warm:
            return
        loop = self._context.session.attach()
        if not self._warmers or self._warmers[0].get_loop() is not loop:
            from bitget_client._rest.keep_warm import keep_rest_warm

            sockets = map(self._order_socket, api.GENERATIONS) if self.warms_sockets else ()
            jobs = [keep_rest_warm(self.rest, self._context), *(socket.keep_open() for socket in sockets)]
            self._warmers = [start_task(job, name="bitget-keep-warm") for job in jobs]

    def watch(self, subscription: Subscription[P]) -> "PushStream[P]":
        from bitget_client._sockets.stream import PushStream
        from bitget_client._sockets.subscriber_pool import SubscriberPool

        if self._subscribers is None:
            self._subscribers = SubscriberPool(self._context, self.rest.clock.correct)
        with contextlib.suppress(RuntimeError, InvalidRequest):  # entering the stream says what is wrong
            self.start_warming()
        return PushStream(subscription, self._subscribers, self._context.options)

    async def close(self) -> None:
        self._context.dispatcher.close()
        closers = [part.close for part in (self._subscribers, *self._order_sockets.values()) if part is not None]
        closers += [self.rest.clock.close, lambda: cancel_and_wait(self._warmers)]
        # Each runs even if closing is itself cancelled.
        async with contextlib.AsyncExitStack() as stack:
            for close in (self._context.session.close, *closers):
                stack.push_async_callback(close)

    def _start_warming_for(self, operation: str) -> None:
        try:
            self.start_warming()
        except InvalidRequest as error:
            error.operation = operation
            raise

    def _order_socket(self, generation: api.Generation) -> "OrderSocket":
        if generation.name not in self._order_sockets:
            from bitget_client._sockets.order_socket import OrderSocket

            self._order_sockets[generation.name] = OrderSocket(self._context, generation, self.rest.clock)
        return self._order_sockets[generation.name]
