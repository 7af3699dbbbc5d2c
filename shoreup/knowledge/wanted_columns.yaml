# The empty columns that the workbook of `shoreup read` shows: what a category or a size most often
# waits for, by material. All the other empty columns are folded away.
any: [decided_category, decided_because, storey, supported_by]
rc: [b_mm, h_mm, span_mm, effective_length_mm, concrete, rebar, bars, a_mm, bars_top, a_top_mm, stirrups,
     crack_mm, spalling, section_loss_pct, rebar_exposed_pct, rebar_corrosion_pct, rebar_rupture_pct]
steel: [profile, steel, span_mm, effective_length_mm, section_loss_pct, steel_damage, weld_damage]
masonry: [b_mm, h_mm, span_mm, unit_grade, mortar_grade, crack_courses, section_loss_pct, tilt_mm]
timber: [b_mm, h_mm, span_mm, timber_grade, section_loss_pct, split_depth_pct]
loads: [span_type, use, floor_kpa, finishes_kpa, snow_kpa, load_width_mm, load_area_m2, floors_above, m_knm, n_kn]
