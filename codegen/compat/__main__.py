"""List what breaks for users between a commit and the working tree. Exit 1 if anything does."""

import argparse
import sys
import tempfile
from pathlib import Path

from codegen import ROOT
from codegen.compat.history import HistoryError, extract
from codegen.compat.python_api import PACKAGES, python_breaks
from codegen.compat.spec import spec_breaks
from codegen.spec import SpecError, load_spec


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="nox -s compat --", description=__doc__)
    parser.add_argument("ref", metavar="GIT_REF", help="a tag, branch or commit")
    parser.add_argument("--root", type=Path, default=ROOT, help="folder of the project")
    options = parser.parse_args(arguments)
    try:
        found = breaks(options.root, options.ref)
    except (HistoryError, SpecError) as error:
        print(error, file=sys.stderr)
        return 2
    for title, lines in found.items():
        if lines:
            print(f"{title}:", *lines, sep="\n  ")
    count = sum(map(len, found.values()))
    print(f"{count or 'No'} breaking {'change' if count == 1 else 'changes'} since {options.ref}")
    return 1 if count else 0


def breaks(root: Path, ref: str) -> dict[str, list[str]]:
    with tempfile.TemporaryDirectory() as folder:
        then = Path(folder)
        extract(root, ref, ["spec", *PACKAGES], then)
        if not (then / "spec").is_dir():
            raise HistoryError(f"{ref} has no spec/ to compare with")
        try:
            old = load_spec(then / "spec")
        except SpecError as error:
            raise HistoryError(f"the spec of {ref} cannot be loaded:\n{error}") from None
        return {"Spec": spec_breaks(old, load_spec(root / "spec")), "Python": python_breaks(then, root)}


if __name__ == "__main__":
    sys.exit(main())
