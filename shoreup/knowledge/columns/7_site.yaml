aggressive:
  kind: flag
  label: {en: aggressive environment, uk: агресивне середовище, ru: агрессивная среда}
  help:
    en: The air or liquids here corrode bare steel. A blank takes the project file's value.
    uk: Повітря чи рідини тут спричиняють корозію відкритої сталі. Порожня клітинка бере значення з файлу проєкту.
    ru: Воздух или жидкости здесь вызывают коррозию открытой стали. Пустая ячейка берёт значение из файла проекта.
  aliases: [corrosive, агресивність, агрессивность]
fire_hazard:
  kind: flag
  label: {en: fire hazard, uk: пожежонебезпечне приміщення, ru: пожароопасное помещение}
  help:
    en: The room has a risk of fire or explosion. A blank takes the project file's value.
    uk: У приміщенні є небезпека пожежі чи вибуху. Порожня клітинка бере значення з файлу проєкту.
    ru: В помещении есть опасность пожара или взрыва. Пустая ячейка берёт значение из файла проекта.
  aliases: [fire risk, пожежна небезпека, пожежонебезпека, пожарная опасность, пожароопасность]
no_welding:
  kind: flag
  label: {en: welding forbidden, uk: зварювання заборонено, ru: сварка запрещена}
  help:
    en: Yes if nothing may be welded here. A blank takes the project file's value.
    uk: «Так», якщо зварювати тут не можна. Порожня клітинка бере значення з файлу проєкту.
    ru: «Да», если сварка здесь недопустима. Пустая ячейка берёт значение из файла проекта.
  aliases: [без зварювання, заборона зварювання, без сварки, запрет сварки]
  yes_words: [forbidden, prohibited, banned, заборонено, не можна, запрещено, нельзя, не допускається, не допускается]
  no_words: [allowed, permitted, дозволено, можна, разрешено, можно]
no_shutdown:
  kind: flag
  label: {en: work without shutdown, uk: без зупинки виробництва, ru: без остановки производства}
  help:
    en: Yes if the building must stay in use during the work. A blank takes the project file's value.
    uk: «Так», якщо на час робіт експлуатацію не можна зупинити. Порожня клітинка бере значення з файлу проєкту.
    ru: «Да», если на время работ эксплуатацию нельзя остановить. Пустая ячейка берёт значение из файла проекта.
  aliases: [без зупинки, без остановки]
keep_clearance:
  kind: flag
  label: {en: keep the clearance, uk: зберегти габарит, ru: сохранить габарит}
  help:
    en: Yes if the repair may not take up headroom or passage. A blank takes the project file's value.
    uk: «Так», якщо підсилення не може зменшувати висоту чи прохід. Порожня клітинка бере значення з файлу проєкту.
    ru: «Да», если усиление не может уменьшать высоту или проход. Пустая ячейка берёт значение из файла проекта.
  aliases: [keep headroom, збереження габариту, обмеження габариту, сохранение габарита, ограничение габарита]
