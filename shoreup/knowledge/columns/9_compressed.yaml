effective_length_b_mm:
  kind: number
  unit: mm
  worse: high
  label: {en: effective length out of plane, uk: розрахункова довжина з площини, ru: расчётная длина из плоскости}
  help:
    en: A concrete member's buckling length across its width b, where it differs from the effective length. A steel member takes the greater of the two.
    uk: Розрахункова довжина залізобетонного елемента у площині ширини b, якщо вона відрізняється від основної. Для сталевого елемента беруть більшу з двох.
    ru: Расчётная длина железобетонного элемента в плоскости ширины b, если она отличается от основной. Для стального элемента принимают большую из двух.
  aliases: [l0b, out of plane length, розр довжина з площини, расч длина из плоскости]
  possible: [0.001, 300000]
  likely: [300, 60000]
moment_reverses:
  kind: flag
  label: {en: moment reverses, uk: момент знакозмінний, ru: момент знакопеременный}
  help:
    en: Whether a column's moment can act either way. Otherwise a positive moment puts the face with the main bars in tension, and a negative one the face with the top bars.
    uk: Чи може момент у колоні змінювати знак. Якщо ні, додатний момент розтягує грань з основною арматурою, а від’ємний — грань із верхньою.
    ru: Может ли момент в колонне менять знак. Если нет, положительный момент растягивает грань с основной арматурой, а отрицательный — грань с верхней.
  aliases: [reversing moment, знакозмінний момент, знакопеременный момент, двухзначный момент]
