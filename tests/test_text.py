import pytest

from game.level import faults
from game.text import printable
from game.ui import typeset


@pytest.mark.parametrize("unsafe", "\0\x01\t\r\x1b\x7f\x9b\u202e\u2066\udcff", ids=ascii)
def test_no_caller_lets_a_control_character_through(unsafe):
    text = f"a{unsafe}b"
    assert typeset.printable(text) == faults.printable(text) == faults.label(text) == "a b"
    assert printable(text, escape=True) == ascii(text)[1:-1]


def test_a_levels_text_keeps_its_lines_and_accents_and_a_drawn_line_is_one_composed_line():
    text = "e\u0301\nb\u2028c"
    assert faults.printable(text) == text
    assert typeset.printable(text) == "\xe9 b c"


def test_joiners_are_drawn_but_spelled_out_for_an_author():
    assert printable("a\u200db") == "a\u200db"
    assert printable("\xe9\u200d", escape=True) == "\xe9\\u200d"
