# Faults in the `lexicon` of a project file.
bad_phrase:
  en: "“{phrase}” must be one to {most} words, with no digits."
  uk: "«{phrase}» має містити від одного до {most} слів, без цифр."
  ru: "«{phrase}» должно содержать от одного до {most} слов, без цифр."
bad_target:
  en: "“{phrase}” is said to mean “{target}”, which is not a defect, an element or a material. Use one of: {known}."
  uk: "Для «{phrase}» вказано «{target}», але це не дефект, не елемент і не матеріал. Оберіть одне з: {known}."
  ru: "Для «{phrase}» указано «{target}», но это не дефект, не элемент и не материал. Выберите одно из: {known}."
