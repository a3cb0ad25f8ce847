"""All text for players goes through the catalogue, and an extractor can find every message."""

import ast
import errno
import re
from functools import cache
from gettext import NullTranslations
from pathlib import Path
from string import Formatter, ascii_letters

import pytest

import game
from game import messages
from game.app import save_manager
from game.sound.cues import CUES
from game.storage import files
from game.storage.keys import BUTTONS
from game.storage.settings import OPTIONS
from game.storage.settings_file import SettingsFile
from game.ui.bindings import button_name
from game.ui.canvas import Canvas
from game.ui.chamber import ACTS, NUMERALS, portal_count
from tests.support.player import Player

SOURCE = Path(game.__file__).parent
MESSAGE_ARGUMENTS = {"_": slice(1), "N_": slice(1), "ngettext": slice(2), "pgettext": slice(1, 2)}
CYRILLIC = str.maketrans(ascii_letters, "".join(chr(0x410 + index) for index in range(52)))


def pseudo(message):
    """With no Latin letter left but in its fields, so that any in the result did not come from here."""
    pieces = re.split(r"(\{[^{}]*\})", message)
    return "".join(piece if piece.startswith("{") else piece.translate(CYRILLIC) for piece in pieces)


class PseudoCatalogue(NullTranslations):
    def __init__(self):
        super().__init__()
        self.asked = set()

    def gettext(self, message):
        self.asked.add(message)
        return pseudo(message)

    def ngettext(self, singular, plural, count):
        return self.gettext(singular if count == 1 else plural)

    def pgettext(self, context, message):
        return self.gettext(message)


@cache
def marked_arguments():
    return [
        (f"{path.relative_to(SOURCE)}:{call.lineno}", call.func.id, argument)
        for path in SOURCE.rglob("*.py")
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") in MESSAGE_ARGUMENTS
        for argument in call.args[MESSAGE_ARGUMENTS[call.func.id]]
    ]


def extracted():
    return {argument.value for *_, argument in marked_arguments() if isinstance(argument, ast.Constant)}


def english_in(texts, *allowed):
    """The texts that have a Latin word which is not allowed."""
    exempt = re.compile("|".join([r"\{\w+\}", r"\d+x\d+", *allowed]))
    return {text for text in texts if re.search("[A-Za-z]", exempt.sub("", text))}


@pytest.fixture
def catalogue():
    catalogue = PseudoCatalogue()
    messages.use_catalogue(catalogue)
    yield catalogue
    messages.use_catalogue(NullTranslations())
    assert catalogue.asked - extracted() == set()


@pytest.fixture
def drawn(monkeypatch):
    """A paragraph is taken whole, before it is broken into lines."""
    texts, text, wrap = set(), Canvas.text, Canvas.wrap
    monkeypatch.setattr(Canvas, "text", lambda *a, **k: (texts.add(a[3]), text(*a, **k))[1])
    monkeypatch.setattr(Canvas, "wrap", lambda *a, **k: (texts.add(a[1]), wrap(*a, **k))[1])
    monkeypatch.setattr(Canvas, "lines", lambda *a, **k: 0.0)
    return texts


def test_a_message_is_a_literal_or_is_looked_up_and_is_never_built():
    for place, function, argument in marked_arguments():
        looked_up = function == "_" and isinstance(argument, ast.Name | ast.Attribute | ast.Subscript)
        assert looked_up or isinstance(argument, ast.Constant), place


def test_every_message_is_whole_and_its_fields_are_named():
    assert len(extracted()) > 250
    for message in extracted():
        assert message == message.strip()
        assert all(name is None or name.isidentifier() for _, name, *_ in Formatter().parse(message)), message


def test_the_tables_of_messages_are_marked(catalogue):
    texts = {cue.caption for cue in CUES.values() if cue} | {*ACTS, *save_manager._LOSSES.values()}
    for name, option in OPTIONS.items():
        texts |= {option.label, option.help, option.page, *(option.choices if name != "window_size" else ())}
    assert texts - extracted() - {"", "auto"} == set()
    assert english_in((button_name(button, {}) for button in BUTTONS), r"^[A-Z]\d*$") == set()


def test_a_count_picks_its_plural_form_in_the_catalogue(catalogue):
    assert [portal_count(count) for count in (1, 2)] == [pseudo("1 portal"), pseudo("2 portals")]


def test_no_screen_draws_text_from_outside_the_catalogue(levels, builder, private_home, catalogue, drawn):
    own = private_home / "levels"
    own.mkdir()
    for number in range(7):
        builder("Own").save(own / f"{number}.glb")
    screens = set()

    with Player((160, 120)) as player:
        director = player.director

        def choose(*labels):
            for label in labels:
                screens.add(player.screen)
                player.choose(pseudo(label))

        def look_at_every_page(pages):
            for _ in range(pages):
                for widget in director.menus.top.widgets:
                    director.menus.top.focus = widget
                    player.wait()
                player.tap("tab")

        def finish():
            player.walk_until(lambda: player.screen)
            player.wait(2.1)

        choose("Settings")
        look_at_every_page(4)
        choose("Keys", "Jump 1")
        player.tap("f")
        player.tap("escape")
        director.preferences.change(quality="auto", render_scale=0.5, captions=True)
        choose("Settings", "Picture", "Back")
        director.preferences.change(quality="low")
        choose("Credits", "Done", "Chambers", "Yours", "2 more", "To the first", "Back", "Begin")
        player.tap("f9", "f5", "f3", "3", "f3", "q")
        player.walk_until(lambda: director.flow.session.chamber.number == 2)
        player.arrive()
        player.tap("f9")
        choose("Cancel")
        finish()
        choose("Next chamber")
        player.tap("escape")
        choose("Hint", "Watch the solution")
        player.wait(0.5)
        player.tap("escape")
        choose("Chambers")
        player.choose("First")
        choose("Play, and keep that place")
        player.tap("escape")
        choose("Title screen", "Continue")
        director.flow.session.world.completed = True
        director._menu_flow.finish(through_gate=False)
        player.wait(2.1)
        player.tap("space")
        choose("Credits")

    assert screens == {"Title", "SettingsScreen", "ChamberList", "Pause", "Card", "Ending", "Credits"}
    for seen in ("Portal opens", "Saved", "Lab", "Chamber 1 complete", "Press a key", "Esc", "Your turn"):
        assert pseudo(seen) in drawn
    level_text = r"First|Second|Third|Own|Try "
    keys_and_numerals = rf"^[A-Z]\d*$|^({'|'.join(NUMERALS)})  "
    assert english_in(drawn, re.escape(str(own)), level_text, keys_and_numerals) == set()


@pytest.mark.parametrize("operation", ["read", "write", "set aside"])
@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EACCES, errno.EIO])
def test_storage_errors_come_from_the_catalogue(catalogue, operation, code):
    text = str(files._failure(operation, Path("1"), OSError(code, "2")))
    assert text.startswith(pseudo(f"Cannot {operation} 1: ")) and not english_in([text])


def test_faults_in_the_settings_are_translated_and_the_file_is_not(catalogue, private_home):
    path, reports = private_home / "settings.toml", []
    SettingsFile(path, reports.append).store({"quality": "high"})
    assert path.read_text(encoding="utf-8").isascii()
    names = ("fov", "portal_depth", "window_size", "quality", "invert")
    for text in (
        *(f"{name} = []" for name in names),
        *(f"{name} = ?" for name in (*names, "fvo")),
        "fovv = 1",
        "keys = 1",
        "version = 99",
        "?\n" * 9,
        "[keys]\nfov = 1",
        "[keys]\njump = 99",
        '[keys]\njump = "1"\nuse = "1"',
    ):
        path.write_text(text, encoding="utf-8")
        count = len(reports)
        SettingsFile(path, reports.append).load()
        assert len(reports) == count + 1, text
    from_the_file = r"\b(fovv|fvo|keys|jump|use|auto|low|medium|high)\b|settings\.\w+-\d+\.toml"
    assert english_in(reports, re.escape(str(path)), from_the_file, *names) == set()
