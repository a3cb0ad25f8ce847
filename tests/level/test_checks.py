import pytest

from game.level.checks import check_level
from game.level.level_builder import LevelBuilder
from tests.support.levels import chamber


def bare(material="plaster"):
    return LevelBuilder().room((-5, -5, 0), (5, 5, 4), material).element("@exit", (-3, 3, 0))


def pair(**second):
    return chamber().element("@gate hall").element("@gate hall.001", **second)


@pytest.mark.parametrize(
    ("builder", "severity", "culprit", "words"),
    [
        (chamber().element("@buton west"), "error", "@buton west", '"@button west"'),
        (chamber().element("@door_west"), "error", "@door_west", '"@door west"'),
        (chamber().element("@zzzz"), "error", "@zzzz", "use one of"),
        (chamber().element("@"), "error", "@", "use one of"),
        (chamber().element("@pad", distnace=3), "error", "@pad", '"distance"'),
        (chamber().element("@portal", color="a"), "error", "@portal", '"colour"'),
        (chamber().box((3, 3, 0), (4, 4, 1), "rock", portals=False), "error", "rock", '"portal"'),
        (chamber().element("@pad", distance="far"), "error", "@pad", "a number from 0 to 60"),
        (chamber().element("@pad", distance=61), "error", "@pad", "a number from 0 to 60"),
        (chamber().element("@pad", invert="maybe"), "error", "@pad", "true or false"),
        (chamber().element("@chamber", sky="noon"), "error", "@chamber", "day, dawn, dusk or night"),
        (chamber().element("@sign", scale=(1, 0, 1)), "error", "@sign", "scale is zero"),
        (chamber().element("@door west"), "error", "@door west", '"@button west"'),
        (chamber().element("@button west"), "warning", "@button west", '"@door west"'),
        (chamber().element("@button").element("@laser"), "warning", "@button", '"@door"'),
        (chamber().element("@and a").element("@door a"), "warning", "@and a", "no inputs"),
        (chamber().element("@or a", inputs="b").element("@door a"), "error", "@or a", 'signal "b"'),
        (pair(signal="b"), "error", "@gate hall.001", 'signal "b"'),
        (chamber().element("@gate hall"), "error", "@gate hall", "no partner"),
        (pair().element("@gate hall.002"), "error", "@gate hall.002", "only two"),
        (pair(scale=(2, 1, 1)), "warning", "@gate hall.001", "X scale to 1"),
        (pair(scale=(5, 5, 5)), "error", "@gate hall.001", "more than 4 times"),
        (pair(scale=(0.2, 1, 0.2)), "error", "@gate hall.001", "more than 4 times"),
        (chamber().element("@spawn.001"), "warning", "@spawn.001", '"@spawn" is the one used'),
        (bare(), "warning", "", "no spawn"),
        (LevelBuilder().room((-5, -5, 0), (5, 5, 4)).element("@spawn"), "warning", "", "no exit"),
        (bare().element("@spawn", (4.9, 0, 0)), "error", "@spawn", 'solid "plaster"'),
        (bare().element("@spawn", (0, 0, -0.9)), "error", "@spawn", 'solid "plaster"'),
        (bare().element("@spawn", (0, 0, 3)), "error", "@spawn", 'solid "plaster"'),
        (bare().box((-2, -2, 0), (2, 2, 3), "metal").element("@spawn"), "error", "@spawn", 'solid "metal"'),
        (bare().box((-2, -2, -1), (2, 2, 5), "metal").element("@spawn"), "error", "@spawn", 'solid "metal"'),
        (chamber().element("@cube", (0, 0, 0)), "warning", "@cube", "0.3 m clear"),
        (
            LevelBuilder().box((-5, -5, 0), (5, 5, 4), None).element("@spawn").element("@exit", (2, 2, 0)),
            "warning",
            "faces",
            "inverted",
        ),
        (
            chamber().room((-3, -2, 0), (-1, 0, 2), "metal_red", omit=["-z", "+x", "-y"]),
            "warning",
            "metal_red",
            "inverted",
        ),
        (chamber().room((-3, -2, 0), (-1, 0, 2), "metal_red"), "warning", "metal_red", "inverted"),
    ],
)
def test_each_mistake_gives_one_finding_and_still_loads(builder, severity, culprit, words):
    (finding,) = builder.level().findings
    assert (finding.severity, finding.object) == (severity, culprit)
    assert words in f"{finding.problem} {finding.fix}"


@pytest.mark.parametrize(
    "builder",
    [
        chamber(),
        chamber().element("@button").element("@door"),
        chamber().element("@door").element("@laser").element("@platform").element("@gun"),
        chamber().element("@BUTTON  West.003").element(" @door west"),
        chamber()
        .element("@switch a")
        .element("@switch b")
        .element("@and c", inputs="A, b")
        .element("@door c"),
        chamber().element("@sign", cycles={"x": 1}, ant_landscape=[1], sku=3, _RNA_UI={}, context="a"),
        chamber().box((3, 3, 0), (4, 4, 1), booleans=1, solidify=True, port=1),
        chamber().element("@cube", (0, 0, 0.3)),
        pair(scale=(4, 1, 4), exit_only=True),
        bare().element("@spawn", (0, 0, 2)),
        bare().element("@spawn", (4.65, 4.65, -0.01)),
        bare().element("@spawn").box((-1, -1, 0), (1, 1, 3), solid=False),
        bare().element("@spawn").quad((-2, 1, 0), (-2, 1, 3), (2, 1, 3), (2, 1, 0), None),
        bare().element("@spawn").room((1, 1, 0), (3, 3, 3), "glass"),
        LevelBuilder().room((-5, -5, 0), (5, 5, 4)).element("@spawn").element("@chamber", sandbox=True),
        LevelBuilder().room((-5, -5, 0), (5, 5, 4)),
    ],
)
def test_no_false_alarms(builder):
    assert builder.level().findings == ()


def test_a_misspelt_signal_points_to_its_twin_and_errors_come_first(tmp_path):
    findings = check_level(chamber().element("@button west").element("@door wset").save(tmp_path / "a.glb"))
    assert [(each.severity, each.fix) for each in findings] == [
        ("error", 'Did you mean "west"?'),
        ("warning", 'Did you mean "wset"?'),
    ]


def test_wrong_values_fall_back_to_the_default_or_the_limit():
    (pad,) = chamber().element("@pad", distance=99, rise="high", arc="2,5", invert=[1]).level().of_type("pad")
    assert pad.properties == {"distance": 60, "rise": 0, "arc": 2.5, "invert": False}
