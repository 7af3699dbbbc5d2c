continuity_fewest_voids:
  value: 2
  source: own reading
  label: {en: Fewest voids that get a support bar, uk: Найменша кількість порожнин із надопорною арматурою, ru: Наименьшее число пустот с надопорной арматурой}
continuity_thickest_bar:
  value: 25
  unit: mm
  source: own reading
  label: {en: Thickest support bar in a void, uk: Найбільший діаметр надопорного стрижня в порожнині, ru: Наибольший диаметр надопорного стержня в пустоте}
