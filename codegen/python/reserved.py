"""Names that are fine in the spec but would clash in the Python package."""

import keyword
import re

from codegen.spec import model
from codegen.spec.errors import Location, Problems

_PARAMETERS = {"self", "params", "wire", "operations", "requests", "request", "paginate", "int", "str", "sum"}
_ATTRIBUTES = {"int", "bool", "dict", "str", "builtins", "msgspec", "property"}
_CLIENT_ATTRIBUTES = {"request", "close", "send", "watch", "call"}


def check_names(spec: model.Spec, imports: str, modules: set[str]) -> None:
    """`imports` is the text of the templates' common imports; `modules` are those of the package itself."""
    problems = Problems()
    imported = set(re.findall(r"\b[A-Z]\w+", imports)) | {"None", "True", "False"}

    def refuse(name: str, taken: set[str], at: Location) -> None:
        if name in taken:
            problems.add(at, f"name clash: the Python package needs {name!r} for itself")

    for scope in (spec.shared, *spec.products.values()):
        likes = {f"{name}Like" for name in (*spec.shared.enums, *scope.enums)}
        for named in (*scope.enums.values(), *scope.structs.values(), *scope.inputs.values()):
            refuse(named.name, imported | likes, named.at)
        for struct in scope.structs.values():
            for field in struct.fields.values():
                refuse(field.name, _ATTRIBUTES | ({"error"} if struct.failure else set()), field.at)
    owners = [
        *spec.operations,
        *(nested for scope in (spec.shared, *spec.products.values()) for nested in scope.inputs.values()),
    ]
    for owner in owners:
        refuse(owner.name, {*keyword.kwlist, *_PARAMETERS}, owner.at)
        for param in owner.params.values():
            refuse(param.name, _PARAMETERS, param.at)
    for name in spec.products:
        refuse(name, modules | _CLIENT_ATTRIBUTES | set(keyword.kwlist), Location(f"spec/{name}", 1))
    problems.raise_any()
