"""Python types for the spec's types, as decoded and as accepted."""

import re

from codegen.python.syntax import identifier
from codegen.spec import model
from codegen.spec.operations import push_name

_DECODED = {
    "text": "Text",
    "id": "Text",
    "decimal": "Decimal",
    "timestamp": "int",
    "integer": "int",
    "boolean": "bool",
    "nothing": "None",
}
_ACCEPTED = _DECODED | {
    "text": "str",
    "id": "str",
    "integer": "IntegerLike",
    "decimal": "DecimalLike",
    "timestamp": "TimestampLike",
}


def decoded(kind: model.Type, list_name: str = "list") -> str:
    match kind:
        case model.ListOf(item):
            return f"{list_name}[{decoded(item, list_name)}]"
        case model.MapOf(item):
            return f"dict[str, {decoded(item, list_name)}]"
        case model.Named():
            return kind.name
    return _DECODED[kind]


def accepted(param: model.Field) -> str:
    inner = model.innermost(param.type)
    if isinstance(inner, model.Enum):
        plain = param.only is None and param.case is None and param.send_as is None
        spellings = [text for choice in param.choices for text in (choice.value, param.spell(choice.value))]
        item = f"{inner.name}Like" if plain else enum_like(inner, spellings)
    else:
        item = inner.name if isinstance(inner, model.Named) else _ACCEPTED[str(inner)]
    if param.encoded == "list_of_one":
        return f"{item} | Sequence[{item}]"
    return f"Sequence[{item}]" if isinstance(param.type, model.ListOf) else item


def enum_like(enum: model.Enum, spellings: list[str] | None = None) -> str:
    texts = dict.fromkeys(spellings or [value.value for value in enum.values])
    literals = [*texts, *(int(text) for text in texts if re.fullmatch("0|[1-9][0-9]{0,8}", text))]
    return f"{enum.name} | Literal[{', '.join(map(repr, literals))}]" + " | bool" * enum.takes_bool


def enum_aliases(enum: model.Enum) -> str:
    aliases = {alias: value.value for value in enum.values for alias in value.aliases}
    return f", aliases={aliases!r}" if aliases else ""


def result(operation: model.Operation) -> str:
    if isinstance(operation, model.Channel):
        return push_name(operation.name)
    if isinstance(operation, model.Endpoint) and operation.one_row and isinstance(operation.returns, model.ListOf):
        return decoded(operation.returns.item)
    nullable = isinstance(operation, model.Endpoint) and operation.nullable and operation.returns != "nothing"
    return decoded(operation.returns) + " | None" * nullable


def push_data(channel: model.Channel) -> str:
    return decoded(channel.returns) + " = []" * isinstance(channel.returns, model.ListOf)


def attribute_type(field: model.Field, struct: model.Struct) -> str:
    # Inside the class, an attribute called `list` hides the builtin.
    shadowed = any(other.name == "list" for other in struct.fields.values())
    annotation = "Milliseconds" if field.is_other_time else decoded(field.type, "builtins.list" if shadowed else "list")
    return annotation if field.required or field.is_collection else f"{annotation} | None"


def member(field: model.Field, struct: model.Struct) -> str:
    """A struct's attribute with its annotation, default and wire name."""
    default = None if field.required else "None"
    if field.is_collection:
        default = "[]" if isinstance(field.type, model.ListOf) else "{}"
    name = identifier(field)
    if _camel_case(name) != field.wire and not struct.array:
        default = f"msgspec.field(name={field.wire!r}{f', default={default}' if default else ''})"
    return f"{name}: {attribute_type(field, struct)}" + (f" = {default}" if default else "")


def input_member(param: model.Field) -> str:
    return f"Required[{accepted(param)}]" if param.caller_must_give else f"{accepted(param)} | None"


def key_aliases(struct: model.Struct) -> dict[str, str]:
    return {alias: field.wire for field in struct.fields.values() for alias in field.aliases}


def failure_mark(struct: model.Struct) -> str:
    when = struct.failure.when if struct.failure else {}
    tests = [f"self.{identifier(struct.fields[wire])} == {value!r}" for wire, value in when.items()]
    return f", marked={' and '.join(tests)}" if tests else ""


def unpacks_as(struct: model.Struct) -> str | None:
    """The one type of an array's members, if `price, size = level` can be typed."""
    kinds = {decoded(field.type) if field.required else None for field in struct.fields.values()}
    return kinds.pop() if struct.array and len(kinds) == 1 else None


def _camel_case(name: str) -> str:
    """What msgspec's rename="camel" makes of an attribute."""
    first, *rest = filter(None, name.split("_"))
    return first + "".join(word.title() for word in rest)
