"""One module for each kind of file; all of them fill a `grid.Book`."""
