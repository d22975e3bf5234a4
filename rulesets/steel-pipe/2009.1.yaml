id: steel-pipe@2009.1
title: {ja: 溶接鋼管（一体構造）の耐震計算, en: Seismic check of a welded steel pipe}
include: [pipe-service.1, ground-motion.1, nonuniform-ground.1]

basis:
  written_from:
    ja: 応答変位法による。地盤の応答はダクタイル鋳鉄管の耐震計算例に、管体ひずみは同じ式を用いる韓国の上水道耐震設計マニュアル（2021）の鋼管の計算例に従う。照査するのはレベル2だけである。
    en: The response displacement method. The ground's response follows a worked calculation book for a ductile-iron pipe; the pipe's strains follow the steel-pipe example of the Korean water-supply seismic manual (2021), which uses the same formulas. Only Level 2 is checked.

inputs:
  pipe.yield_strain: {symbol: ε_y, unit: '%', max: 5 %, plausible: [0.05 %, 2 %], label: {ja: 管の降伏ひずみ, en: Yield strain}}
  burial.fill_height: {symbol: h″, unit: m, decimals: 2, min: 0, default: 0 m, plausible: [0, 20 m], label: {ja: 盛土高さ, en: Height of fill}}

constants:
  hardening:
    {symbol: κ, value: 0.1, source: &manual {ja: 韓国の上水道耐震設計マニュアル（2021）, en: Korean water-supply seismic manual (2021)}, label: {ja: ひずみ硬化特性値, en: Strain-hardening ratio}}
  peak_velocity: {symbol: S′_vmax, unit: cm/s, value: 100 cm/s, source: *manual, label: {ja: 速度応答スペクトルの最大値, en: Peak of the velocity spectrum}}

steps:
  - {id: pressure_strain, after: traffic_stress, load: service, formula: steel.stress-strain, with: {σ: σ_pi}, symbol: ε_pi, unit: '%', decimals: 5,
     label: {ja: 内圧による軸方向ひずみ, en: Axial strain from internal pressure}}
  - {id: traffic_strain, after: pressure_strain, load: service, formula: steel.stress-strain, with: {σ: σ_po}, symbol: ε_po, unit: '%', decimals: 5,
     label: {ja: 自動車荷重による軸方向ひずみ, en: Axial strain from traffic}}
  - {id: thermal_strain, after: traffic_strain, load: service, formula: steel.thermal-strain, symbol: ε_t, unit: '%', decimals: 5,
     label: {ja: 温度変化による軸方向ひずみ, en: Axial strain from temperature change}}

  - {id: beta, after: alpha2, section: settlement, load: service, when: L_d > 0, formula: pipe.beam-characteristic, symbol: β, unit: 1/m, decimals: 4,
     label: {ja: 弾性床上のはりの特性値, en: Characteristic value of the beam on elastic ground}}
  - {id: settlement_load, after: beta, load: service, when: L_d > 0, formula: steel.soil-load, symbol: W_d, unit: kN/m, decimals: 3,
     label: {ja: 管に作用する鉛直土荷重, en: Soil load on the pipe}}
  - {id: settlement_span, after: settlement_load, load: service, when: L_d > 0, formula: steel.soft-span, symbol: x, decimals: 4,
     label: {ja: 軟弱地盤区間の無次元量, en: Length of soft ground over the beam's}}
  - {id: settlement_moment1, after: settlement_span, load: service, when: L_d > 0, formula: steel.middle-moment, symbol: M_1, unit: kN*m, decimals: 3, signed: true,
     label: {ja: 区間の中央の曲げモーメント, en: Moment at the middle of the soft ground}}
  - {id: settlement_moment2, after: settlement_moment1, load: service, when: L_d > 0, formula: steel.edge-moment, symbol: M_2, unit: kN*m, decimals: 3, signed: true,
     label: {ja: 区間の端部付近の曲げモーメント, en: Moment near the edge of the soft ground}}
  - {id: settlement_strain, after: settlement_moment2, load: service, formula: steel.settlement-strain, symbol: ε_d, unit: '%', decimals: 5,
     label: {ja: 不同沈下による軸方向ひずみ, en: Axial strain from differential settlement}}

  - {id: slip_length, load: level2, formula: steel.slip-length, symbol: ξ, unit: m, decimals: 0,
     label: {ja: すべりに関する特性長さ, en: Characteristic length of slip}}
  - {id: l2_yield_wavelength, load: level2, formula: steel.yield-wavelength, symbol: L_y, unit: m, decimals: 2,
     label: {ja: 管が降伏する波長, en: Wavelength at which the pipe yields}}
  - {id: l2_peak_displacement, load: level2, when: L > L_y, formula: motion.level2-displacement-nonuniform, with: {S′_v: peak_velocity}, symbol: U_hmax, unit: cm, decimals: 2,
     label: {ja: スペクトルの最大値での水平変位振幅, en: Displacement amplitude at the peak of the spectrum}}
  - {id: l2_peak_ground_strain, load: level2, when: L > L_y, formula: motion.ground-strain, with: {U_h: U_hmax}, symbol: ε_Gmax, decimals: 6,
     label: {ja: 地盤ひずみの上限, en: Upper bound of the ground strain}}
  - {id: l2_axial_strain, load: level2, formula: steel.axial-strain, symbol: ε_2L, unit: '%', decimals: 5, label: {ja: 地震時の軸ひずみ, en: Seismic axial strain}}
  - {id: l2_bending_strain, load: level2, formula: steel.bending-strain, symbol: ε_2B, unit: '%', decimals: 5, label: {ja: 地震時の曲げひずみ, en: Seismic bending strain}}
  - {id: l2_seismic_strain, load: level2, formula: steel.combined-strain, symbol: ε_2x, unit: '%', decimals: 5, label: {ja: 地震時の合成ひずみ, en: Combined seismic strain}}
  - {id: l2_total_strain, load: level2, formula: steel.total-strain, symbol: ε_2, unit: '%', decimals: 5, label: {ja: 軸方向ひずみ合計, en: Total axial strain}}
  - {id: l2_allowable_strain, load: level2, formula: steel.allowable-strain, symbol: ε_a, unit: '%', decimals: 5, label: {ja: 許容ひずみ, en: Allowable strain}}

sections:
  settlement: {ja: 不同沈下によるひずみ, en: Strain from differential settlement}

checks:
  - {id: l2_strain, load: level2, demand: l2_total_strain, allowable: l2_allowable_strain, safety_factor: 1.0, label: {ja: 管体ひずみ, en: Pipe strain}}

notes:
  - {id: level1_unchecked, text: {ja: レベル1地震動に対する照査は行っていない。, en: Level 1 was not checked.}}

starter:
  project: {title: 溶接鋼管の耐震計算}
  inputs:
    pipe: {name: 水道用鋼管 外径1000, outer_diameter: 1000 mm, design_thickness: 9 mm, elastic_modulus: 210 kN/mm2, poisson_ratio: 0.3,
           thermal_expansion: 0.000012 1/K, yield_strain: 0.414 %}
    burial: {cover: 1.5 m, unit_weight: 17 kN/m3, friction: 0.01 N/mm2, subgrade_reaction: 10000 kN/m3, temperature_change: 15 degC,
             soft_ground_length: 15 m, fill_height: 1 m}
    loads: {pressure: 1 MPa, wheel_load: 100 kN}

examples:
  - name: A 1000 mm main
    source: The worked example of the Korean water-supply seismic manual (2021)
    arithmetic: exact
    inputs: &manualInputs
      loads: {vehicle_width: 3 m}
      ground: {layers: [{thickness: 25 m, vs: 71.52 m/s}, {thickness: 5 m, vs: 138.32 m/s}], base: {vs: 760 m/s}}
    overrides: &manualOverrides
      pipe_depth: {value: 2.01 m, reason: As in the manual}
      pipe_layer_velocity: {value: 77.78 m/s, reason: As in the manual}
      l2_velocity: {value: 0.113 m/s, reason: As in the manual}
    tolerance: 0.005
    gives: {pressure_strain: 7.87e-5, traffic_strain: 5.92e-5, settlement_strain: 2.17e-5, slip_length: 534600 m, l2_ground_strain: 0.000507,
            l2_axial_strain: 0.000407, l2_bending_strain: 1.46e-5, l2_total_strain: 0.00075, l2_allowable_strain: 0.414 %}
    verdicts: {l2_strain: ok}
  - name: The same main, unrounded
    source: A separate implementation of the formulas
    arithmetic: exact
    inputs: *manualInputs
    overrides: *manualOverrides
    tolerance: 1e-5
    gives: {alpha1: 0.8653067, alpha2: 0.9999841, l2_ground_strain: 0.0005069495, pressure_strain: 7.865079e-05, traffic_strain: 5.919522e-05,
            thermal_strain: 0.00018, settlement_strain: 2.174941e-05, slip_length: 534572.7 m, l2_bending_strain: 1.462996e-05,
            l2_axial_strain: 0.000407275, l2_seismic_strain: 0.0004075377, l2_total_strain: 0.0007471331, l2_allowable_strain: 0.00414}
