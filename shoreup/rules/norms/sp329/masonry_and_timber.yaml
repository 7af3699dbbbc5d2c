# Only destruction is an emergency here. These tables ignore the member's size, so what is left of
# it must still be calculated †.

rules:
  - id: masonry
    when: {material: masonry}
    table:
      damaged_depth_mm: {normal: to 5, serviceable: to 10, limited: over 10}
      crack_courses: {serviceable: to 2, limited: over 2}
      tilt_of_thickness: {serviceable: to 1/6, limited: over 1/6}
      bulge_of_thickness: {serviceable: to 1/6, limited: over 1/6}
    source: SP 329.1325800.2017 table 6
  - id: masonry.at_support
    when: {material: masonry, at_support: true}
    table:
      damaged_depth_mm: {limited: any}
    source: SP 329.1325800.2017 table 6
  - id: timber
    when: {material: timber}
    table:
      damaged_depth_mm: {normal: to 10, serviceable: to 20, limited: [to 30 †, over 30]}
    source: SP 329.1325800.2017 table 7
