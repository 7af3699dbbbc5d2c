splits:
  rank: 255
  name: {en: splits in timber, uk: поздовжні тріщини в деревині, ru: продольные трещины в древесине}
decay:
  rank: 292
  name: {en: decayed or charred wood, uk: уражена чи обвуглена деревина, ru: поражённая или обугленная древесина}
