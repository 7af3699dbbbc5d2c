# What each unit of a calculated method counts.
of_m3: {en: concrete, uk: бетон, ru: бетон}
of_m3_masonry: {en: concrete or mortar, uk: бетон або розчин, ru: бетон или раствор}
of_m3_timber: {en: timber, uk: деревина, ru: древесина}
of_kg: {en: steel, uk: сталь, ru: сталь}
of_m2: {en: formwork, uk: опалубка, ru: опалубка}
of_m: {en: welds, uk: зварні шви, ru: сварные швы}
of_pcs: {en: members not yet sized, uk: ще не розраховані елементи, ru: ещё не рассчитанные элементы}

bad_rate:
  en: "{place}: {why} This rate is not used."
  uk: "{place}: {why} Цю розцінку не враховано."
  ru: "{place}: {why} Эта расценка не учтена."
not_by_unit:
  en: "a rate is given by unit, as “recast: { m2: 40 }”."
  uk: "розцінку задають за одиницею, наприклад «recast: { m2: 40 }»."
  ru: "расценку задают по единице, например «recast: { m2: 40 }»."
not_a_unit:
  en: the unit has to be one of {units}.
  uk: "одиниця має бути однією з таких: {units}."
  ru: "единица должна быть одной из таких: {units}."
not_a_price:
  en: "“{value}” is not a number from 0 up."
  uk: «{value}» не є невід’ємним числом.
  ru: «{value}» не является неотрицательным числом.
no_work:
  en: No work on {id} answers to this extent, so it is not in the bill.
  uk: Цьому обсягу не відповідає жодна робота на {id}, тож у відомості робіт його немає.
  ru: Этому объёму не отвечает ни одна работа на {id}, поэтому в ведомости работ его нет.
replaced:
  en: "{id} is replaced whole, so the extent of this defect is not in the bill."
  uk: "{id} замінюють повністю, тож обсягу цього дефекту у відомості робіт немає."
  ru: "{id} заменяют целиком, поэтому объёма этого дефекта в ведомости работ нет."
