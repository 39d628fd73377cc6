"""One module for each table: its fields, and how its rows become members."""
