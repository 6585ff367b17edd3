import importlib
import sys

import pytest

from codegen import output, python
from codegen.spec import load_spec
from tests.codegen.small import SMALL_SPEC


@pytest.fixture(scope="session")
def small_files():
    return python.emit(load_spec(SMALL_SPEC))


@pytest.fixture(scope="session")
def small(small_files, tmp_path_factory):
    """The package of the small spec, under another name so that it loads beside the real one."""
    folder = tmp_path_factory.mktemp("small")
    files = {
        path.replace("bitget_protocol", "small_protocol"): text.replace("bitget_protocol", "small_protocol")
        for path, text in small_files.items()
    }
    output.write(files, folder)
    sys.path.insert(0, str(folder))
    for module in ("catalog", "namespaces", "classic", "unified"):
        importlib.import_module(f"small_protocol.{module}")
    yield sys.modules["small_protocol"]
    sys.path.remove(str(folder))
