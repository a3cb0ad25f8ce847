"""The soak's rules for sentries find what they are there for, and nothing else."""

import pytest

from game.bench.arena import Arena
from game.bench.soak_rules import Referee
from game.bench.soak_sentries import watch_room
from game.elements.sentry import rules
from tests.support.play import Play


def first_fault(arena, script, meddle=lambda play: None):
    play = Play(arena.level)
    referee = Referee(arena, play.world)
    meddle(play)
    return next(filter(None, (referee.fault() for _ in play.ticks(script))), None), play


def test_a_watched_player_is_sent_back_once_and_no_rule_breaks():
    fault, play = first_fault(watch_room(), "wait 5")
    assert (fault, play.world.deaths) == (None, 1)


def test_a_short_warning_is_found(monkeypatch):
    monkeypatch.setattr(rules, "TICK", 2 * rules.TICK)
    assert "after a warning of" in first_fault(watch_room(), "wait 2")[0]


def test_a_second_harm_to_a_player_who_has_not_moved_is_found(monkeypatch):
    monkeypatch.setattr(rules.Sentry, "_spare_after_respawn", lambda _: None)
    assert "had not moved" in first_fault(watch_room(), "wait 5")[0]


@pytest.mark.parametrize(("vanishes", "expected"), [(False, None), (True, "a prop was lost or doubled")])
def test_a_sentry_may_go_for_good_only_by_dissolving(vanishes, expected):
    arena = Arena("field")
    arena.room((-6, -6, 0), (6, 6, 6))
    arena.builder.element("@spawn", (0, -4, 0)).element("@field", (0, 3, 0)).element("@sentry", (0, 3, 0.55))
    fault, play = first_fault(arena, "wait 0.5", lambda play: vanishes and play.props.clear())
    assert (fault, play.props) == (expected, [])
