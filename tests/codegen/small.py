"""The small spec that uses each feature of the format, and ways to vary it."""

import shutil
from pathlib import Path

SMALL_SPEC = Path(__file__).parent / "small_spec"


def copy_spec(project):
    return Path(shutil.copytree(SMALL_SPEC, project / "spec"))


def edit(path, old, new):
    """Replace the first `old` in a file."""
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")
