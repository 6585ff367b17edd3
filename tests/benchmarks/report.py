"""Results as Markdown, for the terminal and for the manual's page."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path

_PACKAGES = ("aiohttp", "msgspec", "ccxt", "orjson", "typed-bitget", "pybotters", "uvloop")


def number(value):
    return f"{value:,.{2 if value < 10 else 1 if value < 100 else 0}f}"


def table(heads, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (heads, ["---"] * len(heads), *rows))


def targets_table(results):
    rows = []
    for result in results:
        for target in result.targets:
            wanted = f"at least {target.faster}× the speed of" if target.faster else f"at most {target.within}×"
            ours, other = (number(result.figures[name]) for name in (target.ours, target.other))
            measured = f"{target.ratio(result.figures):.2f}× ({ours} against {other} {result.case.unit})"
            verdict = "met" if target.is_met(result.figures) else "**missed**"
            rows.append([result.case.title, f"{wanted} {target.other}", measured, verdict])
    return table(["Work", "Target", "Measured", "Result"], rows)


def case_table(result):
    first = next(iter(result.figures.values()))
    rows = [
        [name, number(figure) + (f" ({result.details[name]})" if result.details else ""), f"{figure / first:.2f}×"]
        for name, figure in result.figures.items()
    ]
    rows += [[name, f"refuses the payload: {reason}", ""] for name, reason in result.refusals.items()]
    return f"### {result.case.title}\n\n" + table([f"`{result.case.name}`", result.case.unit, "Ratio"], rows)


def hardware(load):
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    machine = f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {platform.system()}"
    python = f"{platform.python_implementation()} {platform.python_version()}"
    packages = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    return f"{machine}, with a load average of {load:.1f} at the start. {python}.\n{packages}."


def rewritten(page, **sections):
    """The page with new text between each `<!-- name -->` and `<!-- /name -->`."""
    for name, text in sections.items():
        before, opening, rest = page.partition(f"<!-- {name} -->")
        _, closing, after = rest.partition(f"<!-- /{name} -->")
        if not closing:
            raise ValueError(f"the page has no section marked {name}")
        page = f"{before}{opening}\n{text}\n{closing}{after}"
    return page
