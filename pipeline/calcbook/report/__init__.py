"""Results to PDF, Excel and JSON. This package does no engineering."""
