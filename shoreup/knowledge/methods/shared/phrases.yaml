# Steps and limits that several methods have in common. An entry names them by key.
unload:
  en: Take off as much load as possible.
  uk: Зніміть якомога більше навантаження.
  ru: Снимите как можно больше нагрузки.
roughen:
  en: Cut away loose concrete, roughen and wash the faces; leave them damp, with no standing water.
  uk: Видаліть слабкий бетон, зробіть насічку й промийте грані; залиште їх вологими, без калюж.
  ru: Удалите слабый бетон, сделайте насечку и промойте грани; оставьте их влажными, без луж.
cast:
  en: Place and compact the concrete, and keep it moist until it has its strength.
  uk: Укладіть та ущільніть бетон і зволожуйте його до набуття міцності.
  ru: Уложите и уплотните бетон и увлажняйте его до набора прочности.
weld_bars:
  en: Bare the old bars in patches and weld the new ones on through staggered spacers, from the ends to the middle.
  uk: Оголіть наявні стрижні ділянками й приваріть нові через коротуни врозбіг, від кінців до середини.
  ru: Вскройте существующие стержни участками и приварите новые через коротыши вразбежку, от концов к середине.
wedge:
  en: Jack or wedge the new steel into bearing, then ram stiff mortar into the gaps.
  uk: Включіть нову конструкцію в роботу домкратом чи клинами й закарбуйте зазори жорстким розчином.
  ru: Включите новую конструкцию в работу домкратом или клиньями и зачеканьте зазоры жёстким раствором.
prop:
  en: Carry the member on temporary props.
  uk: Обіпріть елемент на тимчасові стояки.
  ru: Обоприте элемент на временные стойки.
clean_steel:
  en: Clean the contact faces to bright metal.
  uk: Зачистіть поверхні контакту до металевого блиску.
  ru: Зачистите поверхности контакта до металлического блеска.
tension_tie:
  en: Tension the bars evenly, check their elongation and lock them.
  uk: Рівномірно натягніть стрижні, перевірте видовження й зафіксуйте їх.
  ru: Равномерно натяните стержни, проверьте удлинение и зафиксируйте их.
bed_angles:
  en: Level the corners and bed the angles on mortar.
  uk: Вирівняйте ребра елемента й установіть кутики на розчині.
  ru: Выровняйте рёбра элемента и установите уголки на растворе.
strut_stops:
  en: Bed stop angles on mortar at the head and the foot.
  uk: Установіть на розчині упорні кутики вгорі та внизу.
  ru: Установите на растворе упорные уголки вверху и внизу.
open_voids:
  en: Open the chosen voids from above without cutting the ribs, and wash them out.
  uk: Розкрийте обрані порожнини зверху, не зачіпаючи ребер, і промийте їх.
  ru: Вскройте выбранные пустоты сверху, не задевая рёбер, и промойте их.

concrete_class:
  en: New concrete is B25 or better, and no weaker than the old.
  uk: Новий бетон — класу не нижче B25 і не слабший за наявний.
  ru: Новый бетон — класса не ниже B25 и не слабее существующего.
bar_sizes:
  en: Main bars start from 16 mm in the compression zone, and from 12 mm in the tension zone.
  uk: "Робочі стрижні: від 16 мм у стиснутій зоні та від 12 мм у розтягнутій."
  ru: "Рабочие стержни: от 16 мм в сжатой зоне и от 12 мм в растянутой."
tie_spacing:
  en: Tie spacing is at most 15 bar diameters, 3 jacket thicknesses and 200 mm; half that at joints.
  uk: Крок хомутів — до 15 діаметрів стрижня, 3 товщин обойми та 200 мм; у вузлах удвічі менший.
  ru: Шаг хомутов — до 15 диаметров стержня, 3 толщин обоймы и 200 мм; в узлах вдвое меньше.
weld_loss:
  en: Each old bar that is welded to counts with 75 % of its area.
  uk: Наявний стрижень, до якого приварюють, враховують із 75 % площі.
  ru: Существующий стержень, к которому приваривают, учитывают с 75 % площади.
spacers:
  en: Spacers are 10-40 mm thick and 50-200 mm long, at 200-1000 mm; at most 500 mm apart in compression.
  uk: Коротуни діаметром 10-40 мм і довжиною 50-200 мм, крок 200-1000 мм; у стиснутій зоні — до 500 мм.
  ru: Коротыши диаметром 10-40 мм и длиной 50-200 мм, шаг 200-1000 мм; в сжатой зоне — до 500 мм.
tie_bars:
  en: Ties are bars of 12-36 mm, class A240 to A600.
  uk: Затяжки — стрижні діаметром 12-36 мм класів від A240 до A600.
  ru: Затяжки — стержни диаметром 12-36 мм классов от A240 до A600.
takes_a_share:
  en: The new structure takes at least 30 % of the force in the old one.
  uk: На нову конструкцію припадає щонайменше 30 % зусилля в наявній.
  ru: На новую конструкцию приходится не менее 30 % усилия в существующей.
check_supports:
  en: Whatever carries the new structure is checked for its reactions.
  uk: Усе, на що спирається нова конструкція, перевіряють на її реакції.
  ru: Всё, на что опирается новая конструкция, проверяют на её реакции.
new_scheme:
  en: The forces are found again for the new static scheme; some may change sign.
  uk: Зусилля визначають заново за новою розрахунковою схемою; деякі можуть змінити знак.
  ru: Усилия определяют заново по новой расчётной схеме; некоторые могут изменить знак.
strut_details:
  en: Prestress is 60-80 MPa. Stop plates are at least 15 mm thick, with the area of the strut.
  uk: Попереднє напруження 60-80 МПа. Упорні планки завтовшки від 15 мм, із площею перерізу розпірки.
  ru: Предварительное напряжение 60-80 МПа. Упорные планки толщиной от 15 мм, с площадью сечения распорки.
same_steel:
  en: New steel is of the same class as the old, with electrodes to match.
  uk: Нова сталь — того самого класу, що й наявна; електроди добирають до неї.
  ru: Новая сталь — того же класса, что и существующая; электроды подбирают к ней.
no_cross_welds:
  en: No weld runs across a member that is in tension under load.
  uk: Поперечні шви на розтягнутому елементі під навантаженням заборонені.
  ru: Поперечные швы на растянутом элементе под нагрузкой запрещены.
full_strength:
  en: The splice develops the full strength of the damaged section.
  uk: Стик має бути рівноміцним пошкодженому перерізу.
  ru: Стык должен быть равнопрочным повреждённому сечению.
cause_first:
  en: The cause is removed first, or the damage returns.
  uk: Спершу усувають причину, інакше пошкодження повториться.
  ru: Сначала устраняют причину, иначе повреждение повторится.
no_strength:
  en: It adds no strength.
  uk: Міцності не додає.
  ru: Прочности не добавляет.
