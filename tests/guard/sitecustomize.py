"""Python runs this at start-up in every process that a test starts."""

import runpy
import sys
from pathlib import Path

sys.addaudithook(runpy.run_path(str(Path(__file__).parents[1] / "loopback.py"))["check"])
