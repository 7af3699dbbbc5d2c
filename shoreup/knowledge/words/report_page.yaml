search: {en: Search the register, uk: Пошук у відомості, ru: Поиск в ведомости}
only: {en: Only those with, uk: Лише з позначкою, ru: Только с отметкой}
all: {en: all, uk: усі, ru: все}
found:
  en: "Elements found: {count} of {total}"
  uk: "Знайдено елементів: {count} з {total}"
  ru: "Найдено элементов: {count} из {total}"
show_more: {en: Show more, uk: Показати ще, ru: Показать ещё}
show_all: {en: "Show all rows ({count})", uk: "Показати всі рядки ({count})", ru: "Показать все строки ({count})"}
close: {en: Close, uk: Закрити, ru: Закрыть}
needs_scripts:
  en: "This report is large, and parts of it are missing while scripts are off. Open it in a web browser with scripts on."
  uk: "Звіт великий, і без скриптів його показано не повністю. Відкрийте його у браузері з увімкненими скриптами."
  ru: "Отчёт большой, и без скриптов он показан не полностью. Откройте его в браузере с включёнными скриптами."
