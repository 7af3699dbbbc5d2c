# A made-up building.
format: 1
storeys: 2
counts: {column: 12, beam: 9, slab: 24}
