# The made-up rows of the template's example sheet, as canonical values.
- {id: K-1, element: column, material: rc, cause: accident, storey: 1, location: A/1, spalling: deep, section_loss_pct: 15,
   b_mm: 400, h_mm: 400, effective_length_mm: 3600, concrete: B25, rebar: A400, bars: 2d22, bars_top: 2d22,
   a_mm: 45, a_top_mm: 45, n_kn: 2300, load_ratio: 0.5}
- {id: K-2, element: column, material: rc, cause: fire, storey: 1, location: A/2, crack_mm: 0, soot: traces, colour: grey}
- {id: P-1, element: beam, material: rc, cause: accident, storey: 1, location: A/1-2, supported_by: K-1+K-2,
   prestressed: false, deflection: 1/180, crack_mm: 1.2, crack_type: normal, rebar_rupture_pct: 25,
   b_mm: 300, h_mm: 600, span_mm: 6000, concrete: B25, rebar: A400, bars: 4d22, a_mm: 45, stirrups: 2d8@200, load_ratio: 0.25}
- {id: P-1, element: beam, material: rc, crack_mm: 0.3, crack_type: inclined}
- {id: T-1, element: truss, material: steel, cause: fire, storey: 2, supported_by: K-1+K-2, deflection: 1/400,
   steel_scale: temper_colours}
- id: S-1
  location: 1/A-B
  description:
    en: Brick wall with an inclined crack up to 4 mm wide and 2 m long
    uk: Похила тріщина в цегляній стіні шириною до 4 мм, довжиною 2 м
    ru: Наклонная трещина в кирпичной стене шириной до 4 мм, длиной 2 м
