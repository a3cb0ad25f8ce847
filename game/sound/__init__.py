"""Turns events and moments into sound."""
