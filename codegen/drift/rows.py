"""Compares one row of a table with its member: type, requiredness and enum values."""

from collections.abc import Iterator
from decimal import Decimal

from codegen import docs
from codegen.docs import FieldType, Required
from codegen.drift.findings import Finding, subject
from codegen.drift.members import Member
from codegen.spec import model


def compare_row(row: docs.Field, member: Member) -> Iterator[Finding]:
    if member.type is not None and not member.implied and not _type_fits(row, member):
        detail = f"the spec has {type_name(member.type)}"
        yield Finding("type", subject(member.path, row.type.value), row.line, detail)
    if member.path[0] == "request" and (param := member.spec):
        always_sent = param.required or param.generate or param.send_blank or param.default is not None
        if row.required is Required.YES and not always_sent:
            yield Finding("required", subject(member.path, "yes"), row.line, "the spec has it optional")
        elif row.required in (Required.NO, Required.CONDITIONAL) and param.caller_must_give:
            yield Finding("required", subject(member.path, "no"), row.line, "the spec requires it")
    for value in row.enum_values:
        if lacks_value(member, value):
            yield Finding("value", subject(member.path, value), row.line, "the spec lacks this value here")


def type_name(kind: model.Type) -> str:
    if isinstance(kind, model.ListOf | model.MapOf):
        return f"{'list' if isinstance(kind, model.ListOf) else 'map'}<{type_name(kind.item)}>"
    return kind if isinstance(kind, str) else kind.name


def lacks_value(member: Member, value: str) -> bool:
    if member.fixed is not None:
        return value.lower() != member.fixed.lower()
    enum = member.type and model.innermost(member.type)
    if not isinstance(enum, model.Enum):
        return False
    param = member.spec if member.path[0] == "request" else None
    choice = find_value(enum, value, param)
    return choice is None or (param is not None and choice not in param.choices)


def find_value(enum: model.Enum, spelling: str, param: model.Field | None = None) -> model.EnumValue | None:
    """The value that a spelling stands for. Letter case counts only where it tells two values apart."""
    sent = {param.spell(choice.value): choice for choice in param.choices} if param else {}
    spellings = {name: choice for choice in enum.values for name in (*choice.aliases, choice.value)} | sent
    folded = {name.lower(): choice for name, choice in (*spellings.items(), *sent.items())}
    return spellings.get(spelling) or folded.get(spelling.lower())


def _type_fits(row: docs.Field, member: Member) -> bool:
    """The docs call nearly everything a string, so an example that shows the spec's shape outweighs the table."""
    kind, encoded = member.type, member.spec.encoded if member.spec else None
    if row.type is FieldType.UNKNOWN or kind == "nothing":
        return True
    if isinstance(kind, model.ListOf | model.MapOf | model.Struct | model.Input):
        is_list = isinstance(kind, model.ListOf) or (isinstance(kind, model.Struct) and kind.array)
        if row.type is (FieldType.LIST if is_list else FieldType.OBJECT):
            return True
        if row.type is FieldType.STRING and (encoded or row.children):
            return True
        confirmed = any(isinstance(value, list if is_list else dict) for value in member.shown)
        return confirmed and row.type in (FieldType.STRING, FieldType.LIST, FieldType.OBJECT)
    bare = any(isinstance(value, int | Decimal) for value in member.shown)
    if row.type is FieldType.STRING:
        sent_bare = member.path[0] == "request" and (encoded == "number" or (kind == "boolean" and not encoded))
        return bare or not sent_bare
    if row.type is FieldType.BOOLEAN:
        return kind == "boolean" and encoded != "string"
    if row.type in (FieldType.INTEGER, FieldType.NUMBER):
        numeric = kind in ("integer", "timestamp", "id") or (kind == "decimal" and row.type is FieldType.NUMBER)
        return numeric and (bare or encoded == "number")
    return False
