"""Errors, wording, the tables of knowledge and progress: what every stage uses."""
