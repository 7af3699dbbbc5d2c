"""The two-stage deformation model. docs/staged-analysis.md gives its signs, laws and solver."""
