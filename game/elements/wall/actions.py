# The solver sees its solid as it sees any other. It is listed so that a route can be said to use it.
AFFORDANCES = {"wall": lambda wall: ()}
