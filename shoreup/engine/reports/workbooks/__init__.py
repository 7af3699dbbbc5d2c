"""Excel files: the result, the blank survey, the reading and the phone form."""
