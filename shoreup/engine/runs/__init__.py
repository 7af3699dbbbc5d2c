"""The stages in order, for a survey or a case file."""
