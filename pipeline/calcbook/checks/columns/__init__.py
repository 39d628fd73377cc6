"""Checks on columns and their bases."""
