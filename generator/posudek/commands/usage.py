"""Help and usage errors in the user's language. Typer has its own words in English only."""

import sys
from typing import Any

import typer
from typer.core import TyperArgument, TyperCommand, TyperGroup

from posudek.building.outcome import Status
from posudek.case.messages import speaking, tr, users_language
from posudek.case.problems import quoted, suggest
from posudek.commands import terminal

# Typer takes this class from click or from a copy of its own, according to its version.
_UsageError: Any = typer.BadParameter.__mro__[1]


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(self, ctx, formatter)


class Commands(TyperGroup):
    """Each run speaks the user's language."""

    def main(self, *arguments: Any, **options: Any) -> Any:
        with speaking(users_language()):
            options["standalone_mode"] = False
            try:
                status = super().main(*arguments, **options)
            except _UsageError as error:
                terminal.echo(_explained(error), is_error=True)
                status = Status.BAD_INPUT
        sys.exit(status or 0)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] not in self.commands and not ctx.resilient_parsing:
            advice = suggest(args[0], self.commands)
            message = tr(
                "there is no command {name}; {advice}", name=quoted(args[0]), advice=advice
            )
            raise typer.BadParameter(message, ctx)
        return super().resolve_command(ctx, args)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(self, ctx, formatter)
        with formatter.section(tr("Commands")):
            rows = [(name, tr(str(command.help))) for name, command in self.commands.items()]
            formatter.write_dl(rows)


def _usage(command: Any, context: Any) -> str:
    words = [context.command_path, tr("[OPTIONS]")]
    words += [_name(each) for each in command.params if isinstance(each, TyperArgument)]
    if isinstance(command, Commands):
        words.append(tr("COMMAND ..."))
    return tr("Usage: {words}", words=" ".join(words))


def _name(parameter: Any) -> str:
    return _metavar(parameter) if isinstance(parameter, TyperArgument) else str(parameter.opts[0])


def _metavar(parameter: Any) -> str:
    return tr(parameter.metavar) if parameter.metavar else ""


def _write_help(command: Any, context: Any, formatter: Any) -> None:
    formatter.write(_usage(command, context) + "\n\n")
    with formatter.indentation():
        formatter.write_text(tr(command.help))
    arguments, options = [], []
    for parameter in command.get_params(context):
        if isinstance(parameter, TyperArgument):
            arguments.append((_name(parameter), _described(parameter)))
        elif not parameter.hidden:
            names = [", ".join(sorted(parameter.opts, key=len)), _metavar(parameter)]
            options.append((" ".join(names).strip(), _described(parameter)))
    for title, rows in ((tr("Arguments"), arguments), (tr("Options"), options)):
        if rows:
            with formatter.section(title):
                formatter.write_dl(rows)


def _described(parameter: Any) -> str:
    if "--help" in parameter.opts:
        return tr("Show this help.")
    built_in = {
        "install_completion": tr("Install completion for the current shell."),
        "show_completion": tr("Show the shell's completion script."),
    }
    return built_in.get(parameter.name) or tr(parameter.help)


def _explained(error: Any) -> str:
    if type(error).__name__ == "NoArgsIsHelpError":
        return str(error.message)
    line = tr("Error: {fault}", fault=_fault(error))
    if error.ctx is None:
        return line
    hint = tr("Try '{command} --help'.", command=error.ctx.command_path)
    return f"{_usage(error.ctx.command, error.ctx)}\n{hint}\n\n{line}"


def _fault(error: Any) -> str:
    kind = type(error).__name__
    if kind == "MissingParameter":
        return tr(
            "{name} is missing. {help}", name=_name(error.param), help=_described(error.param)
        )
    if kind == "BadParameter" and error.param:
        name, described = _name(error.param), _described(error.param)
        return tr("this value of {name} cannot be used. {help}", name=name, help=described)
    if kind == "BadParameter":
        return str(error.message)
    if kind == "NoSuchOption":
        names = (name for each in error.ctx.command.params for name in each.opts)
        advice = suggest(error.option_name, (name for name in names if name.startswith("-")))
        return tr("there is no option {name}; {advice}", name=error.option_name, advice=advice)
    if kind == "BadOptionUsage":
        return tr("{name} lacks its value, or takes none", name=error.option_name)
    return tr("an argument is missing or left over; put quotes around a name with spaces")
