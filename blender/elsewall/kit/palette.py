"""The materials of fittings."""

BRASS = "metal_brass"
GLASS = "glass"
IRON = "metal_plain"
LAMP = "metal_lamp"
