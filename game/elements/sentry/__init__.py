"""A sentry: a telescope on a tripod, which sends back a player whom it holds in focus."""

from game.level.schema import INVERT, SIZE, ElementType, Property, centred

TYPES = (
    ElementType(
        name="sentry",
        label="Sentry",
        group="Props",
        help="A 15 kg telescope that watches forward, through portals, glass and grates, and sends back a "
        "player whom it holds in focus. It is off while it is carried or lies on its side.",
        box=centred(0.6, 0.6, 1.1),
        word="hears",
        properties=(
            Property("reach", 15.0, "Metres that it sees, times its size.", limits=(2.0, 60.0)),
            Property("angle", 60.0, "Degrees between the edges of its view.", limits=(10.0, 160.0)),
            Property("seconds", 1.5, "How long it warns before it harms.", limits=(1.0, 20.0)),
            Property("alarm", "", "Signals that it sends while it sees the player.", sends=True),
            Property("harmless", False, "It only watches, and sends its alarm."),
            Property("returns", False, "It comes back when it is dissolved or lost, as other props do."),
            SIZE,
            INVERT,
        ),
        traits=("prop", "has_rules"),
    ),
)
