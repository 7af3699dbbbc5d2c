"""A row of hollow-core slabs joined over its supports."""
