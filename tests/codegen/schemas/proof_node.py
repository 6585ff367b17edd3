"""Other people's Node tools read the export: `nox -s node`, which first installs them."""

import json
import os
import subprocess

import pytest

from bitget_client.sandbox import Sandbox
from codegen import ROOT

pytestmark = pytest.mark.timeout(900)

EXAMPLE = ROOT / "examples" / "typescript"

PARSE = """
import { readFileSync } from "node:fs";
import { Parser } from "@asyncapi/parser";
const { document, diagnostics } = await new Parser().parse(readFileSync(0, "utf8"));
const errors = diagnostics.filter((each) => each.severity === 0).map((each) => `${each.path}: ${each.message}`);
console.log(JSON.stringify({ errors, operations: document?.operations().all().map((each) => each.id()) }));
"""
COMPILE_PATTERNS = """
import { readFileSync } from "node:fs";
let count = 0;
JSON.parse(readFileSync(0, "utf8"), (key, value) => {
  if (key === "pattern" && typeof value === "string" && new RegExp(value, "u")) count++;
  return value;
});
console.log(count);
"""


def run(*command, text=None, **environment):
    options = {"capture_output": True, "encoding": "utf-8", "env": os.environ | environment}
    result = subprocess.run(command, cwd=EXAMPLE, input=text, check=False, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def script(source, text):
    return json.loads(run("node", "--input-type=module", "--eval", source, text=text))


@pytest.fixture(scope="module")
def built():
    run("npm", "run", "build")


def test_asyncapi_parser_accepts_it(subject):
    result = script(PARSE, subject.exported.texts["asyncapi.json"])
    assert result["errors"] == []
    assert sorted(result["operations"]) == sorted(subject.exported.document("asyncapi.json")["operations"])


def test_asyncapi_parser_refuses_a_planted_fault(subject):
    assert script(PARSE, subject.exported.texts["asyncapi.json"].replace('"send"', '"shout"', 1))["errors"]


def test_javascript_reads_every_pattern(subject):
    assert script(COMPILE_PATTERNS, subject.exported.texts["openapi.json"]) > 0


def test_the_example_passes_the_signature_vectors(built):
    cases = json.loads((ROOT / "generated/schemas/vectors/signatures.json").read_text("utf-8"))["cases"]
    assert run("node", "build/vectors.js") == f"{len(cases)} signatures match\n"


def test_the_example_places_and_lists_a_trigger_order(built):
    with Sandbox() as sandbox:
        keys = sandbox.credentials
        environment = {"KEY": keys.key, "SECRET": keys.secret, "PASSPHRASE": keys.passphrase}
        environment = {f"BITGET_API_{name}": value for name, value in environment.items()}
        output = run("node", "build/trigger-order.js", sandbox.rest_url, **environment)
        [order] = sandbox.ledger.trigger_orders.values()
    assert output.splitlines() == [f"placed {order.order_id}", f"pending {order.order_id}: buy 0.01 BTCUSDT at 24100"]
