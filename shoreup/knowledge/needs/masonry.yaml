tying:
  rank: 136
  name: {en: tying of the walls, uk: зв’язок стін, ru: связь стен}
belts:
  rank: 195
  name: {en: stiffness against settlement, uk: жорсткість у разі осідань, ru: жёсткость при осадках}
brickwork:
  rank: 301
  name: {en: lost or decayed masonry, uk: втрачена чи зруйнована кладка, ru: утраченная или разрушенная кладка}
  met_by_whole_load: true
stitching:
  rank: 302
  name: {en: bond across cracks, uk: перев’язка в місці тріщин, ru: перевязка в месте трещин}
  met_by_whole_load: true
pointing:
  rank: 304
  name: {en: mortar joints, uk: шви кладки, ru: швы кладки}
  met_by_whole_load: true
