"""The switch of a pair of gates. The openings themselves are portals like any other."""

from game.sim.elements.element import Element


class Gate(Element):
    sleeps = True

    def setup(self) -> None:
        # A signal given to either gate switches both.
        pair = [gate for gate in self.wiring.level.of_type("gate") if gate.word == self.spec.word]
        self.switches = [word for gate in pair for word in gate.signals("signal")]
        self.state.active = not self.switches
        self.restored()

    def step(self) -> None:
        if self.switches and self.turn(self.signals.any_on(self.switches)):
            self.restored()

    def restored(self) -> None:
        self.context.switch_gates(self.spec.word, self.active)


RULES = {"gate": Gate}
