"""Where the elements lie on the grid, storey by storey."""
