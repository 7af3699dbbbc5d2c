"""What the documents say, in a form that every format renders."""
