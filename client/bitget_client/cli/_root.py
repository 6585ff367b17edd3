"""The top of the command line: finds commands, and turns errors into messages and exit codes."""

import contextlib
import importlib
import io
import logging
import os
import sys
from collections.abc import Iterator, Sequence
from typing import Any

import click

from bitget_client import __version__
from bitget_client.cli._commands import Group, ProductGroup
from bitget_client.cli._exits import Exit, Failure, failure_of
from bitget_client.cli._flags import dashed
from bitget_client.cli._settings import CONNECTION, FORMAT, tool_options
from bitget_client.cli._terminal import NoteHandler, escaped, note
from bitget_protocol import PRODUCTS, catalog
from bitget_protocol.errors import BitgetError

# Each is the `command` of the module with its name. Its line in the help is here, so that help loads none of them.
_TOOLS = {
    "orders": "Follow futures orders, trigger orders and positions.",
    "flatten": "Close every futures position, and cancel every futures order.",
    "demo": "Follow a trigger order on a local exchange, with no keys.",
    "doctor": "Check the keys, the clock and the kind of account.",
    "verify": "Check this client against Bitget, in at most five minutes.",
    "inspect": "Decode a recording, and list what the spec lacks.",
    "sandbox": "Serve a local exchange on loopback, and print how to connect.",
}
_PRODUCTS = {dashed(name): name for name in PRODUCTS}


class _Watch(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [name for name in _PRODUCTS if self.get_command(ctx, name)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        group = _product(cmd_name, channels=True)
        return group if group and group.operations else None


class _Root(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*_PRODUCTS, "watch", *_TOOLS]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name == "watch":
            return _Watch("watch", help="Follow a channel, as a live table or JSON Lines.")
        if cmd_name in _TOOLS:
            command: click.Command = importlib.import_module(f"{__package__}._{cmd_name}").command
            return command
        return _product(cmd_name, channels=False)

    def summary(self, ctx: click.Context, name: str) -> str:
        return _TOOLS.get(name) or super().summary(ctx, name)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        self.write_commands(ctx, formatter, "Everyday commands", ["watch", *_TOOLS])
        self.write_commands(ctx, formatter, "Products", list(_PRODUCTS))

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # click would exit with 1
            ctx.exit(Exit.BROKEN_PIPE)


def _product(name: str, *, channels: bool) -> ProductGroup | None:
    return ProductGroup(catalog.product(_PRODUCTS[name]), channels=channels) if name in _PRODUCTS else None


def _show_version(context: click.Context, option: click.Parameter, wanted: bool) -> None:
    if wanted and not context.resilient_parsing:
        click.echo(f"bitget-client {__version__}")
        context.exit()


@click.group(
    "bitget",
    cls=_Root,
    params=tool_options(*FORMAT, "--csv", *CONNECTION),
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
)
@click.option("--version", is_flag=True, expose_value=False, callback=_show_version, help="Show the version and exit.")
def root() -> None:
    """Bitget's API from the command line. `bitget demo` shows it at work, with no keys.

    Keys come from BITGET_API_KEY, BITGET_API_SECRET and BITGET_API_PASSPHRASE.

    Exit codes: 1 a check failed, 2 refused before sending, 3 API error, 4 network error, 5 a write's outcome is
    unknown, 6 undecodable.
    """


def main(args: Sequence[str] | None = None) -> int:
    """Run the command line, and return its exit code."""
    with _streams():
        try:
            # Without the last argument, click expands `~`, `*` and variables in values on Windows.
            return int(root.main(args, "bitget", standalone_mode=False, windows_expand_args=False) or Exit.OK)
        except click.exceptions.NoArgsIsHelpError as error:
            error.show()
            return Exit.REFUSED
        except click.Abort:
            return Exit.INTERRUPTED
        except click.UsageError as error:
            hint = [f"Try `{error.ctx.command_path} --help`."] if error.ctx else []
            failure = Failure(Exit.REFUSED, error.format_message(), *hint)
        except BitgetError as error:
            failure = failure_of(error)
        except Failure as error:
            failure = error
        except OSError as error:
            failure = Failure(Exit.FAILED, str(error))
        with contextlib.suppress(OSError):
            click.echo(click.style("Error: ", fg="red") + escaped(failure.lines[0]), err=True)
            note(*failure.lines[1:])
        return failure.code


@contextlib.contextmanager
def _streams() -> Iterator[None]:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    logger, handler = logging.getLogger("bitget_client"), NoteHandler(logging.WARNING)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
        for stream in filter(None, (sys.stdout, sys.stderr)):
            try:
                stream.flush()
            except OSError:
                # Python flushes once more as it exits, and would complain and replace the exit code.
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
