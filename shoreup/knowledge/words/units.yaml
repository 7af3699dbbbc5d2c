mm: {en: mm, uk: мм, ru: мм}
cm: {en: cm, uk: см, ru: см}
m: {en: m, uk: м, ru: м}
"N": {en: "N", uk: Н, ru: Н}
kN: {en: kN, uk: кН, ru: кН}
MPa: {en: MPa, uk: МПа, ru: МПа}
kg: {en: kg, uk: кг, ru: кг}
days: {en: days, uk: діб, ru: сут}
