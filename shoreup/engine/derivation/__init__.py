"""What follows from the survey before it is graded."""
