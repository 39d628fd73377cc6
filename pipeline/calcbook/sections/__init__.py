"""Geometry, materials and P–M–M surfaces, in kgf and cm. This package knows no files and no reports."""
