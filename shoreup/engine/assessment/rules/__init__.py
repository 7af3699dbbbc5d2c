"""Loading, checking and running the rule base."""
