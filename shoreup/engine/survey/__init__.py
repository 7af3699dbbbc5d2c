"""Users' files to validated findings."""
