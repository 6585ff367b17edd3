"""Emits the reference: one Markdown page for each product, with the names that Python users see."""

import re

from codegen.python.methods import described
from codegen.python.package import TEMPLATES, template_environment
from codegen.python.syntax import identifier
from codegen.spec import model


def emit(spec: model.Spec) -> dict[str, str]:
    environment = template_environment(TEMPLATES / "reference")
    environment.filters |= {"prose": prose, "linked": linked, "identifier": identifier, "described": described}
    environment.tests |= {"enumeration": lambda named: isinstance(named, model.Enum)}
    page = environment.get_template("product.md.j2")
    files = {f"reference/{name}.md": page.render(product=product) for name, product in spec.products.items()}
    return files | {"reference/README.md": environment.get_template("README.md.j2").render(spec=spec)}


def prose(text: str) -> str:
    """Spec text on one line, unable to break a table or to become HTML. Code spans stay."""
    parts = re.split(r"(`[^`]*`)", " ".join(text.split()))
    escaped = (part if index % 2 else re.sub(r"([<\[*\\])", r"\\\1", part) for index, part in enumerate(parts))
    return "".join(escaped).replace("|", r"\|")


def linked(kind: model.Type) -> str:
    match kind:
        case model.ListOf(item):
            return f"list of {linked(item)}"
        case model.MapOf(item):
            return f"dict of {linked(item)}"
        case model.Named():
            return f"[{kind.name}](#{kind.name.lower()})"
    return kind
