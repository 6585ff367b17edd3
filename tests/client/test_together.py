"""Reads that are made side by side."""

import asyncio

import pytest

from bitget_client._core.shared_reads import FreshReads, together


@pytest.mark.parametrize("turns", range(2))
async def test_a_cancellation_that_coincides_with_a_failure_is_not_lost(turns):
    loop = asyncio.get_running_loop()
    failing, slow = loop.create_future(), loop.create_future()
    caller = asyncio.create_task(together(slow, failing))
    await asyncio.sleep(0)
    failing.set_exception(ValueError())
    for _ in range(turns):
        await asyncio.sleep(0)
    assert caller.cancel()
    await asyncio.wait([caller])
    assert (caller.cancelled(), slow.cancelled()) == (True, True)


async def test_results_keep_their_order_and_a_failure_ends_the_rest():
    async def fail():
        raise ValueError

    assert (await together(asyncio.sleep(0.01, 1), asyncio.sleep(0, 2)), await together()) == ([1, 2], [])
    slow = asyncio.get_running_loop().create_future()
    with pytest.raises(ValueError):
        await together(slow, fail())
    assert slow.cancelled()


async def test_a_fresh_read_is_shared_only_until_it_begins():
    async def read(wishes):
        begun.append(wishes)
        await release.wait()
        return "".join(wishes)

    reads, begun, release = FreshReads(), [], asyncio.Event()
    early = [asyncio.create_task(reads.once("key", wish, read)) for wish in "abc"]
    while not begun:  # noqa: ASYNC110
        await asyncio.sleep(0)
    late = asyncio.create_task(reads.once("key", "d", read))
    early.pop().cancel()
    release.set()
    assert await asyncio.gather(*early, late) == ["abc", "abc", "d"]


@pytest.mark.parametrize("turns", range(1, 4))
async def test_a_fresh_read_ends_with_its_last_caller(turns):
    reads, before = FreshReads(), asyncio.all_tasks()
    callers = [asyncio.create_task(reads.once("key", None, lambda _: asyncio.Event().wait())) for _ in range(2)]
    for _ in range(turns):
        await asyncio.sleep(0)
    for caller in callers:
        caller.cancel()
    await asyncio.wait(callers)
    assert asyncio.all_tasks() == before
    assert await reads.once("key", "again", lambda wishes: asyncio.sleep(0, wishes)) == ["again"]
