"""The records that pass between the stages. Their field names are the keys of the JSON result."""
