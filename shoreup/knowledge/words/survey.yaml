one_over: {en: "1/{denominator}", uk: "1/{denominator}", ru: "1/{denominator}"}
