# Words of headers that are no column's name. Case, punctuation and word endings are ignored.

# These may stand with the name of a finding that is measured or graded.
size_fillers: [max, maximum, largest, greatest, widest, actual, measured, observed, residual, value, amount, degree, extent, of, the,
               макс, максимальний, найбільший, факт, фактичний, виміряний, залишковий, величина, значення, ступінь, частка, відсоток,
               максимальный, наибольший, фактический, измеренный, замеренный, остаточный, значение, степень, доля, процент, acrc,
               main, робочої, рабочей]
# These only with a finding that is no number: 1 under "presence of cracks" is not a width.
presence_fillers: [presence, present, signs, any, of, наявність, ознаки, наличие, признаки]

# A header with a word that starts so is about damage, unless it has a word of `not_findings`.
damage_roots: [damag, defect, fault, flaw, finding, observation, condition, crack, spall, corro, rust, deflect, sag, deform, buckl,
               ruptur, broken, fractur, collaps, destr, fail, loss, expos, delamin, dent, hole, soot, burn, fire, tilt, displac, settle,
               colour, color, temperat, heat, колір, кольор, цвет, температ, прогрів, прогрев,
               пошкодж, ушкодж, дефект, тріщ, розкрит, скол, відкол, короз, ірж, прогин, вигин, погин, викривл, деформ, випуч, випин,
               розрив, обрив, руйн, зруйн, обвал, втрат, оголен, відшар, вм’ят, пробо, кіптяв, пожеж, крен, зміщ, осідан, відхил, техстан,
               поврежд, трещ, раскрыт, откол, корроз, ржав, прогиб, выгиб, погиб, погнут, искривл, выпуч, разрыв, обрыв, разруш, обруш,
               потер, обнаж, отсло, вмят, копот, пожар, смещ, осадк, отклон, состоян, износ, знос, порушен, нарушен]
# As whole words.
damage_words: [стан, стану, state, опис, описание, description]
not_findings: [date, photo, repair, recommendation, cost, allowable, limit, "№", номер, дата, фото, ескіз, эскиз,
               рекомендації, усунення, вартість, допустимий, граничний, рекомендации, устранение, стоимость, допустимый, предельный]
# Under such a header these say that all is well, as "none" does.
sound: [ok, good, sound, intact, undamaged, satisfactory, норма, нормальний, добрий, задовільний, справний, цілий,
        нормальное, хорошее, удовлетворительное, исправное, работоспособное]

# A size that may be the member's or a defect's.
bare_sizes: [length, width, breadth, depth, height, thickness, L, довжина, ширина, шир, висота, вис, товщина, длина, высота, выс, толщина]
# A heading of only these words changes nothing in the columns under it.
plain_groups: [member, element, section, cross, size, dimensions, geometry, data, survey, results, measurements, parameters, materials,
               loads, actions, forces, design, reinforcement, of, the, and,
               елемента, конструкції, переріз, поперечний, розміри, габарити, геометрія, геометричні, дані, вихідні, результати, обстеження,
               параметри, характеристики, матеріали, навантаження, зусилля, розрахункові, армування, і, та,
               элемента, конструкции, сечение, поперечное, размеры, габариты, геометрия, геометрические, данные, исходные, результаты,
               обследования, параметры, материалы, нагрузки, усилия, расчётные, армирование, и]

# A column of cells such as 300x600.
section: [section, cross-section, section size, size, dimensions, переріз, поперечний переріз, розміри перерізу, перетин, розміри,
          сечение, поперечное сечение, размеры сечения, размеры]

# Beside another header of the same column these give way, the last one first.
vague: [id, element id, member id, identifier, ідентифікатор, идентификатор, element no, номер елемента, № елемента, номер элемента,
        № элемента, ref, reference, tag, шифр, код, позиція, позиция, поз,
        конструкція, конструкция, найменування, наименование, type, kind, тип, вид]

# In a title, these may stand before the unit of the whole table.
before_unit: [in, dimensions, sizes, units, в, у, розміри, одиниці виміру, размеры, единицы измерения]

# A header with all the words of one of these holds no damage, whatever its roots.
harmless: [fire rating, fire resistance, fire class, fire compartment, exposure class, ambient temperature, air temperature,
           weather conditions, paint colour, paint color, heated building, температура повітря, температура воздуха, колір фарби,
           цвет окраски, пожежна небезпека, пожарная опасность]

# An unknown header that starts a word so, and has no word of `not_forces`, may hold a bending or twisting moment.
moment_roots: [moment, torsion, torque, момент, крутн, крутящ]
not_forces: [inertia, resistance, capacity, ultimate, modulus, time, інерції, опору, несуча, граничний, інерція,
             инерции, сопротивления, несущая, предельный, обстеження, обследования, огляду, осмотра]

# What the server of a phone form adds to its export. One of the first list shows that it is such an export.
server_marks: [SubmissionDate, _uuid, _submission_time, _index, instanceID, _parent_index, PARENT_KEY, SubmitterID, __version__]
server_columns: [KEY, _id, _status, _notes, _tags, _validation_status, _submitted_by, _version, _duration, _xform_id,
                 _parent_table_name, _date_modified, _total_media, _media_count, _media_all_received, start, end, today, deviceid,
                 username, phonenumber, instanceName, rootUuid, deprecatedID, audit, SubmitterName, AttachmentsPresent,
                 AttachmentsExpected, Status, ReviewState, DeviceID, Edits, FormVersion, isValidated]

# The letters of precast members that are often prestressed. This project's own reading.
often_prestressed: [ПК, ПБ, ПГ, ПНО, ПВ, ПТК, ПКЖ, БДР, БСП, БСД, РДП, РОП, ФБ, ФС, ФБМ, БК]

# The columns of release 0.1.1. Their headers outrank those of later columns, and only their cells are always refused if unreadable.
released_columns: [id, element, material, cause, storey, location, supported_by, notes, photo, prestressed, stress, role, roof_loaded,
  deflection, deflection_mm, collapsed, crack_mm, crack_type, spalling, section_loss_pct, compression_loss_pct, rebar_rupture_pct,
  rebar_corrosion_pct, buckled_bars, anchorage_failed, fixings, unsteady, delamination, mesh_exposed_pct, rebar_exposed_pct,
  corner_bars_exposed, soot, colour, rebar_temp_c, concrete_temp_c, damaged_depth_mm, aggregate, water_cooled, steel_damage,
  steel_scale, hardness_loss_pct, hole_mm, rib_damage, joint_mm, b_mm, h_mm, bf_mm, hf_mm, span_mm, effective_length_mm, concrete,
  rb_mpa, rebar, rs_mpa, bars, bars_top, a_mm, a_top_mm, stirrups, profile, steel, m_knm, n_kn, q_kn, load_ratio, method, aggressive,
  fire_hazard, no_welding, no_shutdown, keep_clearance, short_bearing, displaced, settlement, flange_damaged, roofing_damaged,
  insulation_damaged, weld_damage, loose_fasteners, web_buckled, small_web_holes, lateral_bow, lattice_damage, oil_soaked, piled,
  lintel, space_grid, effective_length_b_mm, moment_reverses, voids, void_mm, prestress_mpa, rebar_top, stirrup_rebar, rbt_mpa,
  row_spans_mm, span_number, live_ratio, steel_yield_mpa, steel_ultimate_mpa, hardness_hb, torn_part, weld_leg_mm, weld_length_mm,
  rebar_yield_mpa, rebar_ultimate_mpa, rebar_elongation_pct, post_height_mm]
