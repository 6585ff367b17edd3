"""Every documented example in spec/examples/."""

import json

import pytest

from bitget_protocol import Request, catalog, decode_frame, decode_response
from codegen import ROOT
from tests.protocol.values import shown

EXAMPLES = ROOT / "spec" / "examples"


@pytest.mark.parametrize("path", sorted(EXAMPLES.rglob("*.json")), ids=lambda path: f"{path.parent.name}.{path.stem}")
def test_example(path, snapshot):
    name, kind, *_ = path.name.split(".")
    operation = catalog.product(path.parent.name).operations[name]
    if kind == "request":
        document = json.loads(path.read_bytes())
        built = operation.build(document["args"][0] if operation.kind == "channel" else document)
        if isinstance(built, Request):
            assert (built.method, built.target, built.body) == snapshot
        else:
            assert json.loads(built.frame()) == document
            assert built.frame() == snapshot
    elif kind == "response":
        assert shown(decode_response(operation.method, operation.path, path.read_bytes())) == snapshot
    else:
        assert shown(decode_frame(path.read_bytes())) == snapshot
