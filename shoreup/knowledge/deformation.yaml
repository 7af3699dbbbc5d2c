# The laws of the two-stage deformation model. Strengths come from materials.yaml.
concrete:
  source: SP 63.13330 6.1.14, 6.1.20-6.1.22, 8.1.30
  elastic: 0.0015 # εb1,red
  squashing: 0.002 # εb0
  crushing: 0.0035 # εb2
  cracking: 0.00015 # εbt2

# The design curve σ = Rb · Σ aₖ (ε / peak)ᵏ. The figures were read from the copy of the standard's
# table in github.com/mivanejkologistruct-code/DSTU_2010___, and not from the standard itself.
# A right row has Σaₖ = 1 and Σk·aₖ = 0. That copy's C50/60 fails both, so B60 has no row.
polynomial:
  source: DBN V.2.6-98:2009
  classes:
    B10: {peak: 0.00156, crushing: 0.00375, a: [3.6082, -5.1559, 3.6537, -1.2723, 0.1663]} # C8/10
    B15: {peak: 0.00158, crushing: 0.00370, a: [3.3358, -4.4171, 2.9586, -1.0093, 0.1319]} # C12/15
    B20: {peak: 0.00162, crushing: 0.00359, a: [3.0798, -3.7184, 2.2946, -0.7533, 0.09727]} # C16/20
    B25: {peak: 0.00165, crushing: 0.00344, a: [2.8785, -3.1586, 1.7454, -0.52904, 0.06374]} # C20/25
    B30: {peak: 0.00169, crushing: 0.00328, a: [2.7404, -2.7649, 1.3416, -0.35004, 0.03295]} # C25/30
    B35: {peak: 0.00172, crushing: 0.00310, a: [2.6219, -2.4250, 0.98327, -0.17908, -0.001067]} # C30/35
    B40: {peak: 0.00176, crushing: 0.00293, a: [2.51816, -2.14804, 0.71003, -0.04839, -0.03169]} # C32/40
    B45: {peak: 0.00180, crushing: 0.00272, a: [2.40816, -1.9689, 0.6885, -0.10286, -0.02488]} # C35/45
    B50: {peak: 0.00184, crushing: 0.00257, a: [2.32566, -2.1144, 1.3717, -0.70272, 0.11981]} # C40/50
    B55: {peak: 0.00187, crushing: 0.00243, a: [2.24964, -2.2642, 2.04693, -1.3, 0.2675]} # C45/55

steel:
  source: SP 63.13330 6.2.11, 6.2.13-6.2.15
  rupture_with_plateau: 0.025
  rupture_without_plateau: 0.015
  proof_offset: 0.002
  # Without a plateau, the stress runs from 0.9 to 1.1 of the design strength.
  spread: 0.1
  # Own reading: steel with a greater Rs/Es, which is A600 and stronger, has no plateau.
  plateau_up_to: 0.0025

# The share of its residual capacity that props may leave on a member. Up to it, a size is made
# for the load as it is. It is the highest load under which the source lets bars be welded to.
props:
  source: Textbook chapter 2, own reading
  share_left: 0.8
  # Struts on a member that stays in use are made heavier instead, up to this utilisation.
  worth_stopping: 1.05

service:
  # Service strengths over design strengths; for steel, the least ratio of any class.
  source: SP 63.13330 6.1.11, 6.2.8, table 6.10, own reading
  concrete: 1.3
  concrete_tension: 1.5
  steel: 1.1
  # εb1,red under long-term load at 40-75 % humidity. Every strain of a law grows in proportion.
  long_term_elastic: 0.0028

crack_width:
  source: SP 63.13330 8.2.15, 8.2.17
  long_term: 1.4 # φ1
  ribbed_bars: 0.5 # φ2
  plain_bars: 0.8
  # Own reading: bars with no greater Rs,ser/Es, which is class A240, are plain.
  plain_up_to: 0.00125
  in_tension: 1.2 # φ3
  # The least and greatest spacing of cracks, in bar diameters and in mm.
  spacing_diameters: [10, 40]
  spacing_mm: [100, 400]
