"""Plates, patches and welds on rolled steel (NIISK 5)."""
