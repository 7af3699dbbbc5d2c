"""Writing files and sets of files, whole or not at all."""
