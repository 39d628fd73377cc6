"""Provisions: a package for each document, and a module for each group of clauses."""
