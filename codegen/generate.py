"""Compile the spec into `generated/`."""

import argparse
import sys
from pathlib import Path

from codegen import ROOT, output
from codegen.spec import SpecError, load_spec


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="nox -s generate --", description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; exit 1 if a file is not fresh")
    parser.add_argument("--spec", type=Path, default=ROOT / "spec", help="folder of the spec; output goes beside it")
    options = parser.parse_args(arguments)
    folder = options.spec.resolve().parent / "generated"
    try:
        files = output.render(load_spec(options.spec))
        found = output.differences(files, folder) if options.check else output.write(files, folder)
    except (SpecError, output.ForeignFolder, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    if options.check and found:
        print(*(f"{state}: generated/{path}" for path, state in found.items()), sep="\n", file=sys.stderr)
        print("Run `nox -s generate` and commit the result.", file=sys.stderr)
        return 1
    print(f"generated/ is fresh: {len(files)} files, {len(found)} updated")
    return 0


if __name__ == "__main__":
    sys.exit(main())
