# The phone form and its exports.
title: {en: Survey of defects, uk: Обстеження дефектів, ru: Обследование дефектов}
language: {en: English (en), uk: Українська (uk), ru: Русский (ru)}

# Screens
member: {en: The element, uk: Елемент, ru: Элемент}
nature: {en: How it works, uk: Як він працює, ru: Как он работает}
defect: {en: Defect, uk: Дефект, ru: Дефект}
seen: {en: What you see, uk: Що видно, ru: Что видно}
measured: {en: "Measurements. Enter 0 or “no” where there is no damage; a blank is “not inspected”", uk: "Вимірювання. Якщо пошкодження немає, вкажіть 0 або «ні»; порожнє — «не обстежено»", ru: "Измерения. Если повреждения нет, укажите 0 или «нет»; пустое — «не обследовано»"}
fire: {en: Signs of fire, uk: Ознаки пожежі, ru: Признаки пожара}
rare: {en: Supports and other damage, uk: Опори та інші пошкодження, ru: Опоры и прочие повреждения}
extent: {en: Extent of the defect, uk: Обсяг дефекту, ru: Объём дефекта}
closing: {en: Your conclusion, uk: Ваш висновок, ru: Ваш вывод}
section: {en: Section and materials, uk: Переріз і матеріали, ru: Сечение и материалы}
loads: {en: Loads, uk: Навантаження, ru: Нагрузки}
more: {en: Conditions of the repair, uk: Умови ремонту, ru: Условия ремонта}

# An export may be headed by these two, and forms are in users' hands: never reword them.
wants_calculation:
  en: Add the section and loads for a calculation?
  uk: Додати переріз і навантаження для розрахунку?
  ru: Добавить сечение и нагрузки для расчёта?
further_photo: {en: "Photo {number}", uk: "Фото {number}", ru: "Фото {number}"}

# In place of a column's own help, which speaks of a sheet.
hint_id:
  en: The element's own mark, such as C1. Fill in one form for each element.
  uk: Власна марка елемента, наприклад К1. Заповнюйте окрему форму для кожного елемента.
  ru: Собственная марка элемента, например К1. Заполняйте отдельную форму на каждый элемент.
hint_cause: {en: Choose all that apply., uk: "Виберіть усе, що підходить.", ru: "Выберите всё, что подходит."}
hint_signs: {en: What was seen but not measured., uk: "Що помічено, але не виміряно.", ru: "Что замечено, но не измерено."}
hint_photo: {en: Put a ruler in the picture., uk: Покладіть у кадр лінійку., ru: Положите в кадр линейку.}
hint_steel_damage:
  en: Mechanical damage. Add another defect for each further kind.
  uk: Механічне пошкодження. Для кожного іншого виду додайте окремий дефект.
  ru: Механическое повреждение. Для каждого другого вида добавьте отдельный дефект.
hint_crack_mm:
  en: The widest opening; 0 if there is none. Add another defect for each further kind of crack.
  uk: Найбільше розкриття; 0, якщо тріщин немає. Для кожного іншого виду тріщин додайте окремий дефект.
  ru: Наибольшее раскрытие; 0, если трещин нет. Для каждого другого вида трещин добавьте отдельный дефект.

between: {en: "Enter a number from {low} to {high}.", uk: "Вкажіть число від {low} до {high}.", ru: "Укажите число от {low} до {high}."}
like_fraction: {en: "Enter it as 1/120, or 0.", uk: "Вкажіть у вигляді 1/120 або 0.", ru: "Укажите в виде 1/120 или 0."}
like_bars: {en: Enter them as 4d25 or 2d22+1d20., uk: Вкажіть у вигляді 4ф25 або 2ф22+1ф20., ru: Укажите в виде 4ф25 или 2ф22+1ф20.}
like_stirrups: {en: Enter them as 2d8@200., uk: Вкажіть у вигляді 2ф8@200., ru: Укажите в виде 2ф8@200.}

# Reading an export
orphan:
  en: "this row belongs to no element of the export, and was not assessed: {cells}"
  uk: "цей рядок не належить жодному елементу в експорті, його не оцінено: {cells}"
  ru: "эта строка не относится ни к одному элементу в экспорте и не оценена: {cells}"
no_answers:
  en: this submission holds no answers. It may be encrypted; export it with the passphrase.
  uk: у цьому поданні немає відповідей. Можливо, його зашифровано; експортуйте його з паролем.
  ru: в этой отправке нет ответов. Возможно, она зашифрована; экспортируйте её с паролем.
repeat_missing:
  en: "the export lacks the table of the repeat “{name}”, so those answers were not assessed. Keep all its files in one folder."
  uk: "в експорті бракує таблиці повтору «{name}», тому ці відповіді не оцінено. Тримайте всі його файли в одній теці."
  ru: "в экспорте нет таблицы повтора «{name}», поэтому эти ответы не оценены. Держите все его файлы в одной папке."
defects_missing:
  en: "the export holds no defects: it has neither their table nor the field “{name}”. Export it again with all its fields."
  uk: "в експорті немає дефектів: бракує і їхньої таблиці, і поля «{name}». Експортуйте ще раз з усіма полями."
  ru: "в экспорте нет дефектов: нет ни их таблицы, ни поля «{name}». Экспортируйте ещё раз со всеми полями."
only_repeat:
  en: "{file} is only one repeat of a phone form's export. Give the form's main file, the folder or the ZIP."
  uk: "{file} — лише один повтор з експорту мобільної форми. Вкажіть головний файл форми, теку або ZIP."
  ru: "{file} — лишь один повтор из экспорта мобильной формы. Укажите главный файл формы, папку или ZIP."
rejected:
  en: this submission was rejected on the server, and is assessed all the same. To leave it out, filter the export.
  uk: це подання відхилено на сервері, проте його оцінено. Щоб вилучити його, відфільтруйте експорт.
  ru: эта отправка отклонена на сервере, но всё же оценена. Чтобы исключить её, отфильтруйте экспорт.
