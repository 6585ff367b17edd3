"""Time the client beside other clients and bare baselines, and say which targets are met."""

import argparse
import os

from tests import loopback
from tests.benchmarks import chart, report
from tests.benchmarks.cases import CASES
from tests.benchmarks.harness import measure
from tests.benchmarks.lab import Lab
from tests.benchmarks.payloads import ROOT

PAGE = ROOT / "docs" / "performance.md"


def main():
    parser = argparse.ArgumentParser(prog="nox -s bench --", description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"run only these: {', '.join(CASES)}")
    parser.add_argument("--write", action="store_true", help=f"rewrite the figures and the chart of docs/{PAGE.name}")
    options = parser.parse_args()
    if unknown := [name for name in options.cases if name not in CASES]:
        parser.error(f"there is no case {unknown[0]!r}; the cases are {', '.join(CASES)}")
    if options.write and options.cases:
        parser.error("--write needs every case")

    loopback.enforce()
    hardware, results = report.hardware(os.getloadavg()[0]), []
    for name in options.cases or CASES:
        with Lab(peers=True) as lab:
            results.append(measure(CASES[name], lab))
        print(report.case_table(results[-1]), end="\n\n", flush=True)
    targets = report.targets_table(results)
    print(targets, hardware, sep="\n\n")
    if options.write:
        figures = "\n\n".join(map(report.case_table, results))
        page = report.rewritten(PAGE.read_text("utf-8"), targets=targets, figures=figures, hardware=hardware)
        PAGE.write_text(page, "utf-8")
        PAGE.with_suffix(".svg").write_text(chart.draw([each for each in results if each.case.charted]), "utf-8")


if __name__ == "__main__":
    main()
