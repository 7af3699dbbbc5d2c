# Characteristic loads in kPa and their factors. Clauses are those of SP 20.13330.2016.
uses:
  attic: {kpa: 0.7, source: SP 20.13330 table 8.3}
  roof: {kpa: 0.7, source: SP 20.13330 table 8.3, lasting: true}
  dwelling: {kpa: 1.5, source: SP 20.13330 table 8.3}
  office: {kpa: 2, source: SP 20.13330 table 8.3}
  dining: {kpa: 3, source: SP 20.13330 table 8.3}
  hall: {kpa: 4, source: SP 20.13330 table 8.3}
  shop: {kpa: 4, source: SP 20.13330 table 8.3}
  storage: {kpa: 5, source: SP 20.13330 table 8.1, lasting: true}
# 8.2.7 and table 8.2
imposed: {light_under: 2, light: 1.3, heavy: 1.2}
# 10.12 for snow, table 7.1 for the others
factors: {snow: 1.4, floor: 1.1, finishes: 1.3, wall: 1.1}
# 8.2.2
least_partitions: 0.5
# The share of an imposed load that acts during the work: the least in 8.2.3.
during_work: 0.35

# The rest is our own reading. Steel is weighed by its profile.
own_weight:
  rc: {kn_m3: 25, factor: 1.1}
  masonry: {kn_m3: 18, factor: 1.1}
  timber: {kn_m3: 6, factor: 1.1}
  steel: {factor: 1.05}
beams: [beam, lintel, purlin]
slabs: [slab, ribbed_slab, hollow_core_slab]
uprights: [column, pier, wall]
# Statics. For continuous spans, the elastic envelope.
span_types:
  simple: {m_knm: w * L**2 / 8, m_support_knm: "0", q_kn: w * L / 2}
  continuous: {m_knm: w * L**2 / 10, m_support_knm: w * L**2 / 8, q_kn: 0.625 * w * L}
  cantilever: {m_knm: "0", m_support_knm: w * L**2 / 2, q_kn: w * L}
