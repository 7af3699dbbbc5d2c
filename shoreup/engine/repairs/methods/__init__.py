"""One module for each calculated method, named by its id, with `prepare(case) -> Repair`."""
