is_survey:
  en: "{file} is the survey itself, and is never written over. Choose another output folder, or rename the survey."
  uk: "{file} — це сам файл обстеження, його не можна перезаписати. Виберіть іншу теку для результатів або перейменуйте його."
  ru: "{file} — это сам файл обследования, его нельзя перезаписать. Выберите другую папку для результатов или переименуйте его."
open:
  en: "{file} is open in Word, Excel or LibreOffice. Close it and run again. If it is not open, delete the leftover file {owner} beside it."
  uk: "{file} відкрито у Word, Excel або LibreOffice. Закрийте його та запустіть ще раз. Якщо він не відкритий, видаліть службовий файл {owner} поруч із ним."
  ru: "{file} открыт в Word, Excel или LibreOffice. Закройте его и запустите ещё раз. Если он не открыт, удалите служебный файл {owner} рядом с ним."
locked:
  en: "{file} cannot be replaced: it is open in Word or Excel, or is read-only. Close it and run again."
  uk: "{file} неможливо замінити: його відкрито у Word чи Excel або він лише для читання. Закрийте його та запустіть ще раз."
  ru: "{file} невозможно заменить: он открыт в Word или Excel либо доступен только для чтения. Закройте его и запустите ещё раз."
cannot_write:
  en: "{file} cannot be written: {cause}."
  uk: "Не вдалося записати {file}: {cause}."
  ru: "Не удалось записать {file}: {cause}."
busy:
  en: "Another run is still writing to {folder}. Wait until it ends, or choose another folder."
  uk: "У теку {folder} ще пише інший запуск програми. Дочекайтеся його завершення або виберіть іншу теку."
  ru: "В папку {folder} ещё пишет другой запуск программы. Дождитесь его завершения или выберите другую папку."
unknown_format:
  en: "Unknown format: {names}. The formats are {known}."
  uk: "Невідомий формат: {names}. Доступні формати: {known}."
  ru: "Неизвестный формат: {names}. Доступные форматы: {known}."
left_over:
  en: "WARNING: {folder} also holds files that this run did not write: {files}. They may be out of date; check or remove them before the set is signed."
  uk: "УВАГА: у теці {folder} є також файли, записані не під час цього запуску: {files}. Вони можуть бути застарілими; перевірте або приберіть їх, перш ніж підписувати комплект."
  ru: "ВНИМАНИЕ: в папке {folder} есть также файлы, записанные не при этом запуске: {files}. Они могут быть устаревшими; проверьте или уберите их, прежде чем подписывать комплект."
