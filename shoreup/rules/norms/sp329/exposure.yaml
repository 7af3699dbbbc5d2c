# The colour gives the temperature of the exposure, not that inside the member.
when: {material: rc}
source: SP 329.1325800.2017 table V.3

facts:
  exposure_known: {merge: any}

rules:
  - id: exposure.pink
    when: {colour: pink}
    then: {exposure_known: true}
    text:
      en: "The concrete is {colour}: exposed to 300–600 °C"
      uk: "Бетон {colour}: вплив температури 300–600 °C"
      ru: "Бетон {colour}: воздействие температуры 300–600 °C"
  - id: exposure.brown_yellow
    when: {colour: brown_yellow}
    then: {exposure_known: true}
    text:
      en: "The concrete is {colour}: exposed to 600–900 °C"
      uk: "Бетон {colour}: вплив температури 600–900 °C"
      ru: "Бетон {colour}: воздействие температуры 600–900 °C"
  - id: exposure.yellow
    when: {colour: yellow}
    then: {exposure_known: true}
    text:
      en: "The concrete is {colour}: exposed to 900–1100 °C"
      uk: "Бетон {colour}: вплив температури 900–1100 °C"
      ru: "Бетон {colour}: воздействие температуры 900–1100 °C"
