"""The names of release 1's levels."""

CHAMBERS = [
    f"{number:02}_{name}"
    for number, name in enumerate(
        (
            *("threshold", "lens", "gap", "ledge", "weight", "fling", "twice", "slant", "courier", "springs"),
            *(
                "ray",
                "span",
                "veil",
                "clockwork",
                "lantern",
                "overlap",
                "heavy",
                "small",
                "abyss",
                "elsewall",
            ),
        ),
        1,
    )
]
SOLVED = [*CHAMBERS, "gallery"]
LEVELS = [*SOLVED, "sandbox"]
