# How each kind of concrete element is heated. Our own reading. Any other is a bar of b × h.
# Heat flows through the thickness alone.
plates: [slab, roof, stair, balcony, wall, wall_panel]
# Each rib is a beam and the flange a slab.
ribbed: [ribbed_slab]
# Heat crosses voids by radiation, which is not modelled.
measured_only: [hollow_core_slab]
