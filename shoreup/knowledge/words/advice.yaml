detail_inspect:
  en: Its results decide whether anything has to be built.
  uk: За його результатами вирішують, чи потрібне відновлення.
  ru: По его результатам решают, нужно ли восстановление.
