# The scale of GOST 31937-2024, section 3. The Ukrainian names are those of DSTU 9273:2024.
unknown: {en: not established, uk: не встановлено, ru: не установлено}
normal: {en: normal, uk: нормальний, ru: нормативное}
serviceable: {en: serviceable, uk: задовільний, ru: работоспособное}
limited: {en: limited serviceability, uk: непридатний до нормальної експлуатації, ru: ограниченно-работоспособное}
emergency: {en: emergency, uk: аварійний, ru: аварийное}
