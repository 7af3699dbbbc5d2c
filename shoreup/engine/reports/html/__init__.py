"""The set as one HTML file."""
