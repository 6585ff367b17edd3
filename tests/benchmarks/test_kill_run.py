import os

import pytest

from tests.benchmarks.fault_run.accounts import ACCOUNTS
from tests.benchmarks.kill_run import kill_run

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not hasattr(os, "fork"), reason="the bots are forked")]


@pytest.mark.parametrize(("account", "mode"), [ACCOUNTS[1], ACCOUNTS[2], ("classic", "spot")])
async def test_a_killed_bot_ends_equal_to_the_ledger(account, mode):
    problems, counts = await kill_run(account, mode, kills=5, seed=1)
    assert (problems, counts["kills"]) == ([], 5)
    assert counts["fills"] > 0


async def test_without_a_journal_a_killed_bot_doubles_an_order():
    problems, _ = await kill_run(
        "classic", "one_way_mode", kills=200, seed=1, readings={}, with_journal=False, aimed=True
    )
    assert any(problem.startswith("step-") and "was placed" in problem for problem in problems), problems
