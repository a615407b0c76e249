"""The public interface of the installed version, as facts that later versions must keep."""

import argparse
import inspect
import io
import json
from contextlib import redirect_stdout, suppress
from unittest import mock

import trmorph_fst
from trmorph_fst.cli import main

PROTOCOLS = ("__call__", "__getitem__", "__iter__", "__len__")
# Commands that print JSON, with files of the stored archive.
JSON_COMMANDS = (
    "analyze kitabı",
    "generate kitap[Noun]+[A3pl]+[P1pl]+[Loc]",
    "inflect gelmek V;FUT;1;SG",
    "negate Geldi.",
    "stem kitabı",
    "stem --level lemma kitabı",
    "stem --level root kitabı",
    "tag Geldi.",
    "spell misspelt.txt",
    "evaluate labelled.conllu",
)
# The keys under these are data, not field names.
OPEN_FIELDS = ("feats", "misses", "lines_dropped", "documents")


def run(*arguments):
    """What a command prints. It runs in this process, to save start-up."""
    with redirect_stdout(io.TextIOWrapper(io.BytesIO(), "utf-8")) as output:
        main(list(map(str, arguments)))
    output.flush()
    return output.buffer.getvalue().decode()


def _call_facts(name, function):
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    open_ended = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    parameters = [p for p in parameters if p.kind not in open_ended]
    required = [p.name for p in parameters if p.default is p.empty]
    yield f"{name} requires ({', '.join(required)})"
    for place, parameter in enumerate(parameters):
        if parameter.kind != parameter.KEYWORD_ONLY:
            yield f"{name} takes {parameter.name} in place {place}"
        if parameter.kind != parameter.POSITIONAL_ONLY:
            yield f"{name} takes {parameter.name} by name"
        if parameter.default is not parameter.empty:
            yield f"{name} has the default {parameter.name}={parameter.default!r}"


def python_facts():
    for name in trmorph_fst.__all__:
        value = getattr(trmorph_fst, name)
        yield f"{name} is exported"
        # Users are given the other classes' instances, and do not make them.
        if not inspect.isclass(value) or name in ("Morphology", "SearchAnalyzer", "Span"):
            yield from _call_facts(name, value)
        if inspect.isclass(value) and not issubclass(value, Exception):
            for member in dir(value):
                if not member.startswith("_") or member in PROTOCOLS:
                    yield f"{name}.{member} exists"
                if name == "Morphology" and not member.startswith("_"):
                    yield from _call_facts(f"{name}.{member}", getattr(value, member))


def _parser_for(*words):
    with mock.patch.object(argparse.ArgumentParser, "parse_args", autospec=True) as parse_args:
        parse_args.side_effect = SystemExit
        with suppress(SystemExit):
            main(list(words))
    return parse_args.call_args.args[0]


def _subcommands(parser):
    groups = [a for a in parser._actions if isinstance(a, argparse._SubParsersAction)]
    return groups[0].choices if groups else {}


def _parser_facts(name, parser):
    yield f"{name} exists"
    required = sorted(
        a.option_strings[-1] for a in parser._actions if a.option_strings and a.required
    )
    yield f"{name} requires the flags ({', '.join(required)})"
    for action in parser._actions:
        for flag in action.option_strings:
            yield f"{name} {flag} takes {'no' if action.nargs == 0 else 'a'} value"
            yield from (f"{name} {flag} may be {choice}" for choice in action.choices or ())
        if not action.option_strings and not _subcommands(parser):
            yield f"{name} takes an argument"
            if action.nargs in ("*", "+"):
                yield f"{name} takes many arguments"
            yield from (f"{name} takes the argument {choice}" for choice in action.choices or ())
    for word, subparser in _subcommands(parser).items():
        yield from _parser_facts(f"{name} {word}", subparser)


def command_facts():
    for word in _subcommands(_parser_for("--help")):
        yield from _parser_facts(f"trmorph {word}", _subcommands(_parser_for(word))[word])


def field_facts(name, value):
    kinds = {dict: "an object", list: "a list", str: "a string", bool: "true or false"}
    if value is not None:
        yield f"{name} is {kinds.get(type(value), 'a number')}"
    if isinstance(value, list):
        for item in value:
            yield from field_facts(f"{name}[]", item)
    elif isinstance(value, dict) and not name.endswith(OPEN_FIELDS):
        for key, item in value.items():
            yield from field_facts(f"{name}.{key}", item)


def json_facts():
    for command in JSON_COMMANDS:
        for line in run(*command.split(), "--format", "json").splitlines():
            yield from field_facts(f"{command.split()[0]} $", json.loads(line))


def corpus_facts(job, folder):
    """The fields of the JSON files that a corpus job wrote."""
    for path in folder.rglob("[!.]*.json*"):
        text = path.read_text("utf-8")
        name = path.name if path.parent == folder else path.parent.name
        for record in text.splitlines() if path.suffix == ".jsonl" else [text]:
            yield from field_facts(f"{job} {name} $", json.loads(record))
