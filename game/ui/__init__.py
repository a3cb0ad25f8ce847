"""Menus, the HUD, and keys and mouse."""
