"""Reads an earlier commit without touching the repository."""

import io
import subprocess
import zipfile
from pathlib import Path


class HistoryError(Exception):
    """The two versions cannot be compared."""


def extract(root: Path, ref: str, paths: list[str], target: Path) -> None:
    """Copy those of `paths` that the commit has into `target`."""
    _git(root, "rev-parse", "--git-dir")
    try:
        commit = _git(root, "rev-parse", "--verify", "--end-of-options", f"{ref}^{{commit}}").decode().strip()
    except HistoryError:
        raise HistoryError(f"{ref!r} names no commit of this repository") from None
    present = _git(root, "ls-tree", "--name-only", commit, "--", *paths).decode().splitlines()
    if present:
        with zipfile.ZipFile(io.BytesIO(_git(root, "archive", "--format=zip", "-0", commit, *present))) as archive:
            archive.extractall(target)


def _git(root: Path, *arguments: str) -> bytes:
    try:
        done = subprocess.run(["git", "-C", root, *arguments], capture_output=True, check=False)
    except OSError as error:
        raise HistoryError(f"git cannot be run: {error.strerror}") from None
    if done.returncode:
        raise HistoryError(f"git: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout
