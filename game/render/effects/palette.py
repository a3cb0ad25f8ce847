"""One hue for each kind of light, so that none is taken for a portal or for another. Linear."""

LASER = (1.0, 0.015, 0.04)
BRIDGE = (0.05, 0.85, 0.72)
FIELD = (0.5, 0.16, 1.0)
EMBER = (1.0, 0.6, 0.2)
MINT = (0.2, 1.0, 0.55)
