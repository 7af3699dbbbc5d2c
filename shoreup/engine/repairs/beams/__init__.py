"""What the repairs of concrete beams and slabs share."""
