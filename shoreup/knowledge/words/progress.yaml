grading: {en: Grading, uk: Оцінювання, ru: Оценка}
sizing: {en: Sizing, uk: Розрахунок підсилень, ru: Расчёт усилений}
writing: {en: Writing the result, uk: Запис результату, ru: Запись результата}
opening: {en: Opening the survey, uk: Відкриття обстеження, ru: Открытие обследования}
reading: {en: Reading rows, uk: Читання рядків, ru: Чтение строк}
joining: {en: Gathering elements, uk: Збирання елементів, ru: Сбор элементов}
