# What the findings say about masonry as a whole.
stage: diagnose
when: {material: masonry}

facts:
  # Of a wall, pier or column. The shares of its capacity are the least that the findings establish.
  capacity_lost: {given: number}
  lost_when_dry: {given: number}
  badly_cracked: {given: flag}
  # It could be calculated, but for a sign with no number.
  waits_for_measurement: {given: flag}
  # Its lean or bulge over the thickness that is left.
  lean_share: {given: number}

  masonry_cracked: {merge: any}
  masonry_settling: {merge: any}

rules:
  - {id: masonry.cracked.sign, when: {signs: {has: [crack, through_crack]}}, then: {masonry_cracked: true}, source: survey}
  - {id: masonry.cracked.width, when: {crack_mm: {gt: 0}}, then: {masonry_cracked: true}, source: survey}
  - {id: masonry.cracked.type, when: {crack_type: {known: true}, crack_mm: {known: false}}, then: {masonry_cracked: true}, source: survey}
  - {id: masonry.cracked.courses, when: {crack_courses: {gt: 0}}, then: {masonry_cracked: true}, source: survey}
  - {id: masonry.cracked.full_height, when: {full_height_crack: true}, then: {masonry_cracked: true}, source: survey}
  - {id: masonry.settling.sign, when: {signs: {has: settlement}}, then: {masonry_settling: true}, source: survey}
  - {id: masonry.settling.measured, when: {settlement: {gt: 0}}, then: {masonry_settling: true}, source: survey}
  - {id: masonry.settling.cause, when: {cause: {has: settlement}, masonry_cracked: true}, then: {masonry_settling: true}, source: survey}
