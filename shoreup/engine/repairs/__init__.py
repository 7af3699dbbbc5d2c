"""What a given repair adds to a member, one folder for each family."""
