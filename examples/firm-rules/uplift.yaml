# A whole method in one file, made up for the manual: does a pipe float in liquefied ground?
id: firm-uplift@2026.1
title: {ja: 液状化地盤での管の浮上りの照査, en: Uplift of a pipe in liquefied ground}

basis:
  made_up:
    ja: ルールセットの書き方を示すために作った例であり、いかなる指針にも基づかない。設計に用いてはならない。
    en: Made up to show how a ruleset is written. It follows no guideline, and is not for design.

loads:
  liquefied: {ja: 液状化時, en: Liquefied}

sections:
  forces: {ja: 管に作用する力, en: Forces on the pipe}

inputs:
  diameter: {symbol: D, unit: mm, plausible: [50 mm, 4000 mm], label: {ja: 管の外径, en: Outer diameter}}
  pipe_weight: {symbol: W_p, unit: kN/m, label: {ja: 管の自重, en: Weight of the pipe}}
  firm_cover: {symbol: h, unit: m, decimals: 2, min: 0, label: {ja: 液状化しない土被り, en: Cover that does not liquefy}}
  unit_weight: {symbol: γ, unit: kN/m3, default: 18 kN/m3, plausible: [12 kN/m3, 23 kN/m3], label: {ja: 土の単位体積重量, en: Unit weight of the soil}}

formulas:
  firm.buoyancy:
    expression: γ * (π / 4) * D^2
    parameters: {γ: kN/m3, D: m}
    source: {ja: アルキメデスの原理, en: Archimedes' principle}
    examples: [{given: {γ: 18 kN/m3, D: 1200 mm}, gives: 20.36 kN/m}]
  firm.holding-weight:
    expression: W_p + γ * h * D
    parameters: {W_p: kN/m, γ: kN/m3, h: m, D: m}
    source: {ja: 力のつり合い, en: Equilibrium}
    examples: [{given: {W_p: 4 kN/m, γ: 18 kN/m3, h: 1.5 m, D: 1200 mm}, gives: 36.40 kN/m}]

steps:
  - {id: uplift, section: forces, load: liquefied, formula: firm.buoyancy, symbol: U, unit: kN/m, decimals: 2, label: {ja: 浮力, en: Buoyancy}}
  - {id: holding_weight, load: liquefied, formula: firm.holding-weight, symbol: W, unit: kN/m, decimals: 2, label: {ja: 抵抗する重量, en: Weight that holds the pipe down}}

checks:
  - {id: floating, load: liquefied, demand: uplift, allowable: holding_weight, safety_factor: 1.1, label: {ja: 浮上り, en: Uplift}}

limits:
  - id: thin_cover
    warn: h < D / 2
    at: firm_cover
    message: {ja: '土被り {firm_cover} は管の半径より薄く、その重量は見込めないおそれがあります。', en: 'A cover of {firm_cover} is under the radius; its weight may not act.'}

starter:
  project: {title: 管の浮上りの照査}
  inputs: {diameter: 1200 mm, pipe_weight: 4 kN/m, firm_cover: 1.5 m}

examples:
  - name: Under a thin cover the pipe floats
    source: 4 + 18 × 0.8 × 1.2 = 21.28, which is less than 1.1 × 20.36
    inputs: {firm_cover: 0.8 m}
    gives: {uplift: 20.36 kN/m, holding_weight: 21.28 kN/m}
    verdicts: {floating: ng}
