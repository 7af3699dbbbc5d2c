# The screens of the phone form, in order. This project's own choice.
# A block's columns are asked where its `material`, `element` and `cause` all suit. An element of
# the kind `other`, an unknown material and a cause left blank suit everything.
# With `narrow`, each column also keeps to its elements in worth_checking.yaml.
# A column that is named nowhere is asked on the screen `more`, or on `rare` if it is a finding.
screens:
  member:
    - columns: [id, element, material, cause, storey, location, supported_by]
  nature:
    - {columns: [span_mm, stress, role], material: &bearing [rc, steel, masonry, timber]}
    - {columns: [prestressed, lightweight], material: [rc]}
    - {columns: [roof_loaded], element: [purlin]}
    - {columns: [lintel], element: [wall_panel]}
    - {columns: [piled], element: [foundation]}
    - {columns: [space_grid], material: [steel], element: [roof, truss, truss_member]}
    - {columns: [still_moving, no_props], material: [masonry]}
    - {columns: [fire_minutes], material: *bearing, cause: [fire]}
    - {columns: [fire_faces], material: [rc, timber], cause: [fire]}
    - {columns: [aggregate, water_cooled], material: [rc], cause: [fire]}

  # Once for each defect.
  seen:
    - columns: [signs, description, collapsed, photo]
  measured:
    - {columns: [crack_mm, crack_type], material: [rc, masonry]}
    - {columns: [spalling, rebar_exposed_pct, rebar_corrosion_pct, rebar_rupture_pct, buckled_bars], material: [rc]}
    - {columns: [steel_damage, weld_damage, loose_fasteners], material: [steel]}
    - {columns: [crack_courses, mortar_crumbles], material: [masonry]}
    - {columns: [full_height_crack, walls_parted], material: [masonry], narrow: true}
    - {columns: [split_depth_pct, damaged_length_mm], material: [timber]}
    - {columns: [section_loss_pct, at_support, deflection_mm], material: *bearing}
    - {columns: [deflection, tilt_mm], material: *bearing, narrow: true}
  fire:
    - {columns: [soot, colour, rebar_temp_c, concrete_temp_c], material: [rc], cause: [fire]}
    - {columns: [damaged_depth_mm], material: [rc, masonry, timber], cause: [fire]}
    - {columns: [steel_scale, hardness_loss_pct], material: [steel], cause: [fire]}
  rare:
    - {columns: [unsteady, displaced, short_bearing, bearing_loss_pct, fixings], material: *bearing}
    - {columns: [delamination, anchorage_failed, bars_debonded, exposed_length_pct, strength_loss_pct, stirrup_corrosion_pct], material: [rc]}
    - {columns: [corner_bars_exposed, mesh_exposed_pct, rib_damage, flange_damaged], material: [rc], narrow: true}
    - columns: [compression_loss_pct]
      material: [rc]
      element: &spanning [beam, crane_beam, slab, ribbed_slab, hollow_core_slab, roof, purlin, lintel, stair, balcony]
    - {columns: [hole_mm], element: [roof, slab, ribbed_slab, hollow_core_slab, wall_panel, wall]}
    - {columns: [web_buckled, small_web_holes, lateral_bow], material: [steel]}
    - {columns: [lattice_damage], material: [steel], element: [truss, column]}
    - {columns: [joint_mm, insulation_damaged], element: [wall_panel, joint]}
    - {columns: [roofing_damaged], element: [roof, slab, ribbed_slab, hollow_core_slab]}
    - {columns: [settlement], element: [foundation, column, wall, pier]}
  extent:
    - columns: [extent_m, extent_m2, extent_m3, pieces]

  closing:
    - columns: [category, recommendation, notes]

  # Only for a calculation.
  section:
    - {columns: [b_mm, h_mm], material: [rc, masonry, timber]}
    - {columns: [concrete, rebar, bars, bars_top, a_mm, a_top_mm, cover_mm, stirrups], material: [rc]}
    - {columns: [bf_mm, hf_mm], material: [rc], element: *spanning}
    - {columns: [voids, void_mm], material: [rc], element: [hollow_core_slab]}
    - {columns: [profile, steel], material: [steel]}
    - {columns: [masonry_unit, unit_grade, mortar_grade, jacket_bearing], material: [masonry]}
    - {columns: [timber_grade, service_years], material: [timber]}
    - {columns: [effective_length_mm], element: &compressed [column, pier, wall, wall_panel, truss, truss_member, bracing]}
    - {columns: [effective_length_b_mm, moment_reverses], material: [rc], element: *compressed}
  loads:
    - columns: [load_ratio, use, imposed_kpa, snow_kpa, floor_kpa, finishes_kpa]
    - {columns: [span_type, load_width_mm, wall_kn_m], element: *spanning}
    - {columns: [load_area_m2, floors_above, all_listed], element: [column, pier, wall]}
    - columns: [m_knm, q_kn, n_kn]
    - {columns: [m_support_knm], element: *spanning}
  more:
    - columns: [aggressive, fire_hazard, no_welding, no_shutdown, keep_clearance]
    - {columns: [post_height_mm], element: *spanning}
    - {columns: [oil_soaked, rebar_top, stirrup_rebar], material: [rc]}
    - {columns: [torn_part, weld_leg_mm, weld_length_mm, hardness_hb], material: [steel]}

of_a_defect: [seen, measured, fire, rare, extent]
for_a_calculation: [section, loads, more]

# These come from the laboratory or the office, not from the site.
left_out: [decided_category, decided_because, method, rb_mpa, rbt_mpa, rs_mpa, prestress_mpa, row_spans_mm, span_number, live_ratio,
           steel_yield_mpa, steel_ultimate_mpa, rebar_yield_mpa, rebar_ultimate_mpa, rebar_elongation_pct]

# The signs that only some materials can show. Any other is always offered.
signs:
  - {signs: [honeycombing, thin_cover], material: [rc]}
  - {signs: [rebar_exposed, rebar_corrosion, rebar_rupture, buckled_bars, mesh_rupture], material: [rc, masonry]}
  - {signs: [mortar_loss, unit_decay, unit_loss], material: [masonry, other]}
  - {signs: [steel_deformation, weld_defect], material: [steel, rc, other]}
  - {signs: [rot, insect_damage, charring], material: [timber, other]}

# What a typed answer must look like, by the kind of its column.
patterns:
  fraction: '0|1/[1-9][0-9]+'
  bars: '[0-9]+[dDØф][0-9]+( ?[+] ?[0-9]+[dDØф][0-9]+)*'
  stirrups: '[0-9]+[dDØф][0-9]+@[0-9]+'

# Of the longer side, to which the phone shrinks a photo.
photo_pixels: 1600
