"""Repairs that change the static scheme of a simply supported concrete beam or slab."""
