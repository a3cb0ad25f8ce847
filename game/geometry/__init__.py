"""Pure maths: poses, openings, polygons and projections."""
