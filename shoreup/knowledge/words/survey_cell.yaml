# What a file holds otherwise than its cells plainly show.
struck:
  en: "“{text}” is struck out and is not read."
  uk: "«{text}» закреслено, тому не прочитано."
  ru: "«{text}» зачёркнуто и поэтому не прочитано."
covered:
  en: "“{text}” is hidden under a merged cell and is not read."
  uk: "«{text}» приховано під об’єднаною клітинкою, тому не прочитано."
  ru: "«{text}» скрыто под объединённой ячейкой и поэтому не прочитано."
concealed:
  en: "The cell looks empty, but it holds {text}, which was read."
  uk: "Клітинка здається порожньою, але містить {text}, і це значення прочитано."
  ru: "Ячейка выглядит пустой, но содержит {text}, и это значение прочитано."
comment:
  en: "The comment on this cell is not read: “{text}”."
  uk: "Примітку до цієї клітинки не прочитано: «{text}»."
  ru: "Примечание к этой ячейке не прочитано: «{text}»."
spanning:
  en: "the cell is merged across several columns ({columns}) and could belong to any of them. Unmerge it."
  uk: "клітинку об’єднано на кілька стовпців ({columns}), і вона може стосуватися будь-якого з них. Скасуйте об’єднання."
  ru: "ячейка объединена на несколько столбцов ({columns}) и может относиться к любому из них. Отмените объединение."
hidden_column:
  en: "Column {letters} ({column}) is hidden, but was read like the others."
  uk: "Стовпець {letters} ({column}) приховано, але його прочитано нарівні з іншими."
  ru: "Столбец {letters} ({column}) скрыт, но прочитан наравне с остальными."
pictures:
  en: "Pictures in the file that could not be taken as an element's photos: {count}. Save them beside the survey and name them in the photo column."
  uk: "Зображень у файлі, які не вдалося взяти як фото елементів: {count}. Збережіть їх поруч з обстеженням і вкажіть у стовпці «фото»."
  ru: "Изображений в файле, которые не удалось взять как фото элементов: {count}. Сохраните их рядом с обследованием и укажите в столбце «фото»."
values_only:
  en: "The workbook is irregular, and only its bare values could be read. Units and % signs in number formats, raised or struck-out text, hidden rows and columns, formula errors and pictures were not seen. Open it in a spreadsheet and save it again."
  uk: "Книга має нестандартну будову, тому прочитано лише самі значення. Одиниці та знаки % у числових форматах, надрядковий і закреслений текст, приховані рядки й стовпці, помилки формул і зображення не враховано. Відкрийте її в табличному редакторі та збережіть ще раз."
  ru: "Книга устроена нестандартно, поэтому прочитаны только сами значения. Единицы и знаки % в числовых форматах, надстрочный и зачёркнутый текст, скрытые строки и столбцы, ошибки формул и изображения не учтены. Откройте её в табличном редакторе и сохраните заново."
photo_too_large:
  en: "The photo {file} is left out: it is too large. The limit is {megapixels} megapixels and {megabytes} MB."
  uk: "Фото {file} не додано: воно завелике. Обмеження — {megapixels} мегапікселів і {megabytes} МБ."
  ru: "Фото {file} не добавлено: оно слишком велико. Ограничение — {megapixels} мегапикселей и {megabytes} МБ."
photos_not_files:
  en: "Entries in the photo column that name no image file, and are left out of the documents: {count}, starting with {names}."
  uk: "Записів у стовпці «фото», які не називають файлу зображення й не потраплять до документів: {count}, починаючи з {names}."
  ru: "Записей в столбце «фото», которые не называют файл изображения и не попадут в документы: {count}, начиная с {names}."
