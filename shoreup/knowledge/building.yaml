# NIISK table 1. `up_to` is the share of a group's elements, in %, at which the light, moderate
# and severe bands end; above the last the degree is total. Our own readings:
# - the share counts severe and total elements;
# - a share in a gap between two printed bands takes the worse band;
# - the copy at hand lacks the multi-storey walls and the end of the light band for roofs, so
#   walls take the single-storey bands and that band ends where the next one starts;
# - foundations, corbels, joints and cast walls are not in the table, and take the bands of the columns;
# - stairs and balconies count as slabs, and only concrete and steel count at all.
source: NIISK table 1, own reading
labour_pct:
  light: [5, 15]
  moderate: [15, 40]
  severe: [40, 80]
  total: [80, null]

single_storey:
  columns:
    name: {en: Columns and crane beams, uk: Колони та підкранові балки, ru: Колонны и подкрановые балки}
    elements: [column, crane_beam]
    up_to: [10, 40, 60]
  roof_framing:
    name: {en: "Trusses, roof beams and bracing", uk: "Ферми, балки та в’язі покриття", ru: "Фермы, балки и связи покрытия"}
    elements: [truss, truss_member, beam, lintel, purlin, bracing]
    up_to: [10, 40, 80]
  roof_deck:
    name: {en: Roof slabs and roofing, uk: Плити покриття та покрівля, ru: Плиты покрытия и кровля}
    elements: [slab, ribbed_slab, hollow_core_slab, roof, stair, balcony]
    up_to: [20, 40, 80]
  supports:
    name: &supports {en: "Foundations, corbels and joints", uk: "Фундаменти, консолі та вузли", ru: "Фундаменты, консоли и узлы"}
    elements: [foundation, corbel, joint]
    up_to: [10, 40, 60]
  bearing_walls:
    name: &bearing_walls {en: Concrete walls and piers, uk: Бетонні стіни та простінки, ru: Бетонные стены и простенки}
    elements: [wall, pier]
    up_to: [10, 40, 60]
  walls: &walls
    name: {en: Walls, uk: Стіни, ru: Стены}
    elements: [wall_panel, other]
    up_to: [20, 50, 80]
    load_bearing: false

multi_storey:
  columns:
    name: {en: Columns, uk: Колони, ru: Колонны}
    elements: [column]
    up_to: [10, 30, 60]
  floors:
    name: {en: Floors, uk: Перекриття, ru: Перекрытия}
    elements: [beam, lintel, crane_beam, slab, ribbed_slab, hollow_core_slab, stair, balcony]
    up_to: [10, 40, 80]
  roof_structure:
    name: {en: Roof, uk: Покриття, ru: Покрытие}
    elements: [roof, truss, truss_member, purlin, bracing]
    # On the top storey these belong to the roof, unless the project file counts them by kind.
    on_top_storey: [beam, slab, ribbed_slab, hollow_core_slab]
    up_to: [30, 40, 80]
  supports:
    name: *supports
    elements: [foundation, corbel, joint]
    up_to: [10, 30, 60]
  bearing_walls:
    name: *bearing_walls
    elements: [wall, pier]
    up_to: [10, 30, 60]
  walls: *walls
