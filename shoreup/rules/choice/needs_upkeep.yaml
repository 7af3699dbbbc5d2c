# Weathering, finishes, items that carry no load, and members whose material is not known.
stage: need
source: survey
own_reading: true

rules:
  - id: need.finishes
    when: {signs: {has: finish_damage}}
    then: {needs: finishes}
    text: &finishes
      en: The finishes have to be renewed
      uk: Оздоблення потрібно відновити
      ru: Отделку нужно восстановить
  - id: need.finishes.paint
    when: {material: {not: steel}, signs: {has: coating_damage}}
    then: {needs: finishes}
    text: *finishes
  - id: need.roofing.sign
    when: {signs: {has: roofing_damage}}
    then: {needs: roofing}
    text: &roofing
      en: The roofing has to be made watertight
      uk: Потрібно відновити водонепроникність покрівлі
      ru: Нужно восстановить водонепроницаемость кровли
  - id: need.roofing.elsewhere
    when:
      element: {not: [roof, slab, ribbed_slab, hollow_core_slab, truss, purlin]}
      roofing_damaged: true
    then: {needs: roofing}
    text: *roofing
  - id: need.drainage
    when: {signs: {has: drainage_defect}}
    then: {needs: drainage}
    text:
      en: Rainwater has to be led away from the building
      uk: Дощову воду потрібно відвести від будівлі
      ru: Дождевую воду нужно отвести от здания
  - id: need.windows
    when: {signs: {has: window_damage}}
    then: {needs: windows}
    text:
      en: The openings have to be closed again
      uk: Заповнення прорізів потрібно відновити
      ru: Заполнение проёмов нужно восстановить
  - id: need.sealing
    when: {signs: {has: joint_defect}}
    then: {needs: sealing}
    text: &sealing
      en: The joints have to be filled again
      uk: Шви потрібно закласти заново
      ru: Швы нужно заделать заново
  - id: need.sealing.panel
    when: {material: {not: rc}, element: wall_panel, joint_mm: {gt: 0}}
    then: {needs: sealing}
    text: *sealing
  - id: need.damp
    when: {material: {not: [masonry, timber]}, signs: {has: damp}}
    then: {needs: damp}
    text:
      en: The water has to be stopped before anything is made good
      uk: Перед ремонтом потрібно усунути замокання
      ru: Перед ремонтом нужно устранить замачивание
  - id: need.growth
    when: {signs: {has: biological_growth}}
    then: {needs: growth}
    text:
      en: The growth holds moisture, and has to be removed
      uk: Біоураження утримує вологу, тож його потрібно видалити
      ru: Биопоражение удерживает влагу, и его нужно удалить
  - id: need.salts
    when: {signs: {has: efflorescence}}
    then: {needs: salts}
    text:
      en: Salts show that water passes through it
      uk: Висоли свідчать про проникнення вологи
      ru: Высолы говорят о проникновении влаги
  - id: need.soot
    when: {signs: {has: soot}, soot: {known: false}}
    then: {needs: soot}
    text: &soot
      en: Soot may hide damage, and has to be cleaned off
      uk: Кіптява може приховувати пошкодження, тож її потрібно зчистити
      ru: Копоть может скрывать повреждения, и её нужно счистить
  - id: need.soot.recorded
    when: {material: {not: rc}, soot: [traces, full]}
    then: {needs: soot}
    text: *soot
  - id: need.fixtures
    when: {signs: {has: [fixture_damage, gas_leak, live_cable]}}
    then: {needs: fixtures}
    text:
      en: The fittings have to be mended or changed
      uk: Обладнання чи огородження потрібно відремонтувати або замінити
      ru: Оборудование или ограждение нужно отремонтировать или заменить
  - id: need.dirt
    when: {signs: {has: soiling}}
    then: {needs: dirt}
    text:
      en: Dirt and rubbish hold moisture and add weight
      uk: Бруд і сміття утримують вологу й додають навантаження
      ru: Грязь и мусор удерживают влагу и добавляют нагрузку
  - id: need.metalwork
    when: {material: {not: steel}, signs: {has: steel_corrosion}}
    then: {needs: metalwork}
    text:
      en: The metal parts have to be cleaned and protected
      uk: Металеві деталі потрібно очистити й захистити
      ru: Металлические детали нужно очистить и защитить
  - id: need.loose_parts
    when: {loose: true}
    then: {needs: loose_parts}
    text:
      en: What may fall has to be taken down or fixed
      uk: Те, що може впасти, потрібно зняти або закріпити
      ru: То, что может упасть, нужно снять или закрепить

  # Things that carry no load, and members of unknown material
  - id: need.replace.fallen
    when: {material: [other, unknown], fallen: true}
    then: {needs: replace}
    text: &broken
      en: What has fallen or broken through is replaced
      uk: Обвалене чи переламане замінюють
      ru: Обрушенное или переломанное заменяют
  - id: need.replace.broken
    when: {material: [rc, other, unknown], signs: {has: [member_rupture, burnt_through]}}
    then: {needs: replace}
    text: *broken
  - id: need.missing
    when: {material: {not: [masonry, timber]}, signs: {has: missing_member}}
    then: {needs: missing}
    text:
      en: The missing member has to be put back
      uk: Відсутній елемент потрібно встановити
      ru: Отсутствующий элемент нужно установить
  - id: need.making_good
    when:
      material: [other, unknown]
      signs:
        has: [crack, through_crack, spalling, honeycombing, rebar_exposed, rebar_corrosion, mesh_rupture, thin_cover,
              mortar_loss, unit_decay, unit_loss, weld_defect, fastener_defect, rot, insect_damage, charring, hole,
              fragment_damage]
    then: {needs: making_good}
    text: &making_good
      en: The damage has to be made good
      uk: Пошкодження потрібно усунути
      ru: Повреждение нужно устранить
  - id: need.making_good.item
    when: {material: other, condition_computed: [serviceable, limited, emergency]}
    then: {otherwise: making_good}
    text: *making_good
  - id: need.making_good.attached
    when:
      material: [rc, steel]
      signs: {has: [mortar_loss, unit_decay, unit_loss, rot, insect_damage, charring]}
    then: {needs: making_good}
    text:
      en: The brickwork or timber that goes with the member has to be made good
      uk: Прилеглу до елемента кладку чи деревину потрібно відремонтувати
      ru: Примыкающую к элементу кладку или древесину нужно отремонтировать
  - id: need.appraisal.material
    when: {material: unknown, condition_computed: [serviceable, limited, emergency], condition_at_worst: emergency}
    then: {needs: appraisal, asks: material}
    text:
      en: The material is not known, and the damage may have cost it strength
      uk: Матеріал невідомий, а пошкодження могло знизити міцність
      ru: Материал неизвестен, а повреждение могло снизить прочность
  - id: need.appraisal.unseen
    when: {signs: {has: [not_inspected, ordnance, overloaded]}, condition_computed: {not: emergency}}
    then: {needs: appraisal}
    text:
      en: It has to be cleared and looked at in full
      uk: Елемент треба розчистити й оглянути повністю
      ru: Элемент надо расчистить и осмотреть полностью
  - id: need.watch
    when: {material: [rc, steel, unknown], signs: {has: [settlement, separation, out_of_plumb, bulging]}}
    then: {needs: watch}
    text: &watch
      en: It has to be known whether it is still moving
      uk: Потрібно з’ясувати, чи тривають деформації
      ru: Нужно выяснить, продолжаются ли деформации
  - id: need.watch.settled
    when: {material: rc, element: [wall, pier, slab, hollow_core_slab, stair, balcony], settlement: {gt: settlement_light}}
    then: {needs: watch}
    text: *watch
  - id: need.appraisal.otherwise
    when: {material: {not: other}, degree: {not: light}, condition_computed: [serviceable, limited, emergency]}
    then: {otherwise: appraisal}
    text:
      en: No standard repair answers what is recorded, so it has to be looked into
      uk: Записаному не відповідає жоден типовий ремонт, тож потрібне детальне обстеження
      ru: Записанному не отвечает ни один типовой ремонт, поэтому нужно детальное обследование
