"""The soak's rules for paint find what they are there for."""

from game.bench.soak_paint import PaintRule, paint_shop
from game.sim.gun import gun
from game.sim.world_context import WorldContext
from tests.support.paint import Painted


def first_fault(script):
    arena = paint_shop()
    play = Painted(arena.level)
    rule = PaintRule(arena, play.world)
    return next(filter(None, (rule.fault() for _ in play.ticks(script))), None)


WASHED = "wait 2; look 3 2 0.2; fire a; wait 6"


def test_paint_keeps_its_rules():
    assert first_fault(WASHED) is None


def test_paint_that_gets_through_a_wall_is_found(monkeypatch):
    monkeypatch.setattr(WorldContext, "is_clear", lambda *_: True)
    assert first_fault("wait 8") == "paint got into a sealed room"


def test_a_portal_that_stays_on_washed_metal_is_found(monkeypatch):
    monkeypatch.setattr(gun, "lies_on_bare_metal", lambda *_: False)
    assert "portal a is on bare metal" in first_fault(WASHED)
