# What a method can require of the site.
welding: {en: welding, uk: зварювання, ru: сварка}
bar_welding: {en: welding to the old bars, uk: приварювання до наявної арматури, ru: приварка к существующей арматуре}
hot_work: {en: heating the steel, uk: нагрівання сталі, ru: нагрев стали}
wet_work: {en: wet work, uk: мокрі процеси, ru: мокрые процессы}
unloading: {en: unloading, uk: розвантаження, ru: разгрузка}
shutdown: {en: shutdown, uk: зупинка виробництва, ru: остановка производства}
clearance: {en: takes up clearance, uk: зменшення габаритів, ru: уменьшение габаритов}
dismantling: {en: dismantling, uk: демонтаж, ru: демонтаж}
timber: {en: timber, uk: деревина, ru: древесина}
own_strength: {en: some strength left in the member, uk: залишкова міцність самого елемента, ru: остаточная прочность самого элемента}
propping: {en: props, uk: тимчасове кріплення, ru: временное крепление}
