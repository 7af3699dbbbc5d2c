"""The verdict on the building as a whole."""
