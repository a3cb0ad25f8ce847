import os
import sys
from unittest.mock import Mock

import pytest

from tools.dist import console


@pytest.mark.parametrize(
    ("arguments", "programs_on_console", "status", "freed"),
    [
        ([], 1, 0, True),
        ([], 1, 1, True),
        ([__file__], 1, 1, True),
        ([], 2, 1, False),
        (["soak"], 1, 1, False),
    ],
)
def test_a_console_made_for_the_game_is_closed_and_a_failure_shown_in_a_box(
    monkeypatch, capsys, arguments, programs_on_console, status, freed
):
    def game():
        assert kernel32.FreeConsole.called == freed
        print("elsewall: no OpenGL", file=sys.stderr)
        return status

    kernel32, user32 = Mock(GetConsoleProcessList=lambda *_: programs_on_console), Mock()
    monkeypatch.setattr(console, "main", game)
    monkeypatch.setattr(sys, "argv", ["elsewall.exe", *arguments])
    monkeypatch.setattr(os, "dup2", Mock())
    assert console.main_on_windows(kernel32, user32) == status
    monkeypatch.undo()
    boxes = [call.args[1] for call in user32.MessageBoxW.call_args_list]
    assert boxes == (["elsewall: no OpenGL"] if freed and status else [])
    assert capsys.readouterr().err == ("" if freed else "elsewall: no OpenGL\n")
