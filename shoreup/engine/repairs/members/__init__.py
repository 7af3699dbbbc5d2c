"""Members as they stand: their demand and their original and residual capacity."""
