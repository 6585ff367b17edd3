"""The earlier names that each module keeps, from old to new."""

from collections.abc import Collection, Iterable

from codegen.python.methods import default_argument
from codegen.python.syntax import earlier_identifiers, identifier
from codegen.spec import model
from codegen.spec.operations import push_name


def earlier_types(types: Iterable[model.Named]) -> dict[str, str]:
    return {old: named.name for named in types for old in named.renamed_from}


def earlier_enums(scope: model.Scope) -> dict[str, str]:
    return _with_likes(scope.enums.values())


def earlier_structs(scope: model.Scope) -> dict[str, str]:
    return earlier_types([*scope.structs.values(), *scope.inputs.values()]) | _earlier_pushes(scope)


def earlier_exports(product: model.Product) -> dict[str, str]:
    return _with_likes(product.used_types) | _earlier_pushes(product)


def earlier_operations(product: model.Product) -> dict[str, str]:
    return {old.upper(): operation.name.upper() for operation in product.operations for old in operation.renamed_from}


def adoptions(params: Iterable[model.Field]) -> list[str]:
    """Statements that move each argument from an earlier name to today's."""
    statements = []
    for param in params:
        new = identifier(param)
        default = "" if param.default is None else f", {default_argument(param)!r}"
        for old in earlier_identifiers(param):
            statements.append(f"{new} = renamed_argument({new!r}, {new}, {old!r}, {old}{default})")
    return statements


def _with_likes(types: Collection[model.Named]) -> dict[str, str]:
    enums = earlier_types(named for named in types if isinstance(named, model.Enum))
    return earlier_types(types) | {f"{old}Like": f"{new}Like" for old, new in enums.items()}


def _earlier_pushes(scope: model.Scope) -> dict[str, str]:
    channels = scope.channels.values() if isinstance(scope, model.Product) else ()
    return {push_name(old): push_name(channel.name) for channel in channels for old in channel.renamed_from}
