import pytest

from game.level.registry import ELEMENT_TYPES, PROP_TYPES, types_with
from game.sim.elements.runner import RULES, SHARED_RULES
from game.sim.events import EventKind
from tests.support.rig import Rig, hall

PRESS = "look 0 1.5 1; use; wait 0.02"


def with_switch(**properties):
    return hall().element("@switch go", (0, 1.5, 0), **properties)


def test_every_element_that_acts_has_rules():
    plain_props = set(PROP_TYPES) - set(types_with("has_rules"))
    without = set(ELEMENT_TYPES) - set(RULES) - set(SHARED_RULES)
    assert without == {"chamber", "spawn", "cell", "sign", *plain_props}


@pytest.mark.parametrize("word", ["", " West"])
def test_a_button_opens_its_door_only_while_pressed(word):
    rig = Rig(hall().element(f"@button{word}", (0, 2, 0)).element(f"@door{word.upper()}", (0, 7, 0)))
    door = f"@door{word.upper()}"
    assert rig.do("wait 0.2").state(door).opened == 0
    assert rig.do("walk 0 2; wait 0.6").state(door).opened == 1
    assert rig.do("hold forward 3").feet.y < 7


def test_a_cube_holds_the_door_for_the_player():
    builder = hall().element("@button a", (3, 2, 0)).element("@cube", (3, 2, 1)).element("@door a", (0, 5, 0))
    assert Rig(builder).do("wait 1; hold forward 2").save_and_load().do("wait 0.1").feet.y > 6


@pytest.mark.parametrize(
    ("cubes", "size", "pressed"), [(1, 1, False), (2, 1, True), (1, 1.2, False), (1, 1.3, True)]
)
def test_a_button_weighs_what_is_stacked_on_it(cubes, size, pressed):
    builder = hall().element("@button a", (3, 3, 0), weight=40)
    for number in range(cubes):
        builder.element("@cube", (3, 3, 0.6 + 0.65 * number), size=size)
    rig = Rig(builder).do("wait 1.5")
    assert rig.on("@button a") == pressed
    assert rig.state("@button a").depth > 0


def test_a_cube_beside_a_button_or_held_over_it_does_not_press_it():
    rig = Rig(hall().element("@button a", (0, 1.8, 0)).element("@cube", (1.05, 1.5, 0.3))).do("wait 0.5")
    assert not rig.on("@button a")
    assert not rig.do("look 1.05 1.5 0.3; use; wait 0.3; look 0 1.8 0.1; wait 0.8").on("@button a")
    assert rig.do("use; wait 0.8").on("@button a")


def test_a_door_with_no_wiring_opens_on_approach():
    rig = Rig(hall().element("@door", (0, 6, 0))).do("wait 0.5")
    assert not rig.on("@door")
    assert rig.do("hold forward 2.2").feet.y > 7


def test_a_door_does_not_shut_on_the_player():
    rig = Rig(with_switch(timer=2).element("@door go", (2, 2, 0))).do(f"{PRESS}; goto 2 0; walk 2 2; wait 3")
    assert not rig.on("@switch go")
    assert rig.state("@door go").opened == 1
    assert rig.do("walk 2 4; wait 0.6").state("@door go").opened == 0


def test_a_switch_toggles():
    rig = Rig(with_switch())
    assert [rig.do(PRESS).on("@switch go") for _ in range(3)] == [True, False, True]


def test_a_timer_runs_out_on_time_across_a_save_and_starts_again_on_each_press():
    rig = Rig(with_switch(timer=2)).do(f"{PRESS}; wait 1.5; {PRESS}; wait 1").save_and_load()
    assert rig.do("wait 0.9").on("@switch go")
    assert not rig.do("wait 0.15").on("@switch go")
    assert rig.count(EventKind.TIMER_TICK) >= 4


def test_a_switch_is_used_through_a_portal():
    rig = Rig(hall((0, 9.2, 0)).element("@switch go", (9, 0, 0)).element("@portal", (10, 0, 1.25), yaw=90))
    assert rig.do("look 0 10 1.25; fire a; look 0 11 0.9; use; wait 0.1").on("@switch go")


@pytest.mark.parametrize(
    ("gate", "truth"), [("and", [0, 0, 1, 0]), ("or", [0, 1, 1, 1]), ("not", [1, 0, 0, 0])]
)
def test_logic(gate, truth):
    builder = with_switch().element("@switch too", (1.5, 0, 0)).element(f"@{gate} out", inputs="Go, too")
    rig = Rig(builder.element("@trail out", (5, 5, 0)))
    steps = ["wait 0.1", PRESS, "look 1.5 0 1; use", PRESS]
    assert [rig.do(step).on("@trail out") for step in steps] == truth


def test_a_latch_holds_across_a_save_until_reset():
    builder = with_switch(timer=0.2).element("@switch off", (1.5, 0, 0))
    rig = Rig(builder.element("@latch out", inputs="go", reset="off")).do(f"{PRESS}; wait 1").save_and_load()
    assert rig.do("wait 0.1").on("@latch out")
    assert not rig.do("look 1.5 0 1; use").on("@latch out")


def test_a_chain_of_logic_does_not_glitch_whatever_its_order_in_the_file():
    builder = with_switch().element("@latch a", inputs="b").element("@not b", inputs="c")
    assert not Rig(builder.element("@not c", inputs="go")).do("wait 0.1").on("@latch a")


def test_a_delay_repeats_a_short_pulse_later():
    rig = Rig(with_switch(timer=0.3).element("@delay out", inputs="go", seconds=1)).do(f"{PRESS}; wait 0.5")
    rig.save_and_load()
    assert [rig.do(f"wait {wait}").on("@delay out") for wait in (0.4, 0.2, 0.3)] == [False, True, False]


def test_a_dispenser_waits_for_its_signal_and_keeps_one_prop_in_play():
    rig = Rig(with_switch(timer=0.2).element("@dispenser go", (4, 4, 4), prop="ball")).do("wait 0.5")
    assert not rig.props
    assert [prop.type for prop in rig.do(f"{PRESS}; wait 1").props] == ["ball"]
    rig.save_and_load().do(f"{PRESS}; wait 3")
    assert (len(rig.props), rig.count(EventKind.DISSOLVE), rig.count(EventKind.APPEAR)) == (1, 1, 2)


def test_a_prompt_shows_only_inside_its_box():
    rig = Rig(hall().element("@prompt", (0, 4, 0), text="Press {jump}"))
    assert [rig.do(f"walk 0 {y}").world.moment().prompt for y in (1, 4, 7)] == ["", "Press {jump}", ""]


def test_an_exit_gate_finishes_only_when_open():
    rig = Rig(with_switch().element("@exitgate go", (3, 0, 0), yaw=90)).do("walk 3 0; walk 0 0")
    assert not rig.world.completed
    assert rig.do(f"{PRESS}; walk 3 0").world.completed
    assert rig.count(EventKind.COMPLETE) == 1
