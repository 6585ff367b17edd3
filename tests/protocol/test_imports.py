import json
import os
import subprocess
import sys

import pytest

from bitget_protocol import PRODUCTS, catalog
from codegen import ROOT

SCRIPT = """
import json, sys
before = set(sys.modules)
import bitget_protocol
from bitget_protocol.namespaces import BlockingNamespaces, Namespaces
{use}
print(json.dumps(sorted(set(sys.modules) - before)))
"""


def loaded_by(use):
    """The products, and the packages from outside the standard library, that a fresh interpreter loads."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(ROOT / "generated"), os.getenv("PYTHONPATH", "")])}
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT.format(use=use)], env=environment, capture_output=True, check=True
    )
    modules = json.loads(done.stdout)
    assert not {"asyncio", "socket", "ssl"} & set(modules)
    packages = {name.partition(".")[0] for name in modules} - sys.stdlib_module_names
    # msgspec loads typing_extensions where it is installed.
    return [name for name in PRODUCTS if f"bitget_protocol.{name}" in modules], packages - {"typing_extensions"}


def test_the_package_alone_loads_no_product_and_needs_only_msgspec():
    assert loaded_by("") == ([], {"bitget_protocol", "msgspec"})


@pytest.mark.parametrize("product", PRODUCTS)
def test_using_one_product_loads_no_other(product):
    endpoint = next(item for item in catalog.product(product).operations.values() if item.kind == "endpoint")
    body = json.dumps({"code": "00000", "data": endpoint.sample_data})
    use = f"Namespaces(None).{product}, BlockingNamespaces(None).{product}, bitget_protocol.{product}.requests\n"
    use += f"bitget_protocol.decode_response({endpoint.method!r}, {endpoint.path!r}, {body!r})"
    assert loaded_by(use) == ([product], {"bitget_protocol", "msgspec"})
