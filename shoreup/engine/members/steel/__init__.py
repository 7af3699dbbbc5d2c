"""Rolled steel beams, struts and ties, by NIISK 3 and 5."""
