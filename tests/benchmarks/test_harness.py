"""The benchmark's checks and reports. Nothing here has a time limit, and no peer is needed."""

import asyncio
import re
import sys
import time
from xml.etree import ElementTree

import pytest

from tests.benchmarks import chart, decoding, harness, report
from tests.benchmarks.__main__ import results_in, with_figures, written
from tests.benchmarks.cases import CASES
from tests.benchmarks.harness import OURS, Case, Contender, Refused, Result, Target, WrongResult, calling, measure
from tests.benchmarks.lab import Lab
from tests.benchmarks.relay import start_relay
from tests.benchmarks.server import port_of

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the benchmark reads /proc")


@pytest.fixture(scope="module")
def lab():
    with Lab(peers=False, small=True) as lab:
        yield lab


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_each_case_passes_its_checks_and_gives_figures(lab, name):
    results = measure(CASES[name], lab, rounds=1)
    assert all(result.figures and not result.refusals for result in results)
    assert f"(`{name}`)" in report.results_table(results)


@pytest.mark.parametrize("name", ["documented", "trade", "book"])
def test_a_decoder_that_gives_an_old_result_is_caught(lab, monkeypatch, name):
    stale = decoding.decode_frame(decoding.frames_of("books" if name == "book" else "orders", 1)[0])
    monkeypatch.setattr(decoding, "decode_frame", lambda _: stale)
    with pytest.raises(WrongResult):
        harness.check(CASES[name].contenders(lab))


def test_rounds_take_turns_and_whoever_refuses_is_not_timed():
    order, samples = [], {OURS: [5, 4, *[6] * 8], "ccxt": [8, *[9] * 9]}

    def refuse():
        raise Refused("a blank")

    def contender(name, check=lambda: None):
        return Contender(name, check, lambda: order.append(name) or samples[name].pop())

    case = Case("x", "Work", "µs", lambda _: [contender(OURS), contender("pybotters", refuse), contender("ccxt")])
    [result] = measure(case, None, rounds=10)
    assert set(zip(order[::2], order[1::2], strict=True)) == {(OURS, "ccxt"), ("ccxt", OURS)}
    assert (result.figures, result.refusals) == ({OURS: 4, "ccxt": 8}, {"pybotters": "a blank"})
    assert report.results_table([result]).endswith("µs (`x`) | 4.00 | 8.00 | refuses: a blank |")
    texts = [each.text for each in ElementTree.fromstring(chart.draw([result])) if each.text]
    assert texts == ["Work (µs)", OURS, "4.00", "ccxt", "8.00", "pybotters", "refuses the payload"]


def test_every_input_is_checked():
    with pytest.raises(WrongResult, match="expected -3, got 3"):
        calling("abs", abs, [1, 2, -3], lambda _, result: result, lambda item: item).check()


@pytest.mark.parametrize(
    ("target", "ending"),
    [
        (Target("ccxt", faster=2), "ccxt: 2.00 |"),
        (Target("ccxt", faster=2.1), "**missed** at 2.00 |"),
        (Target("ccxt", within=0.5), "ccxt: 0.50 |"),
        (Target("ccxt", within=0.4), "**missed** at 0.50 |"),
    ],
)
def test_a_target_is_met_or_missed(target, ending):
    result = Result(Case("x", "Work", "µs", list, (target,)), {OURS: 4, "ccxt": 8})
    assert report.results_table([result]).endswith(ending)
    assert ("The misses are in `x`." in report.score([result])) == ("missed" in ending)


def test_writing_replaces_the_marked_sections_alone():
    assert report.rewritten("a<!-- x -->old<!-- /x -->b", x="new") == "a<!-- x -->\nnew\n<!-- /x -->b"
    with pytest.raises(ValueError, match="no section marked y"):
        report.rewritten("a<!-- x -->old<!-- /x -->b", y="new")


def test_writing_leaves_no_old_figure_on_the_page():
    results = {name: [Result(case, {OURS: 0})] for name, case in CASES.items()}
    page = "".join(written(results, ""))
    assert all(f"(`{name}`)" in page for name in CASES)
    assert set(re.findall(r"\d+\.\d+", page)) == {"0.00"} and "×" not in page


def test_writing_one_case_keeps_the_figures_of_the_others():
    stored = {"gone": {}}
    for name, figure in (("get", 1), ("post", 2), ("get", 3)):
        stored = with_figures(stored, [Result(CASES[name], {OURS: figure})], load=0)
    assert results_in(stored) == {
        name: [Result(CASES[name], {OURS: figure})] for name, figure in (("get", 3), ("post", 2))
    }


def test_each_summary_of_the_same_samples_is_judged():
    def contenders(_):
        return [Contender(OURS, list, [1, 9].pop), Contender("ccxt", list, [2, 2].pop)]

    case = Case("x", "Work", "least", contenders, (Target("ccxt", within=1),), 2, more_summaries={"most": max})
    results = measure(case, None, rounds=2)
    assert [(each.case.unit, each.figures[OURS]) for each in results] == [("least", 1), ("most", 9)]
    assert report.score(results).startswith("Of 2 targets, 1 are met.")


async def test_the_relay_charges_a_round_trip_for_each_exchange_and_one_for_connecting():
    async def echo(reader, writer):
        while line := await reader.readline():
            writer.write(line)
        writer.close()

    async with (
        await asyncio.start_server(echo, "127.0.0.1") as server,
        await start_relay(port_of(server), 0.02) as relay,
    ):
        started = time.monotonic()
        reader, writer = await asyncio.open_connection("127.0.0.1", port_of(relay))
        for round_trips, line in ((2, b"first\n"), (3, b"second\n")):
            writer.write(line)
            assert await reader.readline() == line
            assert time.monotonic() - started >= round_trips * 0.02
        writer.write_eof()
        assert await reader.read() == b""
        writer.close()
