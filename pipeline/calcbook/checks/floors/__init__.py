"""Checks on composite floor beams."""
