"""Time the client beside other clients and bare baselines, and say which targets are met."""

import argparse
import json
import os
from dataclasses import replace
from pathlib import Path

from tests import loopback
from tests.benchmarks import chart, report
from tests.benchmarks.cases import CASES, SECTIONS
from tests.benchmarks.harness import Result, measure
from tests.benchmarks.lab import Lab
from tests.benchmarks.payloads import ROOT

PAGE = ROOT / "docs" / "performance.md"
PAGES = PAGE, PAGE.with_stem("performance-parts")
_WHOLE_JOBS = "tracker", "jobs", "idle"
_NOT_IN_TABLES = ("on uvloop", "pybotters", "typed-bitget")
FIGURES = Path(__file__).with_name("figures.json")
"""What the page was last written from, so that one case can be written without running the others."""


def main():
    parser = argparse.ArgumentParser(prog="nox -s bench --", description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"run only these: {', '.join(CASES)}")
    parser.add_argument("--write", action="store_true", help="put the figures of these cases in the manual")
    options = parser.parse_args()
    if unknown := [name for name in options.cases if name not in CASES]:
        parser.error(f"there is no case {unknown[0]!r}; the cases are {', '.join(CASES)}")

    loopback.enforce()
    load, results = os.getloadavg()[0], []
    for name in options.cases or CASES:
        with Lab(peers=True) as lab:
            new = measure(CASES[name], lab)
        print(report.results_table(new), end="\n\n", flush=True)
        results += new
        if options.write:  # at once, so that a run that stops early loses nothing
            write(with_figures(json.loads(FIGURES.read_text("utf-8")), new, load))
    print(report.score(results), report.hardware(load), sep="\n")


def with_figures(stored, results, load):
    """`stored` with one case's results in place of its old ones, and without cases that no longer exist."""
    figures = {each.case.unit: {name: round(value, 4) for name, value in each.figures.items()} for each in results}
    stored = stored | {
        results[0].case.name: {"load": round(load, 1), "refusals": results[0].refusals, "by_unit": figures}
    }
    return {name: stored[name] for name in CASES if name in stored}


def results_in(stored):
    return {
        name: [
            Result(replace(CASES[name], unit=unit), each, entry["refusals"]) for unit, each in entry["by_unit"].items()
        ]
        for name, entry in stored.items()
    }


def write(stored):
    results, hardware = results_in(stored), report.hardware(max(entry["load"] for entry in stored.values()))
    FIGURES.write_text(json.dumps(stored, indent=1, ensure_ascii=False) + "\n", "utf-8")
    for path, text in zip(PAGES, written(results, hardware), strict=True):
        path.write_text(text, "utf-8")
    charted = [some[0] for some in results.values() if some[0].case.charted]
    PAGE.with_suffix(".svg").write_text(chart.draw(charted), "utf-8")


def written(results, hardware):
    """The pages with every figure replaced. `results` has those of each case, by its name."""
    sections = {
        name: [each for case in cases for each in results.get(case.name, ())] for name, cases in SECTIONS.items()
    }
    tables = {name: report.results_table(some, _NOT_IN_TABLES) for name, some in sections.items()}
    score = report.score([each for some in sections.values() for each in some])
    jobs = {name: tables.pop(name) for name in _WHOLE_JOBS}
    first, second = (each.read_text("utf-8") for each in PAGES)
    return report.rewritten(first, score=score, hardware=hardware, **jobs), report.rewritten(second, **tables)


if __name__ == "__main__":
    main()
