"""settings.toml belongs to the player: the game changes single values in it, and keeps all the rest."""

import difflib
import re
from collections.abc import Iterable, MutableMapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import ParseError, TOMLKitError

from game.messages import _
from game.storage.files import Report, StorageError, read_bytes, set_aside, set_aside_newer, write_atomically
from game.storage.keys import BUTTONS, DEFAULT_BINDINGS, KEYS_PER_ACTION, Bindings
from game.storage.settings import OPTIONS, Settings, allowed, checked
from game.storage.settings_advice import advice
from game.text import encoding_of

VERSION = 1

_MOST_BAD_LINES = 5


def _template() -> str:
    lines = ["# Elsewall's settings. The game keeps your comments when it changes a value.", ""]
    lines.append(f"version = {VERSION}")
    for name, option in OPTIONS.items():
        value = tomlkit.item(getattr(Settings, name)).as_string()
        lines += ["", f"# {option.label}: {allowed(name)}.", f"{name} = {value}"]
    lines += ["", "# Up to two buttons each. Keys are named for their place on a US keyboard.", "[keys]"]
    return "\n".join(lines) + "\n" + tomlkit.dumps(DEFAULT_BINDINGS)


def _bad_line(lines: list[str], error: TOMLKitError) -> int:
    """Counted from 0. The parser may report a later line, so this finds the longest prefix that parses."""
    last = min(error.line, len(lines)) if isinstance(error, ParseError) else len(lines)
    for count in range(last - 1, 0, -1):
        try:
            tomlkit.parse("\n".join(lines[:count]))
        except TOMLKitError:
            continue
        return count
    return 0


class SettingsFile:
    def __init__(self, path: Path, report: Report) -> None:
        self._path, self._report = path, report
        self._encoding, self._byte_order_mark, self._newline = "utf-8", "", "\n"

    def load(self) -> Settings:
        """Whatever is wrong is reported, and takes its default."""
        try:
            values = self._read().unwrap()
        except StorageError as error:
            self._report(str(error))
            return Settings()
        good: dict[str, Any] = {"keys": self._bindings(values.pop("keys", {}))}
        for name, value in values.items():
            if name not in OPTIONS:
                self._suggest(name, [*OPTIONS, "keys"])
            elif (typed := checked(name, value)) is None:
                self._wrong(name, value, advice(name))
            else:
                good[name] = typed
        return replace(Settings(), **good)

    def store(self, changes: dict[str, Any]) -> None:
        """Reads the file afresh, as the player may have edited it while the game ran."""
        try:
            document = self._read()
            for name, value in changes.items():
                if name != "keys":
                    document[name] = value
                    continue
                if not isinstance(document.get("keys"), MutableMapping):
                    document["keys"] = {}
                table: Any = document["keys"]
                table.update({action: list(buttons) for action, buttons in value.items()})
            self._write(document)
        except StorageError as error:
            self._report(str(error))

    def _write(self, document: tomlkit.TOMLDocument) -> None:
        text = self._byte_order_mark + document.as_string().replace("\n", self._newline)
        write_atomically(self._path, text.encode(self._encoding))

    def _read(self) -> tomlkit.TOMLDocument:
        data = read_bytes(self._path)
        if data is None:
            return tomlkit.parse(_template())
        self._encoding = encoding_of(data)
        text = data.decode(self._encoding, errors="replace")
        self._byte_order_mark = "\ufeff" if text.startswith("\ufeff") else ""
        self._newline = "\r\n" if "\r\n" in text else "\n"
        # A DOS end-of-file mark, and spaces pasted from a web page, are not the player's mistakes.
        text = re.sub(r"(?m)^[^#\n]*", lambda code: code[0].replace("\xa0", " "), text.strip("\ufeff\x1a"))
        document, bad_lines = self._parse_leniently(re.split(r"\r*\n|\r", text))
        version = document.get("version") if document is not None else None
        if isinstance(version, int) and version > VERSION:
            set_aside_newer(self._path, self._report)
            return self._read()
        if document is None:
            kept = set_aside(self._path, "damaged")
            message = _("{path} is not TOML, and is kept as {backup}. The defaults are in use.")
            self._report(message.format(path=self._path, backup=kept.name))
            return self._read()
        if bad_lines:
            self._repair(document, bad_lines)
        return document

    def _parse_leniently(self, lines: list[str]) -> tuple[tomlkit.TOMLDocument | None, dict[int, str]]:
        """One typo must not lose every setting: lines that do not parse become comments."""
        bad_lines: dict[int, str] = {}
        while len(bad_lines) <= _MOST_BAD_LINES:
            try:
                return tomlkit.parse("\n".join(lines)), bad_lines
            except TOMLKitError as error:
                index = _bad_line(lines, error)
            except RecursionError:
                break
            if index in bad_lines:
                break
            bad_lines[index] = lines[index]
            lines[index] = "# " + lines[index]
        return None, bad_lines

    def _repair(self, document: tomlkit.TOMLDocument, bad_lines: dict[int, str]) -> None:
        try:
            kept = set_aside(self._path, "damaged")
            outcome = _("The line is now a comment; your file is kept as {backup}.").format(backup=kept.name)
            self._write(document)
        except StorageError as error:
            outcome = _("The line is ignored. {reason}").format(reason=error)
        for index, line in bad_lines.items():
            name = line.partition("=")[0].strip()
            fix = advice(name, bad_line=True) if name in OPTIONS else _("Write name = value, once.")
            problem = _("{path}, line {number}: cannot read {line!r}.")
            problem = problem.format(path=self._path, number=index + 1, line=line[:60])
            self._report(f"{problem} {fix} {outcome}")

    def _bindings(self, table: object) -> Bindings:
        if not isinstance(table, dict):
            self._wrong("keys", table, _("Make it a table that begins with [keys]."))
            table = {}
        chosen: Bindings = {}
        for action, value in table.items():
            listed = value if isinstance(value, list) else [value]
            buttons = tuple(dict.fromkeys(str(button).strip().casefold() for button in listed))
            if action in OPTIONS:
                message = _("{path}: {name} is ignored under [keys]. Move it above that line.")
                self._report(message.format(path=self._path, name=action))
            elif action not in DEFAULT_BINDINGS:
                self._suggest(action, DEFAULT_BINDINGS)
            elif len(buttons) > KEYS_PER_ACTION or not BUTTONS.issuperset(buttons):
                fix = _('Make it up to two buttons, such as ["q", "lshift"] or ["mouse1"].')
                self._wrong(f"keys.{action}", value, fix)
            else:
                chosen[action] = buttons
        return self._without_clashes(chosen)

    def _without_clashes(self, chosen: Bindings) -> Bindings:
        """A button has one action. A changed binding wins over a default one."""
        wanted = DEFAULT_BINDINGS | chosen
        owners: dict[str, str] = {}
        for action in sorted(wanted, key=lambda name: wanted[name] == DEFAULT_BINDINGS[name]):
            for button in wanted[action]:
                if owners.setdefault(button, action) != action and action in chosen:
                    message = _(
                        '{path}: "{button}" is in both keys.{first} and keys.{second}, '
                        "and works for the first alone. Remove it from one."
                    )
                    self._report(
                        message.format(path=self._path, button=button, first=owners[button], second=action)
                    )
        return {
            action: tuple(b for b in buttons if owners[b] == action) for action, buttons in wanted.items()
        }

    def _wrong(self, name: str, value: object, fix: str) -> None:
        problem = _("{path}: {name} is {value}.").format(path=self._path, name=name, value=repr(value)[:60])
        self._report(" ".join((problem, fix, _("Until then the default is in use."))))

    def _suggest(self, name: str, known: Iterable[str]) -> None:
        """Keys that we do not know are left alone, unless they look like a typo."""
        for near in difflib.get_close_matches(name.casefold(), list(known), n=1, cutoff=0.75):
            message = _("{path}: {name} is not a setting, and is ignored. Did you mean {near}?")
            self._report(message.format(path=self._path, name=repr(name)[:60], near=near))
