grading: {en: Grading, uk: Оцінювання, ru: Оценка}
sizing: {en: Sizing, uk: Розрахунок підсилень, ru: Расчёт усилений}
writing: {en: Writing the result, uk: Запис результату, ru: Запись результата}
