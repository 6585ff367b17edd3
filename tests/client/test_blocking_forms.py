"""The blocking forms of the trackers, the account and the local book."""

import inspect
import os
import re
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal as D

import pytest

import bitget_client
from bitget_client import BlockingLocalBook, BlockingOrderTracker, InvalidRequest, StaleBook, unknown_outcome
from bitget_client._blocking import runner
from bitget_client._blocking.account import BlockingAccount
from bitget_client.account import Account
from bitget_client.sandbox import Sandbox
from codegen import ROOT

FUTURES = {"product_type": "USDT-FUTURES", "margin_mode": "crossed"}
BOOK = {"inst_type": "USDT-FUTURES", "inst_id": "BTCUSDT"}
TRACKERS = [name for name in bitget_client.__all__ if re.fullmatch("(?!Blocking).+Tracker", name)]
FORMS = [(getattr(bitget_client, name), f"Blocking{name}") for name in (*TRACKERS, "LocalBook")]
needs_signals = pytest.mark.skipif(sys.platform == "win32", reason="needs pthread_kill")


@pytest.fixture(params=["classic", "unified"])
def sandbox(request):
    with Sandbox(account=request.param) as sandbox:
        yield sandbox


@pytest.fixture
def client(sandbox):
    with sandbox.blocking_client() as client:
        yield client


class Interrupt(BaseException):
    pass


@pytest.fixture
def interrupt_when():
    """Has a signal handler raise in the main thread, once a condition holds."""

    def handler(*_):
        raise Interrupt

    def watch(condition):
        while not ended.wait(0.005):
            if condition():
                return signal.pthread_kill(threading.main_thread().ident, signal.SIGUSR1)
        return None

    ended, previous = threading.Event(), signal.signal(signal.SIGUSR1, handler)
    with ThreadPoolExecutor() as pool:
        yield lambda condition: pool.submit(watch, condition)
        ended.set()
    signal.signal(signal.SIGUSR1, previous)


@pytest.mark.parametrize(("original", "form"), [*FORMS, (Account, None)], ids=[*TRACKERS, "LocalBook", "Account"])
def test_each_form_has_every_public_member_with_the_same_arguments(original, form):
    form = getattr(bitget_client, form) if form else BlockingAccount
    for name in (name for name in dir(original) if not name.startswith("_")):
        ours, theirs = getattr(form, name), getattr(original, name)
        assert ours.__doc__
        if isinstance(theirs, property):
            assert ours.fget.__annotations__ == theirs.fget.__annotations__
        else:
            assert ours.__wrapped__ is theirs
    if original is not Account:
        assert list(inspect.signature(form).parameters) == list(inspect.signature(original).parameters)


def test_a_bot_without_await(sandbox, client, tmp_path):
    with BlockingOrderTracker(client, **FUTURES, journal=tmp_path / "bot.db") as tracker:
        changes, fills = tracker.changes(), tracker.fills()
        entry = tracker.open_position("BTCUSDT", "long", size="0.01")
        assert tracker.wait(entry.order_id, timeout=30).status == "filled"
        assert next(change for change in changes if change.finished).order == tracker.get(entry.order_id)
        assert next(fills).size == D("0.01")
        with pytest.raises(InvalidRequest, match="size"):
            tracker.open_position("BTCUSDT", "long", size="-1")
        assert repr(tracker) == f"<BlockingOrderTracker USDT-FUTURES {sandbox.account}>"
        tracker.flatten()
        assert tracker.positions == sandbox.ledger.positions == []
    assert [fill.side for fill in fills] == ["sell"]
    client.close()
    assert len(tracker.orders) == 2


def test_threads_share_batches_and_each_change_reaches_one_of_them(sandbox, client):
    with ThreadPoolExecutor(42) as pool, BlockingOrderTracker(client, **FUTURES) as tracker:
        changes, start = tracker.changes(), threading.Barrier(40)
        readers = [pool.submit(list, changes) for _ in range(2)]

        def place(number):
            start.wait(30)
            return tracker.open_position("BTCUSDT", "long", size="0.01", price=20000 + number).order_id

        placed = set(pool.map(place, range(40)))
        assert {order.order_id for order in tracker.cancel_all()} == placed
    finished = [change.order.order_id for reader in readers for change in reader.result(30) if change.finished]
    assert sorted(finished) == sorted(placed) == sorted(sandbox.ledger.orders)
    assert sum("place" in each.path for each in sandbox.requests) < 40


def test_closing_the_client_first_ends_the_tracker_and_frees_its_journal(sandbox, tmp_path):
    options = FUTURES | {"journal": tmp_path / "bot.db"}
    with sandbox.blocking_client() as client, BlockingOrderTracker(client, **options) as tracker:
        tracker.open_position("BTCUSDT", "long", size="0.01", price=20000, client_oid="bid")
        client.close()
        with pytest.raises(InvalidRequest, match="closed"):
            tracker.cancel_all()
        assert not tracker.is_reconciled
    with sandbox.blocking_client() as client, BlockingOrderTracker(client, **options) as restarted:
        assert restarted.find("bid").status == "live"


@needs_signals
def test_an_interrupted_loop_loses_no_change(client, tmp_path, interrupt_when):
    options = FUTURES | {"journal": tmp_path / "bot.db"}
    with BlockingOrderTracker(client, **options) as tracker:
        changes = tracker.changes()
        interrupt_when(lambda: any(job._task for job in list(changes._pending.values())))
        with pytest.raises(Interrupt):
            next(changes)
        order = tracker.open_position("BTCUSDT", "long", size="0.01", price=20000)
    with BlockingOrderTracker(client, **options) as tracker:
        changes = tracker.changes()
        first = next(changes)
        assert (first.order.order_id, first.previous) == (order.order_id, None)


@pytest.mark.slow  # closing waits for the reply that never comes
@needs_signals
def test_an_interrupted_order_can_be_settled(sandbox, client, interrupt_when):
    with BlockingOrderTracker(client, **FUTURES) as tracker:
        sandbox.faults.delay(60, path="place_order")
        interrupt_when(lambda: sandbox.ledger.orders)
        with pytest.raises(Interrupt) as caught:
            tracker.open_position("BTCUSDT", "long", size="0.01", price=20000, client_oid="bid")
        assert tracker.settle(unknown_outcome(caught.value)).client_oid == "bid"


@needs_signals
def test_the_accounts_rows_cross_threads_by_the_page_and_outlast_an_interrupt(
    sandbox, client, interrupt_when, monkeypatch
):
    with BlockingOrderTracker(client, **FUTURES) as tracker:
        ids = [tracker.open_position("BTCUSDT", "long", size="0.01").order_id for _ in range(6)]
    sandbox.faults.delay(0.3, path="get_server_time")
    fills = client.account.iter_fills(market="USDT-FUTURES")
    interrupt_when(lambda: any(job._task for job in list(fills._pending.values())))
    with pytest.raises(Interrupt):
        next(fills)
    (job,) = fills._pending.values()
    assert job.ends_within(30)
    assert next(fills).order_id == ids.pop()
    with monkeypatch.context() as patch:
        patch.delattr(runner, "Job")
        assert [next(fills).order_id for _ in ids] == ids[::-1]
    assert list(fills) == []


def test_a_book_follows_the_market_while_the_caller_does_something_else(sandbox, client):
    with BlockingLocalBook(client.futures.watch_order_book(**BOOK), max_silence=60) as book:
        assert book.best_bid.price < book.best_ask.price
        sandbox.set_book("BTCUSDT", bids=[(23000, 1), (22990, 2)], asks=[(23010, 3)])
        next(each for each in book if each.best_bid.price == 23000)
        bids, asks = book.bids_and_asks(1)
        assert (bids, asks, len(book.bids())) == ([book.best_bid], book.asks(), 2)
        with ThreadPoolExecutor() as pool:
            loop = pool.submit(list, book)
            book.__exit__(None, None, None)
            assert set(loop.result(30)) <= {book}
    with pytest.raises(StaleBook, match="closed"):
        book.bids()


def test_async_and_blocking_objects_are_not_mixed(sandbox, client):
    for mistake in (
        lambda: BlockingOrderTracker(sandbox.client(), **FUTURES),
        lambda: BlockingLocalBook(sandbox.client().futures.watch_order_book(**BOOK)),
    ):
        with pytest.raises(InvalidRequest, match="BlockingClient"):
            mistake()
    with pytest.raises(InvalidRequest, match="max_silence"):
        BlockingLocalBook(client.futures.watch_order_book(**BOOK), max_silence=0)


TYPED = """
from collections.abc import Iterator
from decimal import Decimal
from typing import assert_type

from bitget_client import BlockingClient, BlockingLocalBook, BlockingOrderTracker
from bitget_client.tracker import Change, TrackedOrder

client = BlockingClient()
assert_type(client.account.get_balances(market="SPOT")[0].total, Decimal)
with BlockingOrderTracker(client, product_type="USDT-FUTURES", max_lag=5) as tracker:
    assert_type(tracker.open_position("BTCUSDT", "long", size="1", client_oid="a"), TrackedOrder)
    assert_type(tracker.wait("1", timeout=3), TrackedOrder)
    assert_type(tracker.changes(), Iterator[Change])
    assert_type(tracker.positions[0].size, Decimal)
    tracker.open_position("BTCUSDT", "buy", size="1")  # wrong
    tracker.wait("1", time_out=3)  # wrong
with BlockingLocalBook(client.futures.watch_order_book(inst_type="USDT-FUTURES", inst_id="BTCUSDT")) as book:
    assert_type(book.bids(5)[0].price, Decimal)
BlockingOrderTracker(client, product_type="USDT-FUTURES", journal=5)  # wrong
BlockingOrderTracker(client)  # wrong
BlockingOrderTracker(None, product_type="USDT-FUTURES")  # wrong
"""


@pytest.mark.slow
def test_mypy_knows_the_arguments_and_the_results(tmp_path):
    (tmp_path / "bot.py").write_text(TYPED)
    environment = os.environ | {"MYPYPATH": f"{ROOT / 'client'}{os.pathsep}{ROOT / 'generated'}", "PYTHONPATH": ""}
    command = [sys.executable, "-m", "mypy", "--config-file=", "--strict", "--follow-imports=silent", "bot.py"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=False)
    found = {int(line) for line in re.findall(r"^bot\.py:(\d+): error", done.stdout, re.MULTILINE)}
    assert found == {number for number, line in enumerate(TYPED.splitlines(), 1) if "# wrong" in line}, done.stdout
