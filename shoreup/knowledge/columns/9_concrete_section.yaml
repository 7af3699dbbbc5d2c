voids:
  kind: integer
  label: {en: number of voids, uk: кількість порожнин, ru: количество пустот}
  help:
    en: Round voids across the whole width of a hollow-core slab.
    uk: Кількість круглих порожнин по всій ширині багатопорожнистої плити.
    ru: Количество круглых пустот по всей ширине многопустотной плиты.
  aliases: [cores, кількість пустот, число пустот]
  possible: [1, 50]
void_mm:
  kind: number
  unit: mm
  label: {en: void diameter, uk: діаметр порожнини, ru: диаметр пустоты}
  help:
    en: The diameter of one void of a hollow-core slab.
    uk: Діаметр однієї порожнини багатопорожнистої плити.
    ru: Диаметр одной пустоты многопустотной плиты.
  aliases: [core diameter, діаметр пустоти, діаметр порожнин, диаметр пустот]
  worse: high
  possible: [10, 1000]
  likely: [80, 400]
prestress_mpa:
  kind: number
  unit: MPa
  label: {en: prestress after losses, uk: попереднє напруження після втрат, ru: предварительное напряжение после потерь}
  help:
    en: The stress left in the prestressed bars, from the drawings or a calculation of losses.
    uk: Напруження, що залишилося в напружуваній арматурі, за проєктом або розрахунком втрат.
    ru: Напряжение, оставшееся в напрягаемой арматуре, по проекту или расчёту потерь.
  aliases: [effective prestress, величина попереднього напруження, величина преднапряжения]
  possible: [0, 1800]
