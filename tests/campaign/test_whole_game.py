import json

from game.level.catalogue import campaign
from game.sim.script import commands
from game.solver.replay import solution_of
from tests.support.player import Player


def test_the_shipped_game_plays_from_the_title_to_the_ending(private_home):
    visited = []
    with Player((160, 90)) as player:
        player.choose("Begin")
        while player.screen != "Ending":
            world = player.world
            visited.append(world.level.path)
            player.director.controls.command = commands(solution_of(world.level), world).__next__
            while not world.completed:
                player.director.frame(0.2)
            player.arrive()
            if player.screen == "Card":
                player.wait(1)
                player.tap("enter")
            assert (world.deaths, player.notices) == (0, "")
    assert visited == campaign()
    assert len(json.loads((private_home / "progress.json").read_bytes())["best"]) == len(visited)
