# Names of material classes and profiles as they are typed. Their properties are in other tables.
concrete: [B3.5, B5, B7.5, B10, B12.5, B15, B20, B22.5, B25, B27.5, B30, B35, B40, B45, B50, B55, B60, B70, B80, B90, B100,
           C8/10, C12/15, C16/20, C20/25, C25/30, C28/35, C30/35, C30/37, C32/40, C35/45, C40/50, C45/55, C50/60,
           C55/67, C60/75, C70/85, C80/95, C90/105]

# Words that may stand beside a class or an old mark.
class_words: [concrete, rebar, grade, class, бетон, бетону, арматура, марка, марки, клас, класу, класс, кл, важкий, тяжёлый]
# † An old mark M is read as the highest class B that is not above this share of it.
# The customary ratio: it turns М200, М300 and М400 into B15, B22.5 and B30.
class_per_mark: 0.075

# Roman numerals may also be typed as 1, l, П (II), Ш (III) and У (V).
rebar:
  A240: [A240C, A-I]
  A300: [A300C, A-II, A-2]
  A400: [A400C, A-III, A-3]
  A500: [A500C, А500СП, А500Е]
  A600: [A600C, A-IV, A-4]
  A800: [A-V, A-5]
  A1000: [A-VI, A-6]
  A-IIv: [А-IIв]
  A-IIIv: [А-IIIв, А-3в]
  At-IV: [Ат-IVС, Ат-4, Ат600, Ат600С]
  At-V: [Ат-5, Ат800]
  At-VI: [Ат-6, Ат1000]
  At-VII: [Ат-7, Ат1200]
  B500: [B500A, B500B, B500C]
  B-I: []
  Vr-I: [Вр-I]
  B-II: [В-2]
  Vr-II: [Вр-II, Вр-2]
  K-7: []
# † Foreign grades, each under a class that is no stronger, and the steels that a class was rolled from
# (second-hand). They are read as that class, with a warning.
rebar_near:
  A240: [Grade 250, S240, mild, mild steel, Ст3, Ст3кп, Ст3пс, Ст3сп]
  A300: [Grade 300, Ст5, Ст5пс, Ст5сп, 10ГТ]
  A400: [Grade 420, Grade 460, 460A, 460B, B420, B450A, B450C, S400, S420, 25Г2С, 35ГС]
  B500: [Grade 500, S500, 500B]

# Offered in the template. Any class of this form is read.
steel: [C235, C245, C255, C345, C355, C390]
# The Textbook counts these marks as C235; its table П.2.2 gives ВСт3сп5 the strength of ВСт3пс6.
steel_marks:
  C235: [ВСт3кп, ВСт3кп2, ВСт3пс, ВСт3пс5, ВСт3пс6, ВСт3Гпс, ВСт3сп5]

bar_diameters: [3, 4, 5, 5.5, 6, 6.5, 7, 8, 9, 10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50]
diameter_signs: [d, dia, Ø, ∅, ⌀, φ, ф, д, x, "×", "*"]
# British bar marks, as in 4H25. The letter stands for the diameter sign and does not give the class.
bar_letters: {ribbed: [H, T, "Y", B], mild: [R]}
count_words: ["no", nos, nr, pcs, bars, legs, leg, шт, стрижні, стрижнів, стержні, стержнів, стержня, стержней, гілки, ветви]
spacing_words: [links, stirrups, c/c, cc, crs, ctrs, centres, centers, хомути, хомуты]
# † Stirrups with no count, as in H10@200, are one closed link. A warning says so.
usual_legs: 2
# The kinds whose main bars may be given by their spacing.
spaced_bars_in: [slab, roof, balcony, stair, wall, wall_panel, foundation]
# † From a cover to the bars' centre: the link taken where none is recorded, the kinds that have links,
# and the least gap between bars that still lie in one row.
cover:
  link_mm: 10
  with_links: [column, beam, crane_beam, lintel, purlin, truss, truss_member, corbel, pier]
  least_gap_mm: 25
spacing_signs: ["@", /, "-", at, s=, s, c/c, step, крок, з кроком, кр, к, через, шаг, с шагом, ш]

profiles:
  I: [I, I-beam, Ɪ, ⌶, двотавр, двутавр, дв]
  U: [U, channel, "[", ⊏, швелер, швеллер, шв]
  L: [L, angle, ∟, └, ∠, кутик, кутник, уголок, уг]

# Letters that name one kind of precast member when a length and a width follow, as in ПК 60.15.
# They are read as the first adjective, unless the cell has one of them. The noun stands in for a missing one.
products:
  ПК:
    noun: плита
    adjectives: &hollow [многопустотная, пустотная, круглопустотная, багатопорожнинна, багатопорожниста, порожниста,
                         багатопустотна, пустотна, круглопустотна]
  # With no name before it, this may be a lintel's mark.
  ПБ: {noun: "", adjectives: *hollow}
  ПГ: {noun: плита, adjectives: [ребристая, ребриста]}

# The kinds whose name may end in their section, as in Колонна 400х400. A slab's would be its size in plan.
sized_by_name: [column, beam, crane_beam, lintel, purlin, pier, truss_member, bracing]
section_words: [section, size, переріз, перерізом, розміром, сечение, сечением, сеч, размером]
