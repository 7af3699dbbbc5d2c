# Dangers to life that are not structural. They are removed before any other work starts.
stage: secure
source: survey
own_reading: true

rules:
  - id: hazard.ordnance
    when: {signs: {has: ordnance}}
    then: {measures: [evacuate, cordon], precedence: -3}
    text:
      en: Do not touch it. Get everyone away and call the emergency services. No work starts until they have cleared the site.
      uk: Не торкатися. Вивести людей, викликати ДСНС і поліцію. Жодних робіт до обстеження об’єкта саперами.
      ru: Не трогать. Вывести людей, вызвать спасателей и полицию. Никаких работ до проверки объекта сапёрами.
  - id: hazard.gas
    when: {signs: {has: gas_leak}}
    then: {measures: [evacuate, cordon], precedence: -2}
    text:
      en: Get everyone away and call the gas emergency service. No flame, switch or work until the gas is shut off.
      uk: Вивести людей, викликати аварійну газову службу. Жодного вогню, іскор і робіт, доки газ не перекрито.
      ru: Вывести людей, вызвать аварийную газовую службу. Никакого огня, искр и работ, пока газ не перекрыт.
  - id: hazard.cable
    when: {signs: {has: live_cable}}
    then: {measures: [evacuate, cordon], precedence: -1}
    text:
      en: Keep everyone away and call the network operator. No work starts until the cable is proved dead.
      uk: Не підпускати людей, викликати аварійну службу електромереж. Жодних робіт, доки не знято напругу.
      ru: Не подпускать людей, вызвать аварийную службу электросетей. Никаких работ, пока не снято напряжение.
