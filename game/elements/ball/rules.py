"""A ball's body."""

from game.sim.props.prop import PropKind

PROPS = {"ball": PropKind(radius=0.25, mass=10.0, round=True, friction=0.8, bounce=0.9, spin_damping=0.8)}
