"""Applies the provisions to members and their combinations, and picks the governing row."""
