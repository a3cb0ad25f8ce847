"""A mirror's body. Its trait has the sunlight do the rest."""

from dataclasses import replace

from game.elements.cube.rules import CUBE

PROPS = {"mirror": replace(CUBE, aimed=True)}
