# What is done about danger, and the facts that those rules use.
# This phase runs last, once the repairs are chosen and the load path is known.
stages:
  safety: [secure]

facts:
  # Concluded with the degree, as the calculations and the choice read them.
  # It gets one strengthening even where the calculation passes it.
  always_strengthened: {merge: any}
  loose: {merge: any}

  # By calculation it cannot carry the load that acts during the work.
  overloaded_in_work: {given: flag}
  # The surveyor's own category is emergency, and the computed one is milder.
  emergency_to_surveyor: {given: flag}
  # What its repair involves.
  replaced: {given: flag}
  taken_down: {given: flag}
  method_needs_props: {given: flag}
  method_needs_unloading: {given: flag}
  # It is part of a member that is replaced, and comes down with it.
  goes_with_whole: {given: flag}
  # A member under it `endangers` what it carries, or is taken down.
  endangered: {given: flag}
  loses_support: {given: flag}

  # What is done today, and what only when the repair starts. The rule's text is the instruction.
  measures: {merge: union, values: [evacuate, cordon, take_down, shore, clear, unload, limit_load, cover]}
  before_work: {merge: union, values: [shore, unload]}
  # Of the rules for one measure, that with the least gives the instruction. With none it is last.
  precedence: {merge: least}
  # Whatever rests on it is in danger too.
  endangers: {merge: any}
  # It is repaired ahead of all but its own supports.
  restored_first: {merge: any}
