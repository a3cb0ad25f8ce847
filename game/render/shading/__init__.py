"""How the world is shaded: materials, light, shadows and sky."""
