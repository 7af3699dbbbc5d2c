# How a surveyor's own category is placed on the scale of four. The pairing is our own reading.
# A cell is searched for these beginnings of words, in this order, and each match is taken out of
# it, so that "непридатний до нормальної експлуатації" is not also "нормальний".
# Digits run either way between firms, and are placed only by `words` in the project file.
stems:
  - [limited, [непридатн до нормальн, непригодн к нормальн, непригодн для нормальн, обмежен працездатн, обмежен придатн,
               ограниченн работоспособн, огр работоспособн, не совсем удовлетворительн, limited serviceab, unfit for normal]]
  - [emergency, [аварійн, аварийн, emergenc, dangerous, unsafe]]
  - [limited, [непридатн, непригодн, незадовільн, неудовлетворительн, limited, unsatisfactor]]
  - [serviceable, [задовільн, працездатн, удовлетворительн, работоспособн, serviceable, satisfactor]]
  - [normal, [нормальн, нормативн, справн, исправн, normal]]
# Whole cells that stand for a name.
abbreviations: {ор: limited, р: serviceable}
# A word after one of these is not placed.
denials: [не, not, non, ні]
# RD 22-01-97, 4.1.5. A Latin B may stand for either Б or В, so it is asked about.
letters: {а: emergency, a: emergency, б: limited, в: serviceable}
ambiguous_letters: [b]
