"""The catalogue of methods, and each element's shortlist."""
