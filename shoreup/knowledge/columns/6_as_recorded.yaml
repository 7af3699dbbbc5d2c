cover_mm:
  kind: number
  unit: mm
  worse: high
  label: {en: concrete cover, uk: товщина захисного шару, ru: толщина защитного слоя}
  help:
    en: The clear cover to the outermost steel. Where the distance to the bars' centre is blank, it is worked out from this for one row of bars.
    uk: Товщина бетону до найближчої арматури. Якщо відстань до центра стрижнів не вказано, її обчислюють звідси для одного ряду стрижнів.
    ru: Толщина бетона до ближайшей арматуры. Если расстояние до центра стержней не указано, оно вычисляется отсюда для одного ряда стержней.
  aliases: [cover, clear cover, nominal cover, cover depth, cover thickness, cnom, захисний шар, захисний шар бетону,
            товщина захисного шару бетону, защитный слой, защитный слой бетона, толщина защитного слоя бетона]
  possible: [0, 300]
  likely: [5, 100]
  below: h_mm
lightweight:
  kind: flag
  label: {en: lightweight concrete, uk: легкий бетон, ru: лёгкий бетон}
  help:
    en: Expanded-clay, slag, aerated or other lightweight concrete. It is graded, but its capacity is not calculated.
    uk: Керамзитобетон, шлакобетон, ніздрюватий чи інший легкий бетон. Пошкодження оцінюють, але несучу здатність не розраховують.
    ru: Керамзитобетон, шлакобетон, ячеистый или другой лёгкий бетон. Повреждения оцениваются, но несущая способность не рассчитывается.
