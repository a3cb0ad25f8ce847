from dataclasses import replace

import pytest

from game.render.options import MAX_DEPTH, QUALITIES
from game.storage.home import Home
from game.storage.keys import DEFAULT_BINDINGS
from game.storage.settings import OPTIONS, Settings
from game.storage.settings_file import SettingsFile

EDITED = '# café\nfov = 90  # wider\nquality = "High"\nmine = 3\n\n[keys]\njump = "j"\n'
MEANT = replace(Settings(), fov=90, quality="high", keys=DEFAULT_BINDINGS | {"jump": ("j",)})


@pytest.fixture
def path(private_home):
    return private_home / "settings.toml"


def load(path):
    messages = []
    return SettingsFile(path, messages.append).load(), messages


def test_every_file_is_under_elsewall_home(private_home):
    assert {place.parent for place in vars(Home.find()).values()} == {private_home}


def test_the_choices_are_the_renderers():
    assert OPTIONS["quality"].choices == ("auto", *QUALITIES)
    assert OPTIONS["portal_depth"].limits[1] == MAX_DEPTH


def test_a_new_file_lists_every_setting_and_reads_back(path):
    SettingsFile(path, pytest.fail).store({"fov": 85.0})
    assert load(path) == (replace(Settings(), fov=85), [])
    assert all(f"\n{name} = " in path.read_text(encoding="utf-8") for name in ("version", *OPTIONS))


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_an_edited_file_is_read_and_changed_in_one_place_only(path, encoding, newline):
    path.write_bytes(EDITED.replace("\n", newline).encode(encoding))
    assert load(path) == (MEANT, [])
    SettingsFile(path, pytest.fail).store({"fov": 95})
    assert path.read_bytes() == EDITED.replace("90", "95").replace("\n", newline).encode(encoding)


def test_an_edit_made_while_the_game_runs_survives(path):
    file = SettingsFile(path, pytest.fail)
    file.load()
    path.write_text(EDITED, encoding="utf-8")
    file.store({"invert": True, "keys": MEANT.keys | {"use": ("g",)}})
    assert load(path) == (replace(MEANT, invert=True, keys=MEANT.keys | {"use": ("g",)}), [])


@pytest.mark.parametrize(
    ("line", "fix"),
    [
        ("fov = 900", "from 45 to 110"),
        ("fov = nan", "from 45 to 110"),
        ("fov = true", "from 45 to 110"),
        ("portal_depth = 2.5", "whole number"),
        ("portal_depth = inf", "whole number"),
        ("invert = 1", "true or false"),
        ('quality = "ultra"', '"medium"'),
        ('window_size = "0x0"', "1280x720"),
        ("sensitivty = 2", "Did you mean sensitivity?"),
        ("keys = 4", "[keys]"),
        ('keys.jump = ["spacebar"]', "up to two buttons"),
        ('keys.jump = ["escape"]', "up to two buttons"),
        ("keys.fov = 80", "Move it above"),
    ],
)
def test_a_wrong_value_names_the_file_key_and_fix_and_loses_nothing(path, line, fix):
    path.write_text(f"captions = true\n{line}\n", encoding="utf-8")
    settings, [message] = load(path)
    assert settings == replace(Settings(), captions=True)
    assert str(path) in message and line.split()[0].split(".")[-1] in message and fix in message
    SettingsFile(path, pytest.fail).store({"vsync": False})
    assert line in path.read_text(encoding="utf-8")


@pytest.mark.parametrize("line", ["invert = True", 'window_size = "800x600', "fov = 80", "[keys"])
def test_a_line_that_is_not_toml_costs_that_line_alone(path, line):
    text = EDITED.replace("mine = 3", line)
    path.write_text(text, encoding="utf-8")
    settings, [message] = load(path)
    assert settings == MEANT
    assert f"{path}, line 4" in message
    assert path.with_name("settings.damaged-1.toml").read_text(encoding="utf-8") == text
    assert load(path) == (MEANT, [])


@pytest.mark.parametrize(
    ("data", "tag"), [(b"\x89PNG\n" * 50, "damaged"), (b"version = 2\nfov = 90", "newer")]
)
def test_a_file_that_cannot_be_used_is_set_aside_and_never_overwritten(path, data, tag):
    for attempt in (1, 2):
        path.write_bytes(data)
        messages = []
        SettingsFile(path, messages.append).store({"invert": True})
        assert f"settings.{tag}-{attempt}.toml" in messages[0]
    assert [kept.read_bytes() for kept in path.parent.glob(f"*.{tag}-*")] == [data, data]
    assert load(path) == (replace(Settings(), invert=True), [])


def test_a_button_has_one_action(path):
    path.write_text('keys.use = ["e"]', encoding="utf-8")
    settings, messages = load(path)
    assert (settings.keys["use"], settings.keys["fire_b"], messages) == (("e",), ("mouse3",), [])


def test_an_older_file_that_binds_the_wheel_keeps_it_and_sizes_keep_their_keys(tmp_path):
    path = tmp_path / "settings.toml"
    path.write_text('version = 1\n[keys]\njump = ["space", "wheel_down"]\nfire_a = ["wheel_up"]\n')
    keys = SettingsFile(path, pytest.fail).load().keys
    assert (keys["jump"], keys["fire_a"]) == (("space", "wheel_down"), ("wheel_up",))
    assert (keys["larger"], keys["smaller"]) == (("c",), ("x",))
