"""Foreign codes and published methods. They inform, and never set a verdict."""
