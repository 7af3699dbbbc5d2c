# What the kind of load, or the want of any strength, rules out or leaves open.
stage: restrict
source: survey
own_reading: true

rules:
  - id: exclude.spent
    when: {spent: true}
    then: {excludes: own_strength}
    source: statics
    text:
      en: The member has no strength left to carry the thrust and the shear that this method leaves in it
      uk: Елемент не має міцності, щоб сприйняти розпір і поперечну силу, які лишає в ньому цей спосіб
      ru: У элемента нет прочности, чтобы воспринять распор и поперечную силу, которые оставляет в нём этот способ
  - id: warn.fatigue
    when: {material: [rc, steel], element: crane_beam, condition_unknown: {not: true}}
    then: {warns: true}
    text:
      en: "NOT CHECKED for fatigue: the crane load repeats, and every capacity here is for a load applied once"
      uk: "Витривалість (втому) НЕ ПЕРЕВІРЕНО: кранове навантаження повторюється, а несучу здатність визначено для одноразового"
      ru: "Выносливость (усталость) НЕ ПРОВЕРЕНА: крановая нагрузка повторяется, а несущая способность определена для однократной"
  - id: warn.fatigue.welds
    when: {material: [rc, steel], element: crane_beam}
    then: {warns: true, concerns: welding}
    text:
      en: New welds in the tension zone of a crane beam lower its resistance to fatigue, and have to be checked for it
      uk: Нові шви в розтягнутій зоні підкранової балки знижують її витривалість, тож їх потрібно перевірити на втому
      ru: Новые швы в растянутой зоне подкрановой балки снижают её выносливость, и их нужно проверить на усталость
