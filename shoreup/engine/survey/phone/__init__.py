"""The exports of a phone form."""
