"""What the models are made of. The game lights the finishes named `glow...` in a colour of its choosing."""

from dataclasses import dataclass

from game.level.materials import STANDARD, Colour


@dataclass(frozen=True)
class Finish:
    name: str
    colour: Colour  # Linear.
    roughness: float
    metallic: float = 0.0
    glow: Colour = (0.0, 0.0, 0.0)


def _standard(name: str, material: str) -> Finish:
    """The colour of the chambers' own trim, without its texture."""
    standard = STANDARD[material]
    return Finish(name, standard.colour, standard.roughness, standard.metallic)


BRASS = _standard("brass", "metal_brass")
IRON = _standard("iron", "metal_plain")
MIDNIGHT = _standard("midnight", "metal_stars")
OXBLOOD = _standard("oxblood", "metal_red")
GOLD = Finish("gold", (1.0, 0.58, 0.10), 0.22, 1.0, glow=(0.16, 0.07, 0.004))
GLASS = Finish("glass", STANDARD["glass"].colour, 0.05)
STEEL = Finish("steel", (0.42, 0.45, 0.5), 0.3, 1.0)
ENAMEL = Finish("enamel", (0.80, 0.76, 0.66), 0.3)
TEAL = Finish("teal", (0.012, 0.14, 0.16), 0.3, 0.1)
LENS = Finish("lens", (0.015, 0.04, 0.06), 0.08, 0.3)
CRYSTAL = Finish("crystal", (0.35, 0.55, 0.62), 0.08, 0.7, glow=(0.03, 0.07, 0.09))
WALNUT = Finish("walnut", (0.11, 0.045, 0.02), 0.45)
LEATHER = Finish("leather", (0.17, 0.07, 0.028), 0.6)
GLOVE = Finish("glove", (0.035, 0.028, 0.03), 0.5)
CLOTH = Finish("cloth", (0.02, 0.10, 0.14), 0.9)
SCARF = Finish("scarf", (0.45, 0.06, 0.035), 0.9)
STARLIGHT = Finish("starlight", (0.3, 0.2, 0.1), 0.4, glow=(3.2, 1.7, 0.45))
LAMP = Finish("glow", (0.02, 0.015, 0.012), 0.25, glow=(1.0, 1.0, 1.0))
