"""How buildings are kept on the disk and changed. Knows nothing of HTTP."""
