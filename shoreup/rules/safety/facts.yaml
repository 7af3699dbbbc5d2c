# What is done about danger, and the facts that those rules use.
facts:
  # Concluded with the degree, as the calculations read them.
  # The member is credited with no strength.
  written_off: {merge: any}
  # It gets one strengthening even where the calculation passes it.
  always_strengthened: {merge: any}
