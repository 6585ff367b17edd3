"""A command for each operation of the catalog, made when it is asked for."""

from typing import Any

import click

from bitget_client.cli._arguments import read_arguments, with_unchecked_flag
from bitget_client.cli._flags import Flag, command_name, dashed, describe, flag_of, flags_of, variable_of, with_flags
from bitget_client.cli._settings import CONNECTION, FORMAT, current_settings, tool_options
from bitget_client.cli._suggestions import commands_for, did_you_mean, groups_for, unknown_flag
from bitget_protocol.catalog import Operation, Product
from bitget_protocol.errors import InvalidRequest, bare_message

_ACCESS = {"public": "Public.", "read": "Needs an API key.", "write": "Writes to the account."}


class Group(click.Group):
    """Takes underscores for dashes, suggests near names, and lists each command with a whole sentence."""

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name = args[0].replace("_", "-")
        if name.startswith("-") or ctx.resilient_parsing or self.get_command(ctx, name):
            return super().resolve_command(ctx, [name, *args[1:]])
        hint = did_you_mean(self.suggestions(ctx, name))
        raise click.UsageError(f"there is no command {args[0]!r}.{hint}", ctx)

    def suggestions(self, ctx: click.Context, name: str) -> list[str]:
        return groups_for(name, self.list_commands(ctx), channels=self.name == "watch")

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        self.write_commands(ctx, formatter, "Commands", self.list_commands(ctx))

    def write_commands(self, ctx: click.Context, formatter: click.HelpFormatter, title: str, names: list[str]) -> None:
        _section(formatter, title, [(name, self.summary(ctx, name)) for name in names])

    def summary(self, ctx: click.Context, name: str) -> str:
        command = self.get_command(ctx, name)
        return command.get_short_help_str(limit=200) if command else ""


class ProductGroup(Group):
    """A product's requests or, under `watch`, its channels."""

    def __init__(self, product: Product, *, channels: bool) -> None:
        super().__init__(dashed(product.name), help=product.doc)
        chosen = [each for each in product.operations.values() if (each.kind == "channel") == channels]
        self.operations = {command_name(each.name): each for each in chosen}
        self._product, self._has_channels = product.name, channels

    def suggestions(self, ctx: click.Context, name: str) -> list[str]:
        return commands_for(name, self._product, channels=self._has_channels)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(self.operations)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        operation = self.operations.get(cmd_name)
        return OperationCommand(cmd_name, operation) if operation else None


class OperationCommand(click.Command):
    def __init__(self, name: str, operation: Operation) -> None:
        self.operation, self.flags = operation, flags_of([*operation.params, *operation.iterator_only_params])
        if operation.kind == "channel":
            own = ["--record", "--count"]
        else:
            own = ["--all"] * bool(operation.iterator) + ["--dry-run"]
            own += ["--yes"] * (operation.access == "write") + ["--show-secrets"] * (operation.access != "public")
            own += ["--save-secrets"] * operation.once_only_secret
        options = tool_options(*own, "--unchecked", *FORMAT, "--csv", "--columns", *CONNECTION)
        super().__init__(name, params=[*self.flags, *options], help=operation.doc, callback=self._run)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        try:
            return super().parse_args(ctx, args)
        except click.NoSuchOption as error:
            flags = [option.opts[0] for option in self.params if not getattr(option, "hidden", False)]
            raise click.UsageError(unknown_flag(error.option_name, flags), ctx) from None

    def _run(self, **given: tuple[str, ...]) -> None:
        # These bring in aiohttp and rich, which help and completion do without.
        from bitget_client.cli._requests import perform
        from bitget_client.cli._watch import watch

        settings = current_settings()
        arguments = read_arguments(self.operation, self.flags, given, settings.unchecked)
        run = watch if self.operation.kind == "channel" else perform
        try:
            run(self.operation, arguments, settings)
        except InvalidRequest as error:
            params = [flag.param for flag in self.flags]
            raise InvalidRequest(with_unchecked_flag(with_flags(bare_message(error), params))) from None

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        operation, params = self.operation, self.operation.params
        route = f"{operation.method} {operation.path}" if operation.path else f"Socket channel {operation.channel}"
        formatter.write_paragraph()
        formatter.write(f"  {route}. {_ACCESS[operation.access]}\n  {operation.docs}\n")
        for title, required in (("Required", True), ("Optional", False)):
            _options(ctx, formatter, title, [flag for flag in self.flags if flag.param.required == required])
        for param in params:
            keys = [(inner.name, "Required. " * inner.required + describe(inner)) for inner in param.params]
            _section(formatter, f"Keys of {'each object in ' * param.is_list}{flag_of(param.name)}", keys)
        secrets = [(variable_of(param), describe(param)) for param in params if param.secret]
        _section(formatter, "Asked for at a hidden prompt, unless set in the environment", secrets)
        if operation.rules:
            with formatter.section("Rules"):
                for rule in operation.rules:
                    formatter.write_text(with_flags(rule, params))
        _options(ctx, formatter, "Options", [each for each in self.get_params(ctx) if not isinstance(each, Flag)])


def _options(ctx: click.Context, formatter: click.HelpFormatter, title: str, options: list[Any]) -> None:
    _section(formatter, title, [row for option in options if (row := option.get_help_record(ctx))])


def _section(formatter: click.HelpFormatter, title: str, rows: list[tuple[str, str]]) -> None:
    if rows:
        with formatter.section(title):
            formatter.write_dl(rows)
