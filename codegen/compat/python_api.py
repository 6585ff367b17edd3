"""Breaks in the Python API, as griffe finds them. No code is imported."""

import ast
from pathlib import Path

import griffe

from codegen.compat.history import HistoryError

PACKAGES = ["generated/bitget_protocol", "client/bitget_client"]


def python_breaks(old_root: Path, new_root: Path) -> list[str]:
    old, new = _load(old_root), _load(new_root)
    found = {f"{name}: the package was removed" for name in old.keys() - new.keys()}
    for name in old.keys() & new.keys():
        for breakage in griffe.find_breaking_changes(old[name], new[name]):
            # Tables, hosts and unions of enum values change with every addition to the spec.
            if breakage.kind is not griffe.BreakageKind.ATTRIBUTE_CHANGED_VALUE:
                found.add(_describe(breakage))
    return sorted(found)


def _load(root: Path) -> dict[str, griffe.Object | griffe.Alias]:
    folders = [root / path for path in PACKAGES if (root / path / "__init__.py").is_file()]
    for path in (path for folder in folders for path in folder.rglob("*.py")):
        try:
            ast.parse(path.read_bytes())
        except SyntaxError as error:  # griffe would pass over the module in silence
            raise HistoryError(f"{path.relative_to(root)}:{error.lineno}: {error.msg}") from None
    loader = griffe.GriffeLoader(search_paths=[folder.parent for folder in folders], allow_inspection=False)
    packages = {folder.name: loader.load(folder.name, try_relative_path=False) for folder in folders}
    for package in packages.values():
        _link_second_names(package)
    loader.resolve_aliases(external=False)
    return packages


def _link_second_names(module: griffe.Object | griffe.Alias) -> None:
    """To griffe `Old = New` is a variable, and so another kind of object than the class that `Old` was."""
    for name, member in list(module.members.items()):
        if isinstance(member, griffe.Module):
            _link_second_names(member)
        elif isinstance(member, griffe.Attribute) and isinstance(member.value, griffe.ExprName):
            alias = griffe.Alias(name, member.value.canonical_path)
            alias.public = member.is_public
            module.set_member(name, alias)


def _describe(breakage: griffe.Breakage) -> str:
    values = (breakage.old_value, breakage.new_value)
    parameter = next((f"({value.name})" for value in values if isinstance(value, griffe.Parameter)), "")
    return f"{breakage.obj.path}{parameter}: {breakage.kind.value.lower()}"
