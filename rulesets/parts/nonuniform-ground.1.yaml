# What the 2009 edition adds: ground displacement is multiplied by the non-uniformity factor.
part: nonuniform-ground.1

inputs:
  seismic.nonuniformity:
    symbol: η
    decimals: 1
    min: 1
    plausible: [1, 3]
    label: {ja: 地盤の不均一度係数, en: Non-uniformity factor of the ground}
    note: {ja: 適用する指針により設計者が定める。均一な地盤では 1.0, en: Set by the engineer from the guideline that applies; 1.0 for uniform ground}

steps:
  - {id: l2_displacement, formula: motion.level2-displacement-nonuniform}

basis:
  nonuniformity:
    ja: 2009年版として、地盤の水平変位振幅に地盤の不均一度係数 η を乗じる。η の値は内蔵せず、設計者が与える。
    en: For the 2009 edition, ground displacement is multiplied by the non-uniformity factor η. No value of η is built in; the engineer gives it.

starter:
  inputs:
    seismic: {nonuniformity: 1.0}
