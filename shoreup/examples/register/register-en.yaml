# A made-up building, with made-up prices.
format: 1
name: Print shop (made-up example)
description: Two storeys. Concrete frame, brick walls, timber roof. A fire on the ground floor, in bay 1-2.
storeys: 2
counts: {column: 6, beam: 34, slab: 8, pier: 12, wall: 8}
grid: {"1": 0, "2": 6000, "3": 12000, "4": 18000, "5": 24000, A: 0, B: 6000, C: 12000}
site:
  fire_minutes: 90
  use: office
  span_type: simple
  floor_kpa: 3
  finishes_kpa: 1.5
  snow_kpa: 1.2
currency: EUR
rates:
  cordon: {pcs: 60}
  shore: {pcs: 300}
  rc_shirt: {m3: 320, kg: 2.4, m2: 30, m: 12}
  prestressed_struts: {kg: 3.2, m: 12}
  masonry_cage: {kg: 3.2, m: 12, m3: 260}
  timber_side_plates: {m3: 700}
  bolting: {pcs: 6}
  recast: {m2: 85}
  surface_repair: {m: 8, m2: 25}
  crack_injection: {m: 40}
  masonry_injection: {m: 30}
  timber_treatment: {m2: 9}
  leak_repair: {m2: 35}
  soot_cleaning: {m2: 6}
  finish_renewal: {m2: 22}
