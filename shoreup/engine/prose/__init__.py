"""A sentence of a defect register -> findings. Knows nothing of files or rules."""
