"""Tries a chamber as players will: with imperfect hands, and looking for an easier way."""
