# The one shape of `ground`. Every field is only carried here; a ruleset takes up what it reads with `carried: false`.
part: ground.1

groups:
  ground: {label: {ja: 地盤条件, en: Ground}}
  ground.base: {label: {ja: 基盤層, en: Base layer}}

inputs:
  ground.water_table: {symbol: h_w, unit: m, decimals: 2, min: 0, plausible: [0, 100 m], carried: true, label: {ja: 地下水位, en: Depth of the water table}}
  ground.water_unit_weight:
    {symbol: γ_w, unit: kN/m3, default: 9.8 kN/m3, plausible: [9.7 kN/m3, 10.5 kN/m3], carried: true, label: {ja: 水の単位体積重量, en: Unit weight of water}}
  ground.layers: {type: list, carried: true, label: {ja: 地層, en: Soil layers}}
  ground.layers[].name: {type: text, optional: true, carried: true, label: {ja: 地層名, en: Name}}
  ground.layers[].thickness: {symbol: H_i, unit: m, decimals: 2, plausible: [0.01 m, 200 m], carried: true, label: {ja: 層厚, en: Thickness}}
  ground.layers[].age:
    carried: true
    label: {ja: 堆積時代, en: Age}
    choices: &ages
      alluvial: {ja: 沖積世, en: Alluvial, aliases: [沖積, 沖積層, 完新世, Holocene]}
      diluvial: {ja: 洪積世, en: Diluvial, aliases: [洪積, 洪積層, 更新世, Pleistocene]}
  ground.layers[].soil:
    carried: true
    label: {ja: 土質名, en: Soil}
    choices: &soils
      sand: {ja: 砂質土, en: Sand, aliases: [砂]}
      clay: {ja: 粘性土, en: Clay, aliases: [粘土]}
  ground.layers[].n: {symbol: N, min: 0, plausible: [0, 300], carried: true, label: {ja: N値, en: N value}}
  ground.layers[].vs: {symbol: V_mi, unit: m/s, plausible: [30 m/s, 1000 m/s], carried: true, label: {ja: せん断弾性波速度（指定値）, en: Given shear wave velocity}}
  ground.layers[].unit_weight:
    {symbol: γ_ti, unit: kN/m3, decimals: 1, plausible: [10 kN/m3, 27 kN/m3], carried: true, label: {ja: 土の単位重量, en: Unit weight}}
  ground.layers[].fines: {symbol: FC, unit: '%', min: 0, max: 100 %, optional: true, carried: true, label: {ja: 細粒分含有率, en: Fines content}}
  ground.layers[].plasticity_index: {symbol: I_P, min: 0, plausible: [0, 200], optional: true, carried: true, label: {ja: 塑性指数, en: Plasticity index}}
  ground.layers[].d50: {symbol: D_50, unit: mm, plausible: [0.001 mm, 100 mm], optional: true, carried: true, label: {ja: 平均粒径, en: Mean grain size}}
  ground.layers[].cohesion: {symbol: c_i, unit: kN/m2, min: 0, plausible: [0, 500 kN/m2], carried: true, label: {ja: 粘着力, en: Cohesion}}
  ground.layers[].friction_angle:
    {symbol: φ_i, unit: deg, min: 0, below: 90 deg, plausible: [0, 50 deg], carried: true, label: {ja: 内部摩擦角, en: Friction angle}}
  ground.base.name: {type: text, optional: true, carried: true, label: {ja: 基盤の地層名, en: Name of the base}}
  ground.base.age: {choices: *ages, optional: true, carried: true, label: {ja: 基盤の堆積時代, en: Age of the base}}
  ground.base.soil: {choices: *soils, optional: true, carried: true, label: {ja: 基盤の土質名, en: Soil of the base}}
  ground.base.n: {symbol: N_B, min: 0, plausible: [0, 300], optional: true, carried: true, label: {ja: 基盤のN値, en: N value of the base}}
  ground.base.vs:
    {symbol: V_mB, unit: m/s, plausible: [100 m/s, 3500 m/s], optional: true, carried: true, label: {ja: 基盤のせん断弾性波速度（指定値）, en: Given shear wave velocity of the base}}
