"""Random joins, leaves, resubscribes, refusals and disconnects, checked against what the server really holds."""

import asyncio
import itertools
import random
from collections import defaultdict

import pytest

from bitget_client import Gap, InvalidParameter
from tests.client.peer import order_push, until

SYMBOLS = ["AAA", "BBB", "CCC"]


class Exchange:
    """Numbers each symbol's pushes, heard or not, so that a hole in the numbers is a lost push."""

    def __init__(self, peer, chance):
        self.peer, self.chance = peer, chance
        self.held = defaultdict(set)
        self.numbers = dict.fromkeys(SYMBOLS, 0)
        peer.on["subscribe"] = peer.on["unsubscribe"] = self.answer

    def subscriptions(self):
        return sorted(symbol for line in self.peer.lines if line.open for symbol in self.held[id(line)])

    async def answer(self, line, frame):
        for arg in frame["args"]:
            await self.dawdle()
            if arg["instId"] not in SYMBOLS:
                named = {"arg": arg} if self.chance.random() < 0.5 else {}
                await self.send(line, {"event": "error", "code": 30001, "msg": "no"} | named)
                continue
            (set.add if frame["op"] == "subscribe" else set.discard)(self.held[id(line)], arg["instId"])
            await self.send(line, {"event": frame["op"], "arg": arg})

    async def publish(self):
        for symbol in SYMBOLS:
            self.numbers[symbol] += 1
            for line in self.peer.lines:
                if symbol in self.held[id(line)]:
                    await self.send(line, order_push(self.numbers[symbol], symbol))

    async def send(self, line, frame):
        if line.open and line.request.transport and not line.request.transport.is_closing():
            await line.send(frame)

    async def dawdle(self):
        for _ in range(self.chance.choice([0, 0, 1, 2, 3, 5, 8, 30])):
            await asyncio.sleep(0)


class Watcher:
    def __init__(self, client, symbol):
        self.symbol, self.seen = symbol, []
        self.stream = client.futures.watch_orders(inst_type="USDT-FUTURES", inst_id=symbol)
        self.task = asyncio.create_task(self.watch())

    async def watch(self):
        async with self.stream:
            async for item in self.stream.with_gaps():
                self.seen.append(item)

    def check(self):
        for before, after in itertools.pairwise(self.seen):
            if not isinstance(before, Gap) and not isinstance(after, Gap):
                assert int(after.data[0].order_id) == int(before.data[0].order_id) + 1
            assert (getattr(before, "reason", "") == "disconnected") == (getattr(after, "reason", "") == "resubscribed")
        assert {item.arg.inst_id for item in self.seen if not isinstance(item, Gap)} <= {self.symbol}

    def has_heard(self, number):
        return self.seen and not isinstance(self.seen[-1], Gap) and self.seen[-1].data[0].order_id == str(number)


@pytest.mark.parametrize("seed", range(25))
async def test_no_push_is_lost_without_a_gap_and_the_server_ends_up_in_step(peer, seed):
    chance = random.Random(seed)
    exchange, staying, gone, refused = Exchange(peer, chance), [], [], []
    async with asyncio.timeout(30), peer.client(backoff=0.00001, retries=1000, timeout=30) as client:
        for step in chance.choices(["join", "leave", "restart", "refuse", "cut", "notice"], [5, 5, 3, 1, 2, 1], k=80):
            if step == "join":
                staying.append(Watcher(client, chance.choice(SYMBOLS)))
            elif step == "refuse":
                refused.append(Watcher(client, f"NOSUCH{len(refused)}"))
            elif step == "leave" and staying:
                gone.append(staying.pop(chance.randrange(len(staying))))
                gone[-1].task.cancel()
            elif step == "restart" and staying and (stream := chance.choice(staying).stream).connected:
                await stream.resubscribe()
            elif step == "cut" and peer.lines and peer.lines[-1].request.transport:
                peer.lines[-1].cut()
            elif step == "notice" and peer.lines:
                await exchange.send(peer.lines[-1], {"event": "error", "code": 30033, "msg": "Please reconnect."})
            await exchange.dawdle()
            await exchange.publish()

        await until(lambda: all(watcher.task.done() for watcher in gone + refused))
        assert all(watcher.task.cancelled() for watcher in gone)
        assert all(isinstance(watcher.task.exception(), InvalidParameter) for watcher in refused)
        wanted = sorted({watcher.symbol for watcher in staying})
        while exchange.subscriptions() != wanted or not all(w.has_heard(exchange.numbers[w.symbol]) for w in staying):
            assert not [watcher.task.result() for watcher in staying if watcher.task.done()]
            await exchange.publish()
            await asyncio.sleep(0.01)
    await asyncio.gather(*(watcher.task for watcher in staying))
    for watcher in staying + gone:
        watcher.check()
