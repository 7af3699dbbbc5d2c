"""From the rows of one mark to one element."""
