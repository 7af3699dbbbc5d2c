"""The local page. It holds no engineering, and its routes and modules are internal."""
