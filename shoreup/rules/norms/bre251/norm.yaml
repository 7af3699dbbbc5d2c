# Grades settlement cracks in masonry by the work that mending them takes, with width as a rough
# guide, and says nothing of strength.
# The text is known second-hand, and the pairing with the four steps is our own.
norm:
  name: {en: BRE 251, uk: BRE 251, ru: BRE 251}
  citation:
    en: BRE Digest 251, Assessment of damage in low-rise buildings (known second-hand)
    uk: BRE Digest 251, Оцінювання пошкоджень малоповерхових будівель (за вторинними джерелами)
    ru: BRE Digest 251, Оценка повреждений малоэтажных зданий (по вторичным источникам)
  covers: {material: masonry, element: [wall, pier]}
  grades:
    0: {category: normal}
    1: {category: serviceable, means: {en: redecorate, uk: відновити оздоблення, ru: восстановить отделку}}
    2:
      category: serviceable
      means:
        en: fill the cracks; several of about 3 mm would be category 3
        uk: заповнити тріщини; кілька тріщин близько 3 мм — це вже категорія 3
        ru: заполнить трещины; несколько трещин около 3 мм — это уже категория 3
    3: {category: limited, means: {en: open up and patch, uk: розшити й зашпарувати, ru: расшить и заделать}}
    4: {category: limited, means: {en: replace parts of the wall, uk: перекласти ділянки стіни, ru: переложить участки стены}}
    5: {category: emergency, means: {en: shore and rebuild, uk: розкріпити й перекласти, ru: раскрепить и переложить}}

source: BRE Digest 251, second-hand
own_reading: true
rules:
  - id: wall
    table:
      crack_mm: {0: under 0.1, 1: to 1, 2: to 5, 3: to 15, 4: to 25, 5: over 25}
      collapsed: {5: yes}
      signs: {5: collapse}
