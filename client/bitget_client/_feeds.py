"""Shares connections among streams."""

import asyncio
import math
from typing import Any

from bitget_client._context import Context
from bitget_client._feed import Feed
from bitget_client._socket import LearnClock
from bitget_client._stream import PushStream
from bitget_protocol import Subscription, api
from bitget_protocol.errors import InvalidRequest, TransportError

# Bitget advises fewer than this many channels on a connection. We go beyond only when connections run short.
_SPREAD_CONNECTIONS = api.MAX_CONNECTIONS // 2


class Feeds:
    def __init__(self, context: Context, learn_clock: LearnClock) -> None:
        self._context, self._learn_clock = context, learn_clock
        self._feeds: list[Feed] = []
        self._homes: dict[PushStream[Any], Feed] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    async def join(self, stream: PushStream[Any]) -> None:
        context, subscription = self._context, stream.subscription
        context.check_open()
        if subscription.channel.private:
            context.keys_for(subscription.channel.name)
        if len(subscription.frame("unsubscribe")) > api.MAX_REQUEST_BYTES:
            raise InvalidRequest(f"a subscription must fit in {api.MAX_REQUEST_BYTES} bytes")
        feed = self._homes[stream] = self._feed_for(subscription)
        feed.add(stream)
        try:
            async with asyncio.timeout(context.timeout):
                await stream._acknowledged()
        except TimeoutError:
            cause = f": {feed.last_error}" if feed.last_error else ""
            raise TransportError(f"{stream!r} was not acknowledged in {context.timeout} s{cause}") from None

    async def leave(self, stream: PushStream[Any]) -> None:
        feed = self._homes.pop(stream, None)
        if feed is None:
            return
        feed.remove(stream)
        if not feed.in_use:
            if feed in self._feeds:
                self._feeds.remove(feed)
                feed.task.cancel()
            await asyncio.wait([feed.task])

    def restart(self, stream: PushStream[Any]) -> None:
        if feed := self._homes.get(stream):
            feed.restart(stream)

    def silence(self, stream: PushStream[Any]) -> float:
        feed = self._homes.get(stream)
        return feed.silence if feed else math.inf

    async def close(self) -> None:
        for stream in self._homes:
            stream._end()
        for feed in self._feeds:
            feed.task.cancel()
        self._homes.clear()
        self._feeds.clear()
        if self._tasks:
            await asyncio.wait(self._tasks)

    def _feed_for(self, subscription: Subscription[Any]) -> Feed:
        channel = subscription.channel
        self._feeds = [feed for feed in self._feeds if not feed.task.done()]
        alike = [
            feed for feed in self._feeds if (feed.generation, feed.private) == (channel.generation, channel.private)
        ]
        most = api.ADVISED_CHANNELS - 1 if len(self._feeds) < _SPREAD_CONNECTIONS else api.MAX_CHANNELS
        sharing = [feed for feed in alike if feed.topics.get(subscription.arg)]
        apart = (feed for feed in alike if feed.has_room(most) and not feed.topics.overlap(subscription.arg))
        if found := sharing or list(apart):
            return min(found, key=lambda feed: len(feed.topics))
        if len(self._feeds) >= api.MAX_CONNECTIONS - len(api.GENERATIONS):  # socket calls need one each
            raise InvalidRequest(f"Bitget allows {api.MAX_CONNECTIONS} connections, and all are full")
        feed = Feed(self._context, channel.generation, channel.private, self._learn_clock)
        self._feeds.append(feed)
        self._tasks.add(feed.task)
        feed.task.add_done_callback(self._tasks.discard)
        return feed
