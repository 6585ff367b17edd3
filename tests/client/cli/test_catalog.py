"""What must hold for every operation of the spec."""

import json
import re

import click
import pytest
from rich.cells import cell_len

from bitget_client.cli import _root
from bitget_client.cli._commands import OperationCommand, command_name
from bitget_client.cli._flags import dashed, flag_of, flags_of, variable_of, with_flags
from bitget_client.cli._settings import RESERVED
from bitget_client.cli._tables import Layout
from bitget_client.cli._values import plain
from bitget_client.sandbox import Sandbox
from bitget_protocol import PRODUCTS, catalog, decode_response
from tests.client.cli.support import point_at, process

each_product = pytest.mark.parametrize("product", PRODUCTS)


def operations(product, *kinds):
    return [each for each in catalog.product(product).operations.values() if not kinds or each.kind in kinds]


def path_of(operation):
    return "watch " * (operation.kind == "channel") + f"{dashed(operation.product)} {command_name(operation.name)}"


@pytest.fixture
def sample(monkeypatch, tmp_path):
    """Gives an operation's command line, with the flags for its sample request."""
    return lambda operation: [path_of(operation), *sample_flags(operation, monkeypatch, tmp_path)]


def sample_flags(operation, monkeypatch, folder):
    for param in operation.params:
        if param.wire not in operation.sample_request:
            continue
        value = operation.sample_request[param.wire]
        if param.secret:
            monkeypatch.setenv(variable_of(param), value)
        elif param.type == "timestamp" and len(str(value)) == 10:
            # It is sent in seconds, but a flag takes milliseconds like any other.
            yield from (flag_of(param.name), f"{value}000")
        elif param.type == "object":
            (file := folder / param.name).write_text(json.dumps(value))
            yield from (flag_of(param.name), f"@{file}")
        else:
            for item in param.from_wire(value) if param.is_list else [value]:
                yield from (flag_of(param.name), item)


@each_product
def test_every_request_can_be_dry_run_with_its_sample(product, bitget, sandbox, sample):
    for operation in operations(product, "endpoint", "call"):
        shown = bitget(*sample(operation), "--dry-run").json
        built = operation.build(operation.sample_request)
        if operation.kind == "call":
            assert shown["body"] == json.loads(built.frame("(made when sent)"))
        elif operation.method == "GET":
            assert (shown["url"], shown["body"]) == (sandbox.rest_url + built.target, None)
        else:
            secrets = "|".join(
                each.wire for param in operation.params for each in (param, *param.params) if each.secret
            )
            body = re.sub(rf'"({secrets})":"[^"]*"', r'"\1":"***"', built.body.decode())
            assert shown["body"] == json.loads(body), operation.name
    assert sandbox.requests == []


@each_product
def test_every_channel_can_be_watched(product, bitget, sample, monkeypatch):
    account = "unified" if catalog.product(product).generation == "v3" else "classic"
    with Sandbox(samples_only=True, account=account) as sandbox:
        point_at(sandbox, monkeypatch)
        for operation in operations(product, "channel"):
            assert bitget(*sample(operation), "--count", 1).json["data"], operation.name
            assert "pushes: 1" in bitget(*sample(operation), "--count", 1, "--table").out


@each_product
def test_help_names_every_flag_choice_and_link(product, bitget):
    for operation in operations(product):
        result = bitget(path_of(operation), "--help")
        assert operation.docs in result.out
        unwrapped = "".join(result.out.split())
        for param in operation.params:
            assert (variable_of(param) if param.secret else flag_of(param.name)) in result.out
            assert ",".join(param.choices).replace(" ", "") in unwrapped
        for rule in operation.rules:
            assert "--" in with_flags(rule, operation.params), rule


@each_product
def test_no_name_stands_for_two_things(product):
    assert _root.root.list_commands(None).count(dashed(product)) == 1
    paths = [path_of(operation) for operation in operations(product)]
    assert len(paths) == len(set(paths))
    for operation in operations(product):
        command = OperationCommand("any", operation)
        flags = [flag for option in command.get_params(click.Context(command)) for flag in option.opts]
        spec_flags = {flag.flag for flag in command.flags}
        assert len(flags) == len(set(flags))
        assert not spec_flags & RESERVED
        assert set(flags) - spec_flags <= RESERVED


@each_product
def test_every_reply_fits_80_columns(product):
    for operation in operations(product, "endpoint"):
        body = json.dumps({"code": "00000", "data": operation.sample_data})
        value = plain(decode_response(operation.method, operation.path, body))
        lines = [line.plain for line in Layout(80).lines(value)]
        assert lines
        assert max(map(cell_len, lines)) <= 80, "\n".join([operation.name, *lines])


@pytest.mark.parametrize("flag", sorted(RESERVED))
def test_a_parameter_named_like_an_option_gets_a_prefix(flag):
    [option] = flags_of([catalog.Param(name=flag[2:].replace("-", "_"), wire="x", type="text", doc="")])
    assert option.opts == [f"--param-{flag[2:]}"]


def test_rules_name_flags_but_leave_values_alone():
    params = [catalog.Param(name=name, wire=name, type="text", doc="") for name in ("limit", "order_type", "side")]
    rule = "limit or side is required when order_type is limit and side is buy"
    assert with_flags(rule, params) == "--limit or --side is required when --order-type is limit and --side is buy"


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("fut", ["futures"]),
        ("futures place-trig", ["place-trigger-order"]),
        ("watch futures trig", ["trigger-orders"]),
        ("futures place-trigger-order --trigger-", ["--trigger-price", "--trigger-type"]),
        ("futures place-trigger-order --size 1 --product-type usd", ["USDT-FUTURES", "USDC-FUTURES"]),
    ],
)
def test_completion(typed, offered, bitget, monkeypatch, capsys):
    monkeypatch.setenv("_BITGET_COMPLETE", "bash_complete")
    monkeypatch.setenv("COMP_WORDS", f"bitget {typed}")
    monkeypatch.setenv("COMP_CWORD", str(len(typed.split())))
    with pytest.raises(SystemExit):
        bitget("")
    assert capsys.readouterr().out.split() == [f"plain,{word}" for word in offered]


def test_help_lists_the_everyday_commands_before_the_products(bitget):
    listed = re.findall(r"^  ([a-z][a-z0-9-]*)  ", bitget("--help").out, re.MULTILINE)
    products = [dashed(name) for name in PRODUCTS]
    everyday = [name for name in _root.root.list_commands(None) if name not in products]
    assert {"orders", "flatten", "doctor"} < set(everyday)
    assert listed == everyday + products


def test_help_loads_neither_the_network_stack_nor_a_product():
    with process("--help", python=["-X", "importtime"]) as child:
        out, imports = child.communicate()
    assert "futures" in out
    assert "click" in imports
    for heavy in ("aiohttp", "asyncio", " rich", "bitget_protocol.futures"):
        assert heavy not in imports
