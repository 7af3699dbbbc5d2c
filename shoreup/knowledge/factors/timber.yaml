timber_usual_grade:
  value: 2
  source: own reading
  label: {en: "Grade of new boards, and of old timber that has none recorded", uk: "Сорт нових дощок і наявної деревини, якщо його не вказано", ru: "Сорт новых досок и существующей древесины, если он не указан"}
timber_usual_years:
  value: 50
  source: own reading
  label: {en: Years of service where none are recorded, uk: "Строк служби, якщо його не вказано", ru: "Срок службы, если он не указан"}
timber_long_term:
  value: 0.66
  source: SP 64.13330 table 4
  label: {en: Factor for the duration of the load, uk: Коефіцієнт тривалої міцності, ru: Коэффициент длительной прочности}
timber_wet:
  value: 0.85
  source: SP 64.13330 table 9, own reading
  label: {en: Factor for damp or rotten wood, uk: Коефіцієнт для вологої чи гнилої деревини, ru: Коэффициент для влажной или гнилой древесины}
timber_modulus:
  value: 9000
  unit: MPa
  source: SP 64.13330 6.10, V.2
  label: {en: "Modulus of elasticity of dry, new wood", uk: Модуль пружності сухої нової деревини, ru: Модуль упругости сухой новой древесины}
timber_heated_layer:
  value: 7
  unit: mm
  source: SP 64.13330 10.6
  label: {en: Overheated wood under the char, uk: Перегрітий шар під вугіллям, ru: Перегретый слой под углём}
timber_load_factor:
  value: 1.2
  source: own reading
  label: {en: Design load over the load that causes the sag, uk: Відношення розрахункового навантаження до нормативного, ru: Отношение расчётной нагрузки к нормативной}
timber_bolts_along:
  value: 7
  source: SP 64.13330 8.20
  label: {en: "Least spacing of bolts along the grain, in diameters", uk: "Найменший крок болтів уздовж волокон, у діаметрах", ru: "Наименьший шаг болтов вдоль волокон, в диаметрах"}
timber_bolts_across:
  value: 3.5
  source: SP 64.13330 8.20
  label: {en: "Least spacing of bolts across the grain, in diameters", uk: "Найменший крок болтів упоперек волокон, у діаметрах", ru: "Наименьший шаг болтов поперёк волокон, в диаметрах"}
timber_bolts_edge:
  value: 3
  source: SP 64.13330 8.20
  label: {en: "Least distance from a bolt to an edge, in diameters", uk: "Найменша відстань від болта до крайки, у діаметрах", ru: "Наименьшее расстояние от болта до кромки, в диаметрах"}
timber_bolts_most_spacing:
  value: 500
  unit: mm
  source: own reading
  label: {en: Greatest spacing of bolts, uk: Найбільший крок болтів, ru: Наибольший шаг болтов}
