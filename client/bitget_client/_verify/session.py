"""Runs the script within its time limit, and cleans up however it ends."""

import asyncio
import contextlib
import time
from collections.abc import AsyncIterator, Callable
from typing import Any, Protocol

from bitget_client._client import Client
from bitget_client._core.tasks import start_task
from bitget_client._verify import script
from bitget_client._verify.accounts.classic import Classic
from bitget_client._verify.accounts.interface import MARKET, Account
from bitget_client._verify.accounts.unified import Unified
from bitget_client._verify.choice import free_contract
from bitget_client._verify.clean_up import Cleaner
from bitget_client._verify.guard import Guard
from bitget_client._verify.pace import Pace
from bitget_client._verify.reads import Reader, operations
from bitget_client._verify.script.read_probes import Bench
from bitget_client._verify.script.scene import Observation, Scene
from bitget_client._verify.steps import OUT_OF_TIME, Outcome, Step, Untried, detail_of, outcome_of
from bitget_client._verify.trader import Trader
from bitget_client._verify.traffic import Traffic
from bitget_protocol import catalog
from bitget_protocol.errors import AuthenticationError, BitgetError
from bitget_protocol.namespaces import Namespaces
from bitget_protocol.transport import Stream


class Progress(Protocol):
    def begin(self, part: str, steps: int) -> None: ...

    def doing(self, name: str) -> None: ...

    def done(self, step: Step) -> None: ...


class Session:
    """`connect` makes a client with the user's key and hosts, and takes the options `demo` and `on_frame`."""

    def __init__(
        self, connect: Callable[..., Client], progress: Progress, pace: Pace, *, demo: bool, symbol: str | None = None
    ) -> None:
        self.traffic = Traffic()
        self.deadline = time.monotonic() + pace.total
        self.steps: list[Step] = []
        self.observations: dict[str, Observation] = {}
        self.untried: dict[str, str] = {}
        """Why a probe did not get to an assumption."""
        self.account: Account | None = None
        self.traded: str | None = None
        self.reads_only_because: str | None = None
        self.login_error: BitgetError | None = None
        self.is_interrupted = False
        self._connect, self.demo = connect, demo
        self._clients: list[Client] = []
        self._client = self._another_client()
        self._guard = Guard(self._client, self.traffic)
        self._progress, self._pace, self._wanted_symbol = progress, pace, symbol
        self._cleaners: list[Cleaner] = []
        self._followers: list[asyncio.Task[None]] = []
        self._streams = contextlib.AsyncExitStack()

    @property
    def has_demo_key(self) -> bool:
        return self._guard.has_demo_key

    @property
    def left(self) -> list[str]:
        return [thing for cleaner in self._cleaners for thing in cleaner.left]

    async def run(self) -> None:
        """A first cancellation ends the script and is not raised. Only a second one stops the clean-up."""
        work = start_task(self._work())
        try:
            await asyncio.wait([work], timeout=self._pace.work)
        except asyncio.CancelledError:
            self.is_interrupted = True
        if work.cancel() and not self.is_interrupted:
            self._note(Step("session", "the rest of the script", "cut_off", OUT_OF_TIME))
        winding_up = start_task(self._wind_up(work))
        while not winding_up.done():
            try:
                await asyncio.wait([winding_up])
            except asyncio.CancelledError:
                if self.is_interrupted:
                    winding_up.cancel()
                self.is_interrupted = True
        for task in (work, winding_up):
            if task.done() and not task.cancelled():
                task.result()

    def _another_client(self, *, live: bool = False) -> Client:
        client = self._connect(demo=self.demo and not live, on_frame=self.traffic.frame)
        self.traffic.tap(client)
        self._clients.append(client)
        return client

    async def _wind_up(self, work: asyncio.Task[None]) -> None:
        try:
            await asyncio.wait([work], timeout=self._pace.closing)
            if unclear := [cleaner for cleaner in self._cleaners if not cleaner.is_clear]:
                self._progress.begin("cleaning up", 1)
                await asyncio.gather(*(cleaner.sweep(self._pace.clean_up) for cleaner in unclear))
        finally:
            for follower in self._followers:
                follower.cancel()
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(self._pace.closing):
                    await asyncio.gather(*(client.close() for client in self._clients))
                    await self._streams.aclose()

    async def _work(self) -> None:
        self._progress.begin("login", 4)
        try:
            account = await self._log_in()
        except BitgetError as error:
            self.login_error = error
            return
        streams: list[Stream[Any]] = []
        async with self._step("login", "private socket"):
            for triggers in (False, True):
                streams.append(await self._streams.enter_async_context(account.watch(triggers=triggers)))
        self.reads_only_because = await self._guard.prove_demo_key(self._another_client(live=True), account.signed_read)
        outcome: Outcome = "not_tried" if self.reads_only_because else "passed"
        self._note(Step("login", "demo key", outcome, self.reads_only_because or "the live system refuses it"))
        await self._read(account)
        if self.reads_only_because:
            self._skip(account, script.TRADING, f"it needs a demo key, and {self.reads_only_because}")
        else:
            await self._trade(account, streams)

    async def _log_in(self) -> Account:
        before = time.time()
        server_time = (await Namespaces(self._guard).common.get_server_time()).server_time
        offset = round((before + time.time()) * 500) - server_time
        self._note(
            Step("login", "clock", "passed", f"ours is {abs(offset):,} ms {'behind' if offset < 0 else 'ahead'}")
        )
        self.account = await self._account_in(MARKET)
        self._note(Step("login", "key", "passed", f"a {self.account.kind} account"))
        return self.account

    async def _account_in(self, market: str) -> Account:
        reads = await self._client.account._futures(market)
        return (Unified if reads.kind == "unified" else Classic)(Namespaces(self._guard), reads)

    async def _read(self, account: Account) -> None:
        generation = catalog.product("uta" if account.kind == "unified" else "futures").generation
        chosen = list(operations(generation))
        probes = [scene for scene in script.READING if not scene.lacks(account)]
        self._skip(account, [scene for scene in script.READING if scene not in probes], "")
        bench = Bench(account, self._guard, self._pace, self._another_client)
        self._progress.begin("reads and channels", len(probes) + len(chosen))
        await asyncio.gather(
            Reader(self._guard, self._pace, self._note).try_all(chosen),
            *(self._play("probes", scene, bench, self._pace.reads) for scene in probes),
        )

    async def _trade(self, account: Account, streams: list[Stream[Any]]) -> None:
        contract = None
        self._progress.begin("choosing a symbol", 1)
        async with self._step("trading", "a free symbol"):
            contract = await free_contract(account, self._pace, self._wanted_symbol)
        if contract is None:
            self.reads_only_because = self.steps[-1].detail
            self._skip(account, script.TRADING, self.reads_only_because)
            return
        trader, self.traded = Trader(account, contract, self._guard, self._pace), contract.symbol
        for stream, triggers in zip(streams, (False, True), strict=False):
            self._followers.append(start_task(trader.follow(stream, triggers=triggers)))
        self._skip(account, [scene for scene in script.TRADING if scene.lacks(account)], "")
        scenes = [scene for scene in script.TRADING if not scene.lacks(account)]
        self._progress.begin(f"trading {contract.symbol}", len(scenes))
        self._cleaners.append(cleaner := Cleaner(trader))
        for done, scene in enumerate(scenes, 1):
            if scene.market == MARKET:
                await self._play_and_sweep(scene, trader, cleaner)
            else:
                await self._play_elsewhere(scene)
            if blocked := next((each for each in self._cleaners if each.left or each.strangers), None):
                reason = f"trading on {blocked.symbol} was stopped, because {blocked.obstacle}"
                self._note(Step("trading", "the rest of the script", "cut_off", reason))
                self._skip(account, scenes[done:], reason)
                return
            trader.ledger.start_next_scene()

    async def _play_elsewhere(self, scene: Scene) -> None:
        """On a contract of another market, which the demo system or the account may well lack."""
        try:
            if self._wanted_symbol:
                raise Untried(f"it needs a contract in {scene.market}, and only {self._wanted_symbol} was to be traded")
            account = await self._account_in(scene.market)
            contract = await free_contract(account, self._pace, None)
        except (Untried, BitgetError) as error:
            self.untried[scene.name] = detail_of(error)
            self._note(Step("trading", scene.name, "not_tried", detail_of(error)))
            return
        trader = Trader(account, contract, self._guard, self._pace)
        self._cleaners.append(cleaner := Cleaner(trader))
        await self._play_and_sweep(scene, trader, cleaner)

    async def _play_and_sweep(self, scene: Scene, trader: Trader, cleaner: Cleaner) -> None:
        cleaner.expect_changes()
        await self._play("trading", scene, trader, self._pace.scene, before=trader.read_price)
        await cleaner.sweep(self._pace.clean_up)

    async def _play(
        self, part: str, scene: Scene, subject: object, seconds: float, before: Callable[[], Any] | None = None
    ) -> None:
        async with self._step(part, scene.name, settles=scene.settles), asyncio.timeout(seconds):
            if before:
                await before()
            if scene.settles:
                self.observations[scene.settles] = await scene.play(subject)
            else:
                await scene.play(subject)

    @contextlib.asynccontextmanager
    async def _step(self, part: str, name: str, *, settles: str | None = None) -> AsyncIterator[None]:
        self._progress.doing(name)
        try:
            yield
        except Exception as error:  # even a bug of our own, so that the report and the recording are not lost
            outcome, detail = outcome_of(error, is_trading=part == "trading"), detail_of(error)
            if part == "login" and isinstance(error, AuthenticationError):  # REST has just accepted the same key
                outcome = "failed"
            if settles:
                self.untried[settles] = detail
            self._note(Step(part, name, outcome, detail))
        else:
            self._note(Step(part, name, "passed"))

    def _skip(self, account: Account, scenes: list[Scene], reason: str) -> None:
        for scene in scenes:
            if scene.settles:
                self.untried.setdefault(scene.settles, reason or scene.lacks(account) or "")

    def _note(self, step: Step) -> None:
        self.steps.append(step)
        self._progress.done(step)
