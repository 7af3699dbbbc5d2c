"""Forward chaining. Knows nothing of buildings."""
