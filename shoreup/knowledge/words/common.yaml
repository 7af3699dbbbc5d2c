flag_yes: {en: "yes", uk: так, ru: да}
flag_no: {en: "no", uk: ні, ru: нет}
own_reading: {en: own reading, uk: власне тлумачення, ru: собственное толкование}

degree_unknown: {en: not inspected, uk: не обстежено, ru: не обследовано}
degree_none: {en: no damage, uk: без пошкоджень, ru: без повреждений}
degree_light: {en: light, uk: слабкий, ru: слабая}
degree_moderate: {en: moderate, uk: середній, ru: средняя}
degree_severe: {en: severe, uk: сильний, ru: сильная}
degree_total: {en: total, uk: повний, ru: полная}

status_sized: {en: sized, uk: підібрано, ru: подобрано}
status_not_needed: {en: no strengthening needed, uk: підсилення не потрібне, ru: усиление не требуется}
status_needs_data: {en: needs data, uk: потрібні дані, ru: нужны данные}
status_no_solution: {en: no solution, uk: рішення не знайдено, ru: решение не найдено}
status_by_detail: {en: "by detail, not calculated", uk: "конструктивно, без розрахунку", ru: "конструктивно, без расчёта"}

step_cordon: {en: cordon off, uk: огородження, ru: ограждение}
step_shore: {en: prop, uk: тимчасове кріплення, ru: временное крепление}
step_unload: {en: unload, uk: розвантаження, ru: разгрузка}
step_inspect: {en: inspect, uk: обстеження, ru: обследование}
step_dismantle: {en: dismantle, uk: демонтаж, ru: демонтаж}
step_repair: {en: repair, uk: відновлення, ru: восстановление}
step_cure: {en: cure, uk: витримування, ru: выдерживание}
step_protect: {en: protect, uk: захист, ru: защита}
step_release: {en: release props, uk: зняття кріплень, ru: снятие креплений}
step_bolting: {en: bolting of timber, uk: установлення болтів у деревині, ru: установка болтов в древесине}
