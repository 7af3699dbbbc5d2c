"""What the repairs of compressed concrete members share."""
