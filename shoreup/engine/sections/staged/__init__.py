"""The two-stage deformation model: signs, laws and solver in docs/reference/staged-analysis.md."""
