"""Runs every emitter, and makes a folder hold exactly their files."""

import json
import shutil
from collections.abc import Iterator
from pathlib import Path

from codegen import python, reference, schemas
from codegen.python.package import HEADER, PACKAGE
from codegen.spec import model
from codegen.spec.json_schema import TITLE, format_schema


def render(spec: model.Spec) -> dict[str, str]:
    """Every generated file, by its path under `generated/`."""
    return {
        **python.emit(spec),
        **schemas.emit(spec),
        **reference.emit(spec),
        "schemas/spec-format.json": json.dumps(format_schema(), indent=2) + "\n",
    }


class ForeignFolder(Exception):
    """The folder holds something, and shows no sign of having been generated."""


def differences(files: dict[str, str], folder: Path) -> dict[str, str]:
    """`missing`, `changed` or `extra` for each path at which the folder is not as rendered."""
    present = dict(_files(folder))
    found = dict.fromkeys(present.keys() - files.keys(), "extra")
    found |= dict.fromkeys(files.keys() - present.keys(), "missing")
    for path in present.keys() & files.keys():
        if present[path].is_symlink() or present[path].read_bytes() != files[path].encode():
            found[path] = "changed"
    return dict(sorted(found.items()))


def write(files: dict[str, str], folder: Path) -> dict[str, str]:
    """Bring the folder up to date, touching only what differs, and say what did."""
    found = differences(files, folder)
    doomed = [path for path, state in found.items() if state != "missing"]
    if doomed and not _is_ours(folder):
        raise ForeignFolder(f"{folder} was not made by this generator, so nothing was written: it holds {doomed[0]}")
    for path in doomed:
        (folder / path).unlink()
    wanted = {parent for path in files for parent in (folder / path).parents}
    for child in sorted(folder.rglob("*"), reverse=True):
        # What is left of a removed product would still import, as a namespace package.
        if child.is_dir() and child not in wanted and child.name != "__pycache__":
            shutil.rmtree(child)
    for path in found.keys() & files.keys():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(files[path].encode())
    return found


def _files(folder: Path, prefix: str = "") -> Iterator[tuple[str, Path]]:
    """A link counts as a file, so that nothing outside the folder is ever read or written."""
    for path in folder.iterdir() if folder.exists() else ():
        if path.is_symlink() or not path.is_dir():
            yield prefix + path.name, path
        elif path.name != "__pycache__":
            yield from _files(path, f"{prefix}{path.name}/")


def _is_ours(folder: Path) -> bool:
    signs = {f"{PACKAGE}/*.py": HEADER.strip(), "schemas/spec-format.json": f'"title": "{TITLE}'}
    return any(
        sign.encode() in path.read_bytes()[:500]
        for pattern, sign in signs.items()
        for path in folder.glob(pattern)
        if path.is_file()
    )
