"""Level files as data: glTF in, a checked LevelSpec out."""
