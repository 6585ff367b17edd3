"""Connects the generated methods to REST, streams and socket calls."""

import contextlib
from typing import TypeVar

from bitget_client._calls import Caller
from bitget_client._context import Context
from bitget_client._feeds import Feeds
from bitget_client._rest import Rest
from bitget_client._stream import PushStream
from bitget_protocol import CallRequest, Push, Request, Subscription, api

T = TypeVar("T")
P = TypeVar("P", bound=Push)


class AiohttpTransport:
    def __init__(self, context: Context) -> None:
        self._context = context
        self.rest = Rest(context)
        self._feeds = Feeds(context, self.rest.learn_clock)
        self._callers = {each: Caller(context, each, self.rest.learn_clock) for each in api.GENERATIONS}

    async def send(self, request: Request[T]) -> T:
        return await self.rest.send(request)

    async def call(self, request: CallRequest[T]) -> T:
        return await self._callers[request.call.generation].call(request)

    def watch(self, subscription: Subscription[P]) -> PushStream[P]:
        return PushStream(subscription, self._feeds, self._context.queue_size)

    async def close(self) -> None:
        self._context.stop_sending()
        closers = [self._feeds.close, *(caller.close for caller in self._callers.values())]
        # Each runs even if closing is itself cancelled.
        async with contextlib.AsyncExitStack() as stack:
            for close in (self._context.close, *closers):
                stack.push_async_callback(close)
