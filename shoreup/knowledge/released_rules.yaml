# The rules as release 0.1.1 shipped them, each with the fingerprint of `inference.layers`. A firm's
# copy of one is not a change to it, so today's rule stays in force. Never edit this table.
rules:
  choice/cautions.yaml:
    {warn.not_calculated: "d63645c4fd", warn.fire_hazard: "2c04ffaf96", warn.aggressive: "8f7053bbc7",
     warn.aggressive.unread: "1f2a771f90", warn.aggressive.concrete: "a4e4f8a306", warn.clearance: "98314dec1f",
     warn.dust: "07da58f4aa", warn.a500: "e382e736d0", warn.scaled_steel: "bcfdc16398", warn.loaded_column: "f4d57106d8",
     warn.corroded_wire: "edc77e1547", warn.column_shear: "6c2acc4b27", warn.settlement: "c2f745a243",
     warn.settlement.cause: "59a2540f8b", warn.grid_nodes: "e419cc765a", ask.bars.class: "3d31e4c319",
     ask.bars.load: "d75d0ca792", ask.bars.prestress: "cfaa1b893d", ask.column.load: "56d39f14dc", ask.steel.load: "3ee8076ed6",
     ask.shear: "036e607c61", ask.piles: "4d27cb35ae", ask.site.welding: "c204859562", ask.site.shutdown: "0356fce11d",
     ask.site.clearance: "1c54a19dbe", ask.site.fire_hazard: "1cdf4a4304", ask.site.environment: "fd4206b2a9"}
  choice/diagnosis.yaml:
    {weakened.severe: "c10efd4936", weakened.section: "f854c8be9a", weakened.deep_spalling: "a0e21c3ff1",
     weakened.compression_zone: "625696201a", weakened.ruptured_bars: "149d9f0273", weakened.corroded_bars: "9673a7afa5",
     weakened.buckled_bars: "734b7befeb", weakened.ribs: "92e6b6f148", weakened.heated: "c69fafbf67",
     weakened.factor: "341da7e3ec", weakened.in_doubt: "9daadc59b1", weakened.inclined_crack: "4770236a62",
     weakened.sagged: "a762ac811f", weakened.holed: "e2bd2df735", weakened.holed_slab: "819230dd7c",
     weakened.settled: "307030d670", metal_lost.section: "210755c886", metal_lost.strength: "50d920bb03", fallen: "7be9804044",
     moment.calculated: "242822ec21", moment.recorded: "a1d8658693", loaded: "c3be17e533", loaded.unread: "a53ac24075"}
  choice/exclusions.yaml:
    {exclude.site.welding: "6f3ee8c925", exclude.site.welding.flame: "68ae116fc1", exclude.site.shutdown: "69aec15d51",
     exclude.site.clearance: "7bbab2d3b5", exclude.site.timber: "dfa7c2efd9", exclude.bars.high_strength: "ead427d88e",
     exclude.bars.cold_worked: "fcc070170e", exclude.bars.prestressed: "8607be3f62", exclude.bars.loaded: "efe3830e8e",
     exclude.steel.loaded_tie: "e096da9c36", exclude.steel.hot_work: "9246a7f76d", exclude.over_reinforced: "7eeb972e29",
     exclude.eccentric: "58f7583705", exclude.reversing_moment: "842311bb53", exclude.broken_bars: "f85826b00f",
     exclude.no_bond: "9faf2ba514", exclude.unread.welding: "2ae9bb9fe9", exclude.unread.shutdown: "cb2beb030b",
     exclude.unread.clearance: "62635d8abe", exclude.unread.fire_hazard: "de1e366a83", exclude.unread.rebar: "5ad95df4e2",
     exclude.unread.prestressed: "2d473dc843", exclude.unread.load: "d87b1cf24a", exclude.unread.load_on_tie: "b9a2aaee61",
     exclude.unread.no_bond: "8e37010224"}
  choice/grading.yaml:
    {bearing.short: "874377cdb6", displaced: "c8ba4285bb", settlement.light: "b132ce0b62", settlement.moderate: "f8d436f827",
     flange.damaged: "75d898f65a", roof.roofing: "7d6ed01cf0", panel.insulation: "1bc0b162e3", steel.welds.flawed: "b8bca5ee3f",
     steel.welds.cracked: "749b2cd7d2", steel.fasteners: "8db0fe24ad", steel.web.buckled: "d95f8bdd2e",
     steel.web.small_holes: "0e6b1430d9", steel.lateral_bow: "1b48e98bdb", steel.lattice.few: "30eb8ffcb2",
     steel.lattice.truss: "a28a6d7e55", steel.lattice.many: "782cd79b05", sound.short_bearing: "7d85a1a4d1",
     sound.displaced: "31763d4eed", sound.settlement: "162f16369d", sound.flange_damaged: "0890e82169",
     sound.roofing_damaged: "88956dc40c", sound.insulation_damaged: "c3d994cede", sound.weld_damage: "5fec01b07c",
     sound.loose_fasteners: "c0f32784c3", sound.web_buckled: "7712ce9f7f", sound.small_web_holes: "6990029901",
     sound.lateral_bow: "a3f031ae32", sound.lattice_damage: "cba108c1d8"}
  choice/needs_concrete.yaml:
    {need.anchorage: "cde9db683d", need.bearing: "f1aa7b2f38", need.bearing.shifted: "2e88ae277a",
     need.position.concrete: "f4c61d9c5e", need.fixings: "c7ba6552ed", need.fixings.welds: "eecfb9eabc",
     need.fixings.bolts: "a94f73001a", need.stability.concrete: "69260173ef", need.support_bars: "e4c556b78a",
     need.bent_bars: "931eae35b2", need.flange: "177500c436", need.hole: "eeff5ae920", need.roofing: "d1284c0794",
     need.roofing.holed: "b82c549a9d", need.roofing.insulation: "a9260c5530", need.insulation: "79eb0877f1",
     need.panel_joints: "f34a38db29", need.movement.roof: "8ba0cb19d0", need.movement.wall: "842b8fb9f9",
     need.cracks: "185b238d78", need.cracks.unmeasured: "1e87a4c719", need.concrete.spalling: "7736caa08c",
     need.concrete.section: "b7f82b372a", need.concrete.compression: "6cb15947d2", need.concrete.ruptured: "5d910d8def",
     need.concrete.corroded: "d39725aeb3", need.concrete.buckled: "43920f7008", need.concrete.anchorage: "860df7861b",
     need.concrete.hollow: "03a1753595", need.concrete.mesh: "aa4f7f64c3", need.concrete.bars: "40231a6c7d",
     need.concrete.corners: "12063cfcb6", need.concrete.burnt: "23642c79fb", need.concrete.colour: "cd381a9d61",
     need.concrete.ribs: "62e7c71e0f", need.concrete.flange: "b57550f501", need.concrete.hole: "9b56d32f25"}
  choice/needs_finish.yaml:
    {need.surface: "d0489117c0", need.coating: "3299599674"}
  choice/needs_steel.yaml:
    {need.joint: "092d447cb3", need.joint.fixings: "7fd52cfb0d", need.joint.anchorage: "d0aa3804b7",
     need.welds.flawed: "d2d2788fa4", need.welds.cracked: "2914e6da6d", need.fasteners: "074c7fd0b0", need.rupture: "74c3c600b7",
     need.tear: "429c17afdb", need.tear.crack: "40d604c2c6", need.tear.unmeasured_crack: "2c87636da0",
     need.tear.hole: "5f8ff979a4", need.web_holes: "da92d009fc", need.tear.small_holes: "5f6048f5ff",
     need.shape.bow: "a30a3a6cba", need.shape.long_bend: "d50a7811cb", need.shape.truss: "4c9d4cab0e",
     need.restraint.truss: "82bdb30e6d", need.restraint.bow: "b77363f3fb", need.restraint.unsteady: "601378d0a8",
     need.stability: "932ef58207", need.dent: "43987b8528", need.dent.flange: "0521409e12", need.dent.ribs: "37d5966d2f",
     need.web: "5c44ebbb9a", need.lattice: "ab6aa1b2f6", need.lattice.bent: "3db287f5c4", need.position: "2908d80fc5",
     need.position.settled: "1ac6e7b7fd"}
  choice/needs_strength.yaml:
    {need.replace.total: "c1d24bd458", need.replace.overheated: "ef0c41d156", need.bending: "e3e2ca3ba1",
     need.bending.by_stress: "a1d9be4897", need.axial: "51077b9d30", need.axial.bent_column: "16f00a938e",
     need.tension: "888a73f0a0", need.tension.by_force: "e4388a3ca0", need.either_sign: "d4f8cf48f8",
     need.either_sign.no_force: "30d3108744", need.chords: "dc0aef25a1", need.capacity.steel_truss: "3e769ac717",
     need.capacity: "122b916731", need.capacity.joint: "bcf092d73e", need.capacity.panel: "d3e840da97",
     need.connection: "161ccb1f5c", need.shear: "7c40030729", need.short.bending: "a4c708605a",
     need.short.bent_column: "c2708b3006", need.short.shear: "c4d156ece7", need.short.axial: "0d133aa1ad",
     need.short.tension: "292e52a3e3"}
  choice/offers_concrete.yaml:
    {whole_load.column: "9d4fa4d5c5", whole_load.spanning: "fb278e4268", prefer.jacket: "d0b4afd0a0", prefer.struts: "54cb4ec162",
     offer.eccentric: "81907f3368", offer.local_jacket: "6e4d78d062", prefer.chords: "1a1c6aa0ca",
     prefer.tension_zone: "5fb5477cc7", prefer.compression_zone: "2c141182cd", prefer.over_reinforced: "4948b88f4a",
     prefer.prestress: "703c875091", prefer.ties: "c5bd470c36", prefer.topping: "c94e673211", prefer.voids: "badda431ed",
     offer.second_slab: "8ec9c4dc01", offer.load_sharing: "439f6cc3f2", offer.brackets: "5d76d0923b",
     offer.same_headroom: "970c9294cb", offer.portal: "a2db0f5bee", offer.without_welding: "c33cef313f",
     offer.shifted_rib: "d2c47da8ed", prefer.piles: "c6f25a0664", prefer.lintel_angles: "ce0b9e68dc"}
  choice/offers_steel.yaml:
    {prefer.reinstatement: "ff439b00d3", prefer.dismantling: "1f8cc805fc", prefer.second_lattice: "a31a9d358c",
     prefer.grid: "6347caee5d", offer.deck: "2efb6a9147", offer.deck.ruptured: "aa1f9f312d", offer.beams_under_deck: "861fe9bbdb",
     offer.timber: "51ba49ee07", offer.encasement: "c891b97233", offer.bolts: "7ee91ffe0f"}
  grading/any_element.yaml:
    {collapsed: "5120054fe5", sound.collapsed: "4cc8bd403c", sound.deflection: "d3b3a5d476", sound.deflection_mm: "ceb3f91371",
     sound.crack_mm: "35835209af", sound.section_loss_pct: "79acd4b5d7", sound.anchorage_failed: "02cedbe888",
     sound.fixings: "7f5d3b0763", sound.unsteady: "2f99b931d3", sound.soot: "b2e670ebf5", sound.hole_mm: "b7d656b72f",
     sound.rib_damage: "d42188750c", sound.joint_mm: "512e6d997c", sound.spalling: "6e45240162",
     sound.compression_loss_pct: "dc0f4c4c16", sound.rebar_rupture_pct: "227b0d4b98", sound.rebar_corrosion_pct: "fa6bcaab3a",
     sound.buckled_bars: "bd70a5c94a", sound.delamination: "a7626aee9e", sound.mesh_exposed_pct: "2913f3a1cf",
     sound.rebar_exposed_pct: "87c1f5f082", sound.corner_bars_exposed: "98d7eaf004", sound.colour: "f96b4d789a",
     sound.rebar_temp_c: "0d714eba4a", sound.concrete_temp_c: "5d1aa10c19", sound.damaged_depth_mm: "128565eadd",
     sound.steel_damage: "6cea1529a1", sound.steel_scale: "e68dfb59e5", sound.hardness_loss_pct: "f3014c6231"}
  grading/concrete.yaml:
    {concrete.crack.light: "fac8ac3c09", concrete.crack.moderate: "f3ad89c4a8", concrete.crack.severe: "44c022f395",
     concrete.prestressed_crack.light: "7604ddbb32", concrete.prestressed_crack.moderate: "f1172b165c",
     concrete.prestressed_crack.severe: "e578d9e87b", concrete.crack.critical: "a449ef31a9",
     concrete.through_crack.moderate: "94130f9517", concrete.through_crack.severe: "a5a72c37fb",
     concrete.through_crack.unmeasured: "8f23ad15fe", concrete.crack.unmeasured: "88287e2100",
     concrete.compressed.transverse_crack: "e04159356f", concrete.compressed.longitudinal_crack: "9418eb85e1",
     concrete.crack.overload: "7bb30b7d03", concrete.crack.calculation: "8c3dfb12d9", concrete.spalling.light: "20c3347ba5",
     concrete.spalling.moderate: "bbc08c38cf", concrete.section_loss.moderate: "0220066192",
     concrete.section_loss.severe: "ff0aa7d6c1", concrete.section_loss.total: "a30b2c1ae5",
     concrete.compression_loss.moderate: "10b03ef4fd", concrete.compression_loss.severe: "67ebb82a29",
     concrete.compression_loss.total: "543bb1de7e", concrete.delamination: "5a1672d865",
     concrete.bar_rupture.moderate: "e82758a676", concrete.bar_rupture.severe: "0310213e9e",
     concrete.bar_rupture.total: "033df388fb", concrete.bar_corrosion.moderate: "819ea8abf2",
     concrete.bar_corrosion.severe: "be2511f347", concrete.bar_corrosion.total: "20358ab2c1", concrete.buckled_bars: "ac1f21a1dc",
     concrete.anchorage: "94417b695a", concrete.mesh_exposed: "ab998e58a7", concrete.bars_exposed: "0271d62c4d",
     concrete.corner_bars_exposed: "bfb247e13b", concrete.deflection.none: "e85933f8fe",
     concrete.deflection.moderate: "b6eb1208ea", concrete.deflection.severe: "f7262adbc0", concrete.fixings: "1aff4b85ca",
     concrete.unsteady: "225b06db35"}
  grading/concrete_after_fire.yaml:
    {fire.soot.light: "b9ac5748f8", fire.soot.moderate: "0eabea975a", fire.colour.pink: "d496328a30",
     fire.colour.brown_yellow: "d01ca33865", fire.colour.yellow: "c829a2e24b", fire.spalling.light: "e09ad8e612",
     fire.spalling.moderate: "6b7f1fa7d3", fire.spalling.severe: "5eeff36437", fire.delamination.moderate: "40cc6adcbc",
     fire.delamination.severe: "91c7cc269f", fire.section_loss.severe: "5cfb51def5", fire.section_loss.total: "e754eed0fe",
     fire.crack.moderate: "612a93cd2b", fire.crack.severe: "008cd4d814", fire.crack.total: "c574a94510",
     fire.crack.unmeasured: "418fd5ce4e", fire.mesh_exposed.moderate: "50f3c2fc67", fire.mesh_exposed.severe: "27612dbecb",
     fire.corner_bars_exposed: "969d5d60b7", fire.bars_exposed.severe: "11471da7b8", fire.bars_exposed.total: "271ab84448",
     fire.buckled_bars.severe: "e38b6e6156", fire.buckled_bars.total: "1ba4e44d18", fire.bar_temperature.none: "1a2d53b84f",
     fire.bar_temperature.moderate: "1c95946f16", fire.bar_temperature.total: "3c9289c63a",
     fire.concrete_temperature.none: "7da69c1c88", fire.concrete_temperature.moderate: "db2418db68",
     fire.concrete_temperature.severe: "0b4be8f312", fire.damaged_depth: "86e3825002", fire.anchorage: "f19d1a47d1",
     fire.fixings: "f4dc48aa21", fire.unsteady: "ec58a47d71", fire.deflection.total: "cb81491a13"}
  grading/roofs.yaml:
    {roof.hole.light: "8d68248f20", roof.hole.moderate: "3381bae1d4", roof.hole.severe: "5fd9c116cf",
     roof.ribs.moderate: "1ba3ac520d", roof.ribs.severe: "1329d43b2a"}
  grading/steel.yaml:
    {steel.local.secondary: "056df1cd5b", steel.dent.primary: "a362268745", steel.local_bend.primary: "2b25c64a51",
     steel.tear: "5e876e1d7c", steel.broken.secondary: "0f61bd29dc", steel.broken.primary: "73ee5117d8",
     steel.joint_failure: "d9d80e8b38", steel.crack: "e7b8552fca", steel.crack.unmeasured: "1c2d092425", steel.hole: "d0639e1f78",
     steel.section_loss: "9c5e3829b1", steel.section_loss.severe: "658dbd6a38", steel.anchorage: "10dee63311",
     steel.fixings: "1a2f54902d", steel.unsteady: "e0fa5dbbb6"}
  grading/steel_after_fire.yaml:
    {steel.scale.light: "a2be798ef2", steel.soot: "5b297a3cd9", steel.scale.thin: "6dc5b07deb", steel.scale.flaking: "8f4a803ed3",
     steel.scale.thick: "1705824dc8", steel.scale.burnt: "58be2b08c1", steel.hardness.moderate: "9bfdf17885",
     steel.hardness.severe: "0b05a7fb49"}
  grading/steel_bow.yaml:
    {steel.bow.light: "40c5c06de5", steel.bow.loaded_purlin.moderate: "fba8cec78c", steel.bow.loaded_purlin.severe: "49f14a38b6",
     steel.bow.purlin.moderate: "b943885cbc", steel.bow.purlin.severe: "765e1c7e61", steel.bow.beam.moderate: "d94ba41bc5",
     steel.bow.beam.severe: "57de92ea59", steel.bow.crane_beam.moderate: "fc5dd82975", steel.bow.crane_beam.severe: "1666f4fee5",
     steel.bow.truss.moderate: "c81114a4bf", steel.bow.truss.severe: "02e6f70582", steel.bow.truss_tie.moderate: "b41d08af40",
     steel.bow.truss_tie.severe: "3ddc07c509", steel.bow.truss_strut.moderate: "cb66955b8b",
     steel.bow.truss_strut.severe: "06d8ef6073", steel.bow.tie.moderate: "51fe0d5391", steel.bow.tie.severe: "0cc368d2f4",
     steel.bow.strut.moderate: "e7683c2b0f", steel.bow.strut.severe: "0f7a7e846f", steel.bow.other.moderate: "2e568d836b",
     steel.bow.other.severe: "ae6322e2a3"}
  grading/wall_panels.yaml:
    {panel.crack.light: "00ee502b84", panel.crack.moderate: "568a04c235", panel.crack.severe: "df96632906",
     panel.joint.moderate: "925f81a254", panel.joint.severe: "412576765b", panel.section_loss.moderate: "ace1dc7253",
     panel.section_loss.severe: "1386198a9d", panel.section_loss.total: "91ac9f96c9", panel.bar_rupture.severe: "6513dfb142",
     panel.bar_rupture.total: "39977c2f0a", panel.fixings.severe: "6a987ad6b3", panel.fixings.total: "4b9efc0a49",
     panel.unsteady: "3cdada8aee"}
  inference/assumptions.yaml:
    {assume.not_prestressed.narrow: "762a33a355", assume.not_prestressed.wide: "d49b24eb31",
     assume.crack_type.narrow: "3f0acb7451", assume.crack_type.wide: "f1fa1d45d4", assume.crack_type.compressed: "e02e5b16e9",
     assume.narrow_crack: "d91992cbfb", assume.no_crack: "3804d00b23", assume.crack_not_compressed: "5ba0b09db9",
     assume.loss_not_compressed: "c1d125a5f4", assume.no_fire: "39925e6c56", assume.no_span: "de9076d6ef",
     assume.secondary: "7ba982ff1f", assume.purlin_unloaded: "9fec1e6050", assume.bow_compressed: "98c5f6155f",
     assume.bow_limit: "402681dedb"}
  inference/collapse_risk.yaml:
    {risk.total: "dbbd4c0b91", risk.severe_steel: "dd51646d49"}
  inference/fire.yaml:
    {fire.by_cause: "7a3ee74afc", fire.by_soot: "4649b7f25c", fire.by_colour: "dc57f75ab0", fire.by_bar_temperature: "c64c160fb6",
     fire.by_concrete_temperature: "d37bcf9e45", fire.by_damaged_depth: "19ac78e5d0", fire.by_scale: "0fa64b3a00"}
  inference/members.yaml:
    {compressed.by_stress: "81c73a559d", compressed.column: "e9ebb7b78c", compressed.by_force: "08fe54a4d4",
     secondary.by_role: "3c4c05f316", secondary.by_kind: "cfc578d79e"}
limits:
  [load_for_column_welding, load_for_passive_work, load_for_bar_welding, load_for_tension_welding, settlement_light,
   truss_sag_to_lift, beam_sag_to_dismantle, crack_light, crack_moderate, crack_critical, crack_overload, crack_calculation,
   prestressed_crack_light, prestressed_crack_moderate, through_crack_moderate, section_loss_moderate, compression_loss_moderate,
   compression_loss_severe, bar_loss_moderate, bar_loss_severe, deflection_none, deflection_moderate, fire_crack_moderate,
   fire_crack_severe, fire_section_loss_severe, fire_mesh_moderate, fire_bars_exposed_severe, fire_buckled_bars_severe,
   bar_temperature_none, bar_temperature_moderate, concrete_temperature_none, concrete_temperature_moderate, fire_deflection,
   hole_light, hole_moderate, steel_section_severe, hardness_loss_moderate, overheated_steel_capacity, bow_light,
   bow_loaded_purlin, bow_purlin, bow_beam, bow_crane_beam, bow_truss, bow_tension, bow_compression, panel_crack_light,
   panel_crack_moderate, panel_joint_moderate, panel_section_loss, panel_bar_rupture_severe]
facts:
  [over_reinforced, eccentric, short_in_bending, short_in_shear, short_in_axial, short_in_tension, no_welding_unread,
   no_shutdown_unread, keep_clearance_unread, fire_hazard_unread, aggressive_unread, load_ratio_unread, rebar_unread,
   prestressed_unread, oil_soaked_unread, weakened, tension_zone_damaged, bars_broken, metal_lost, under_moment, loaded,
   fallen, needs, main_failure, offers, prefers, whole_load, excludes, warns, asks, concerns, degree, collapse_risk, fire,
   compressed, secondary, capacity_factor, no_hot_work, non_structural, needs_calculation, overloaded, assumed, ungraded]
stages: [diagnose, need, offer, restrict, infer, grade, conclude, assume]
