"""Plants breaks in a copy of the real packages, since the small project of the other tests has no command line."""

import re
import shutil

import pytest

from bitget_protocol import PRODUCTS
from codegen import ROOT
from codegen.compat import stable
from codegen.compat.command_line import command_line_breaks
from codegen.compat.python_api import PACKAGES, python_breaks


@pytest.fixture
def copy(tmp_path):
    for package in PACKAGES:
        shutil.copytree(ROOT / package, tmp_path / package)
    return tmp_path


def replace_in_client(root, old, new):
    paths = [path for path in (root / "client").rglob("*.py") if old in path.read_text("utf-8")]
    assert paths
    for path in paths:
        path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def test_breaks_in_the_command_line(copy):
    replace_in_client(copy, '"--account"', '"--kind", "account"')
    replace_in_client(copy, '"doctor": ', '# "doctor": ')
    replace_in_client(copy, "API_ERROR = 3", "API_ERROR = 9")
    replace_in_client(copy, '"BITGET_DEMO"', '"BITGET_PAPER"')
    replace_in_client(copy, '"--dry-run"', '"--preview"')
    found = command_line_breaks(ROOT, copy)
    assert {
        "bitget sandbox --account: removed",
        "bitget doctor: the command was removed",
        "bitget futures place-order --dry-run: removed",
        "exit code 3: no longer means API_ERROR",
        "BITGET_DEMO: the variable was removed",
    } < set(found)
    assert not [line for line in found if "--symbol" in line]


@pytest.mark.slow
def test_renames_are_found_under_the_name_that_users_import(copy):
    replace_in_client(copy, "def place_stop_loss(", "def place_stop(")
    replace_in_client(copy, "def best_bid(", "def top_bid(")
    replace_in_client(copy, "RestSender", "Courier")
    assert python_breaks(ROOT, copy, list(PRODUCTS[:1])) == [
        "bitget_client.BlockingLocalBook.best_bid: public object was removed",
        "bitget_client.LocalBook.best_bid: public object was removed",
        "bitget_client.OrderTracker.place_stop_loss: public object was removed",
    ]


def test_the_manual_names_the_modules_that_are_judged():
    page = (ROOT / "docs/maintaining.md").read_text("utf-8")
    table = page.partition("## What is stable")[2].split("\n\n")[1]
    named = {name for row in table.splitlines()[2:] for name in re.findall(r"`([\w.]+)`", row.split("|")[1])}
    assert named == set(stable.stable_modules(["PRODUCT"]))
