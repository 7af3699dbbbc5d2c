"""From the text of one cell to the value of a column."""
