when: {material: masonry}
source: Dobromyslov table 4

rules:
  - id: masonry
    table:
      crack_courses: {2: to 2, 3: to 4, 4: over 4}
      full_height_crack: {5: yes}
      section_loss_pct: {3: to 15, 4: to 25, 5: over 25}
      fixings: {4: torn, 5: destroyed †}
      walls_parted: {5: yes}
      mortar_crumbles: {5: yes}
  - id: masonry.at_support
    when: {at_support: true}
    table:
      crack_courses: {4: to 3, 5: over 3}
  - id: masonry.upright
    when: {element: [wall, pier, column, foundation]}
    table:
      tilt_of_thickness: &out_of_plane {4: [to 1/6, under 1/3 †], 5: from 1/3}
      bulge_of_thickness: *out_of_plane
