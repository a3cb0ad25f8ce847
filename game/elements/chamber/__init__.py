"""The settings of a whole level."""

from game.level.schema import MARKER, ElementType, Property

TYPES = (
    ElementType(
        name="chamber",
        label="Chamber settings",
        group="Level",
        help="Settings for the whole level.",
        box=MARKER,
        properties=(
            Property("title", "", "Shown in the chamber list and on entering. The file's name if empty."),
            Property("hint", "", "Offered in the pause menu."),
            Property("sky", "day", "The sky outside.", choices=("day", "dawn", "dusk", "night")),
            Property("gun", "both", "The portals that the player can shoot at first.", ("both", "a", "none")),
            Property("practice_ball", False, "Let the player throw and recall a practice ball."),
            Property("sandbox", False, "Free play: no exit is needed, and the practice ball is allowed."),
            Property(
                "sized_portals", False, "The gun shoots portals of half, usual and double size.", added=True
            ),
        ),
        traits=("settings", "bodiless"),
    ),
)
