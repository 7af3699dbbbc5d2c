"""What a damaged member carries and must carry, one folder for each material."""
