holds: {en: "holds ({ratio})", uk: "виконується ({ratio})", ru: "выполняется ({ratio})"}
fails: {en: "FAILS ({ratio})", uk: "НЕ ВИКОНУЄТЬСЯ ({ratio})", ru: "НЕ ВЫПОЛНЯЕТСЯ ({ratio})"}
