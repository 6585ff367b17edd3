"""Runs every emitter, and makes a folder hold exactly their files."""

import json
import shutil
from pathlib import Path

from codegen import python
from codegen.spec import model
from codegen.spec.json_schema import format_schema


def render(spec: model.Spec) -> dict[str, str]:
    """Every generated file, by its path under `generated/`."""
    return {
        **python.emit(spec),
        "schemas/spec-format.json": json.dumps(format_schema(), indent=2) + "\n",
    }


def differences(files: dict[str, str], folder: Path) -> dict[str, str]:
    """`missing`, `changed` or `extra` for each path at which the folder is not as rendered."""
    present = {
        path.relative_to(folder).as_posix()
        for path in folder.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    found = dict.fromkeys(present - files.keys(), "extra") | dict.fromkeys(files.keys() - present, "missing")
    for path in present & files.keys():
        if (folder / path).read_bytes() != files[path].encode():
            found[path] = "changed"
    return dict(sorted(found.items()))


def write(files: dict[str, str], folder: Path) -> dict[str, str]:
    """Bring the folder up to date, touching only what differs, and say what did."""
    found = differences(files, folder)
    for path, state in found.items():
        if state == "extra":
            (folder / path).unlink()
        else:
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(files[path].encode())
    wanted = {parent for path in files for parent in (folder / path).parents}
    for child in sorted(folder.rglob("*/"), reverse=True):
        # What is left of a removed product would still import, as a namespace package.
        if child.is_dir() and child not in wanted and child.name != "__pycache__":
            shutil.rmtree(child)
    return found
