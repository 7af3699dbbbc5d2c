"""The set as a Word document."""
