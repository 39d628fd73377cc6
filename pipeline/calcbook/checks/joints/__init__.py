"""Checks on beam-column joints."""
