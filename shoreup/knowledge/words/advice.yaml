detail_inspect:
  en: Its results decide whether anything has to be built.
  uk: За його результатами вирішують, чи потрібне відновлення.
  ru: По его результатам решают, нужно ли восстановление.
left_open:
  en: "Its other repair leaves it short in this, and an engineer has to design the remedy: {need}."
  uk: "Після іншого підсилення цього бракує, і рішення має запроєктувати інженер: {need}."
  ru: "После другого усиления этого не хватает, и решение должен запроектировать инженер: {need}."
