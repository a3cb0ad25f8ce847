# The solver sees its portal as it sees any other. It is listed so that a route can be said to use it.
AFFORDANCES = {"portal": lambda portal: ()}
