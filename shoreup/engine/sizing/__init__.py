"""The search for a size, the second opinion, and the choice among candidates."""
