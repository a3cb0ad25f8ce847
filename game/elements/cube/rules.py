"""A cube's body."""

from game.sim.props.prop import PropKind

CUBE = PropKind(radius=0.3, mass=20.0, round=False, friction=0.65, bounce=0.15, spin_damping=0.1)

PROPS = {"cube": CUBE}
