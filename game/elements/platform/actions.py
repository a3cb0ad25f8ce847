from game.elements.platform.rules import Platform

AFFORDANCES = {"platform": Platform.affordances}
