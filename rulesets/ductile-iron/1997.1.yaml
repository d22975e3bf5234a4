id: ductile-iron@1997.1
title: {ja: ダクタイル鋳鉄管（継手構造）の耐震計算, en: Seismic check of a jointed ductile-iron pipe}
include: [pipe-service.1, ground-motion.1]

basis:
  written_from:
    ja: 応答変位法による。常時荷重とレベル2は、下水道用ダクタイル鋳鉄管（K形、呼び径150）の耐震計算例に従う。レベル1は、同じ式を用いる韓国の上水道耐震設計マニュアル（2021）の計算例に従う。
    en: The response displacement method. Service loads and Level 2 follow a worked calculation book for a K-type ductile-iron sewer pipe of 150 mm. Level 1 follows the worked examples of the Korean water-supply seismic manual (2021), which uses the same formulas.

sections:
  joints: {ja: 継手による応力の補正, en: Correction of stress for joints}
  level1: {ja: レベル1地震動に対する検討, en: Level 1 earthquake}

inputs:
  pipe.length: {symbol: ℓ, unit: m, decimals: 2, plausible: [0.5 m, 12 m], label: {ja: 管長, en: Length between joints}}
  pipe.proof_stress: {symbol: σ_0, unit: N/mm2, plausible: [100 N/mm2, 600 N/mm2], label: {ja: ダクタイル鋳鉄の耐力, en: Proof stress of ductile iron}}
  pipe.joint_max_extension: {symbol: δ_0, unit: mm, plausible: [5 mm, 200 mm], label: {ja: 継手の設計照査用最大伸び量, en: Allowable joint extension}}
  pipe.joint_max_angle: {symbol: θ_0, unit: deg, dms: true, below: 90 deg, plausible: [0.5 deg, 15 deg], label: {ja: 継手の許容屈曲角度, en: Allowable joint angle}}
  burial.settlement: {symbol: d_s, unit: m, decimals: 2, min: 0, plausible: [0, 3 m], label: {ja: 不同沈下量, en: Differential settlement}}
  seismic.level1_velocity:
    symbol: S_v
    unit: cm/s
    optional: true
    plausible: [5 cm/s, 200 cm/s]
    label: {ja: レベル1の速度応答スペクトル, en: Level 1 response velocity}
    note: {ja: 単位震度当たり。指定したときだけレベル1を照査する, en: Per unit seismic coefficient; Level 1 is checked only if it is given}
  seismic.zone:
    default: A
    label: {ja: 地域区分, en: Seismic zone}
    choices:
      A: {ja: A区分, en: Zone A}
      B: {ja: B区分, en: Zone B}
      C: {ja: C区分, en: Zone C}
  seismic.base_coefficient:
    {symbol: K′_h01, decimals: 2, default: 0.15, plausible: [0.05, 1], label: {ja: 基盤面における基準水平震度, en: Standard seismic coefficient at the base}}
  seismic.level1_superposition:
    {symbol: γ_1, decimals: 2, default: 3.12, min: 1, plausible: [1, 3.12], label: {ja: 重畳係数（レベル1）, en: Superposition factor for Level 1}}

constants:
  level2_superposition:
    {symbol: γ_2, decimals: 2, value: 1, source: {ja: ダクタイル鋳鉄管の耐震計算例, en: Ductile-iron worked example}, label: {ja: 重畳係数（レベル2）, en: Superposition factor for Level 2}}

steps:
  - {id: pressure_extension, after: traffic_stress, load: service, formula: joint.stress-extension, with: {σ: σ_pi}, symbol: e_pi, unit: mm, decimals: 3,
     label: {ja: 内圧による継手伸縮量, en: Joint extension from internal pressure}}
  - {id: traffic_extension, after: pressure_extension, load: service, formula: joint.stress-extension, with: {σ: σ_po}, symbol: e_po, unit: mm, decimals: 3,
     label: {ja: 自動車荷重による継手伸縮量, en: Joint extension from traffic}}
  - {id: thermal_extension, after: traffic_extension, load: service, formula: joint.thermal-extension, symbol: e_t, unit: mm, decimals: 3,
     label: {ja: 温度変化による継手伸縮量, en: Joint extension from temperature change}}
  - {id: settlement_extension, after: thermal_extension, load: service, formula: joint.settlement-extension, symbol: e_d, unit: mm, decimals: 3,
     label: {ja: 不同沈下による継手伸縮量, en: Joint extension from differential settlement}}

  - {id: beta, after: alpha2, section: joints, formula: pipe.beam-characteristic, symbol: β, unit: 1/m, decimals: 4,
     label: {ja: 弾性床上のはりの特性値, en: Characteristic value of the beam on elastic ground}}
  - {id: xi2_b, after: beta, formula: joint.half-span, symbol: b, decimals: 4, label: {ja: 管の半長の無次元量, en: Half the pipe's length over the beam's}}
  - {id: xi2_q, after: xi2_b, formula: joint.half-phase, symbol: q, decimals: 5, label: {ja: 管の半長での位相差, en: Phase over half the pipe's length}}
  - {id: xi2_k, after: xi2_q, formula: joint.wave-ratio, symbol: k, decimals: 5, label: {ja: 波数と特性値の比, en: Wave number over the characteristic value}}
  - {id: xi2, after: xi2_k, formula: joint.bending-correction, symbol: ξ_2, decimals: 3,
     label: {ja: 継手がある場合の曲げ応力の補正係数, en: Correction of bending stress for joints}}

  - {id: zone_factor, after: xi2, section: level1, load: level1, when: given(S_v), formula: motion.zone-factor, with: {zone: seismic.zone}, symbol: C_z, decimals: 2,
     label: {ja: 地域別補正係数, en: Zone factor}}
  - {id: l1_displacement, after: zone_factor, load: level1, when: given(S_v), formula: motion.level1-displacement, symbol: U_h1, unit: cm, decimals: 3,
     label: {ja: 地盤の水平変位振幅, en: Horizontal displacement amplitude of the ground}}
  - {id: l1_axial_stress, after: l1_displacement, load: level1, when: given(S_v), formula: pipe.axial-stress, symbol: σ_1L, unit: N/mm2, decimals: 3,
     label: {ja: 管路を連続とした場合の軸応力, en: Axial stress of a continuous pipe}}
  - {id: l1_bending_stress, after: l1_axial_stress, load: level1, when: given(S_v), formula: pipe.bending-stress, with: {U_h: U_h1}, symbol: σ_1B, unit: N/mm2, decimals: 3,
     label: {ja: 管路を連続とした場合の曲げ応力, en: Bending stress of a continuous pipe}}
  - {id: xi1, after: l1_bending_stress, load: level1, when: given(S_v), formula: joint.axial-correction, symbol: ξ_1, decimals: 4,
     label: {ja: 継手がある場合の軸応力の補正係数, en: Correction of axial stress for joints}}
  - {id: l1_joint_axial_stress, after: xi1, load: level1, when: given(S_v), formula: joint.corrected-stress, with: {ξ: ξ_1, σ: σ_1L}, symbol: σ′_1L, unit: N/mm2, decimals: 3,
     label: {ja: 継手間の中央部における軸応力, en: Axial stress midway between joints}}
  - {id: l1_joint_bending_stress, after: l1_joint_axial_stress, load: level1, when: given(S_v), formula: joint.corrected-stress, with: {ξ: ξ_2, σ: σ_1B},
     symbol: σ′_1B, unit: N/mm2, decimals: 3, label: {ja: 継手間の中央部における曲げ応力, en: Bending stress midway between joints}}
  - {id: l1_seismic_stress, after: l1_joint_bending_stress, load: level1, when: given(S_v), formula: joint.combined-stress, with: {γ: γ_1, σ_L: σ′_1L, σ_B: σ′_1B},
     symbol: σ′_1x, unit: N/mm2, decimals: 3, label: {ja: 地震時の合成応力, en: Combined seismic stress}}
  - {id: l1_extension_b, after: l1_seismic_stress, load: level1, when: given(S_v), formula: joint.axial-span, symbol: b_1, decimals: 4,
     label: {ja: 管長の無次元量, en: The pipe's length over the axial characteristic length}}
  - {id: l1_extension_g, after: l1_extension_b, load: level1, when: given(S_v), formula: joint.axial-phase, symbol: g_1, decimals: 5,
     label: {ja: 管長での位相差, en: Phase over the pipe's length}}
  - {id: l1_seismic_extension, after: l1_extension_g, load: level1, when: given(S_v), formula: joint.elastic-extension, symbol: e_1, unit: mm, decimals: 3,
     label: {ja: 地震時の継手伸縮量, en: Seismic joint extension}}
  - {id: l1_joint_angle, after: l1_seismic_extension, load: level1, when: given(S_v), formula: joint.angle, with: {U_h: U_h1}, symbol: θ_1, unit: rad, decimals: 6, dms: true,
     label: {ja: 継手の屈曲角度, en: Joint angle}}
  - {id: l1_total_stress, after: l1_joint_angle, load: level1, when: given(S_v), formula: joint.total-stress, with: {σ_x: σ′_1x}, symbol: σ_1, unit: N/mm2, decimals: 3,
     label: {ja: 軸方向応力合計, en: Total axial stress}}
  - {id: l1_total_extension, after: l1_total_stress, load: level1, when: given(S_v), formula: joint.total-extension, with: {e: e_1}, symbol: δ_1, unit: mm, decimals: 3,
     label: {ja: 伸縮量合計, en: Total joint extension}}

  - {id: l2_axial_stress, load: level2, formula: joint.friction-stress, symbol: σ_2L, unit: N/mm2, decimals: 3,
     label: {ja: 継手間の中央部における軸応力, en: Axial stress midway between joints}}
  - {id: l2_bending_stress, load: level2, formula: pipe.bending-stress, with: {U_h: U_h2}, symbol: σ_2B, unit: N/mm2, decimals: 3,
     label: {ja: 管路を連続とした場合の曲げ応力, en: Bending stress of a continuous pipe}}
  - {id: l2_joint_bending_stress, load: level2, formula: joint.corrected-stress, with: {ξ: ξ_2, σ: σ_2B}, symbol: σ′_2B, unit: N/mm2, decimals: 3,
     label: {ja: 継手間の中央部における曲げ応力, en: Bending stress midway between joints}}
  - {id: l2_seismic_stress, load: level2, formula: joint.combined-stress, with: {γ: γ_2, σ_L: σ_2L, σ_B: σ′_2B}, symbol: σ′_2x, unit: N/mm2, decimals: 3,
     label: {ja: 地震時の合成応力, en: Combined seismic stress}}
  - {id: l2_seismic_extension, load: level2, formula: joint.slip-extension, symbol: e_2, unit: mm, decimals: 3,
     label: {ja: 地震時の継手伸縮量, en: Seismic joint extension}}
  - {id: l2_joint_angle, load: level2, formula: joint.angle, with: {U_h: U_h2}, symbol: θ_2, unit: rad, decimals: 6, dms: true,
     label: {ja: 継手の屈曲角度, en: Joint angle}}
  - {id: l2_total_stress, load: level2, formula: joint.total-stress, with: {σ_x: σ′_2x}, symbol: σ_2, unit: N/mm2, decimals: 3,
     label: {ja: 軸方向応力合計, en: Total axial stress}}
  - {id: l2_total_extension, load: level2, formula: joint.total-extension, with: {e: e_2}, symbol: δ_2, unit: mm, decimals: 3,
     label: {ja: 伸縮量合計, en: Total joint extension}}

checks:
  - {id: l1_stress, load: level1, when: given(S_v), demand: l1_total_stress, allowable: pipe.proof_stress, safety_factor: 1.0, label: &stress {ja: 管体応力, en: Pipe stress}}
  - {id: l1_extension, load: level1, when: given(S_v), demand: l1_total_extension, allowable: pipe.joint_max_extension, safety_factor: 1.0,
     label: &extension {ja: 継手伸縮量, en: Joint extension}}
  - {id: l1_angle, load: level1, when: given(S_v), demand: l1_joint_angle, allowable: pipe.joint_max_angle, safety_factor: 1.0, label: &angle {ja: 継手屈曲角度, en: Joint angle}}
  - {id: l2_stress, load: level2, demand: l2_total_stress, allowable: pipe.proof_stress, safety_factor: 1.0, label: *stress}
  - {id: l2_extension, load: level2, demand: l2_total_extension, allowable: pipe.joint_max_extension, safety_factor: 1.0, label: *extension}
  - {id: l2_angle, load: level2, demand: l2_joint_angle, allowable: pipe.joint_max_angle, safety_factor: 1.0, label: *angle}

notes:
  - id: level1_unchecked
    when: not given(S_v)
    text:
      ja: レベル1の速度応答スペクトルが指定されていないため、レベル1地震動に対する照査は行っていない。
      en: Level 1 was not checked, because no Level 1 response velocity was given.

starter:
  project: {title: ダクタイル鋳鉄管（継手）の耐震計算}
  inputs:
    pipe:
      name: 下水道用ダクタイル鋳鉄管 K形 呼び径150
      outer_diameter: 169 mm
      thickness: 6 mm
      design_thickness: 5 mm
      length: 5 m
      elastic_modulus: 157 kN/mm2
      poisson_ratio: 0.28
      thermal_expansion: 0.00001 1/K
      proof_stress: 270 N/mm2
      joint_max_extension: 25 mm
      joint_max_angle: 5°00'
    burial: {cover: 1.2 m, unit_weight: 18 kN/m3, friction: 0.01 N/mm2, subgrade_reaction: 10000 kN/m3, temperature_change: 20 degC,
             soft_ground_length: 60 m, settlement: 0.2 m}
    loads: {pressure: 0.74 MPa, wheel_load: 100 kN}

examples:
  - name: The worked calculation book, digit for digit
    source: The book's printed figures
    arithmetic: printed
    tolerance: 1e-9
    gives: {area: 25.8 cm2, section_modulus: 103 cm3, inertia: 867 cm4, traffic_load: 7.091 N/mm, traffic_stress: 19.895 N/mm2,
            pressure_extension: 0.108 mm, traffic_extension: 0.634 mm, thermal_extension: 1.000 mm,
            layer_velocity: [71.533 m/s, 86.790 m/s, 121.886 m/s, 110.932 m/s, 132.872 m/s], travel_time: 0.16155 s,
            surface_velocity: 112.66 m/s, ground_period: 0.646 s, base_velocity: 334.29 m/s, surface_wavelength: 72.78 m, base_wavelength: 215.95 m,
            wavelength: 108.87 m, apparent_wavelength: 153.97 m, pipe_depth: 1.285 m, axial_stiffness: 20752.8 kN/m2, transverse_stiffness: 41505.6 kN/m2,
            l2_velocity: 91.72 cm/s, l2_displacement: 11.93 cm, l2_axial_stress: 5.145 N/mm2, l2_bending_stress: 5.272 N/mm2,
            l2_ground_strain: 0.00344, l2_seismic_extension: 17.20 mm, l2_joint_angle: 0.001987 rad}
    verdicts: {l2_stress: ok, l2_extension: ok, l2_angle: ok}
  - name: The figures of that book that carry its misprints
    source: The book's printed figures
    arithmetic: printed
    tolerance: 0.0011
    gives: {xi2: 1.042, l2_seismic_stress: 7.525 N/mm2, l2_total_stress: 30.797 N/mm2, l2_total_extension: 19.611 mm}
  - name: That book's settlement, which it prints to two digits
    source: The book's printed figures
    arithmetic: printed
    tolerance: 0.005
    gives: {settlement_extension: 0.67 mm}
  - name: The same design, unrounded
    source: A separate implementation of the formulas
    arithmetic: exact
    tolerance: 1e-5
    gives: {area: 25.76106 cm2, inertia: 866.8919 cm4, section_modulus: 102.5908 cm3, pressure_stress: 3.39808 N/mm2, impact_factor: 0.5,
            traffic_load: 7.090909 N/mm, traffic_stress: 19.97278 N/mm2,
            layer_velocity: [71.5329 m/s, 86.79029 m/s, 121.886 m/s, 110.9322 m/s, 132.8716 m/s], ground_period: 0.6461985 s,
            surface_velocity: 112.6589 m/s, base_velocity: 334.2913 m/s, wavelength: 108.8999 m, apparent_wavelength: 154.0077 m,
            pipe_depth: 1.2845 m, pipe_layer_velocity: 86.79029 m/s, axial_stiffness: 20752.96 kN/m2, transverse_stiffness: 41505.91 kN/m2,
            alpha1: 0.9685809, alpha2: 0.9999996, l2_velocity: 0.9175044 m/s, l2_displacement: 119.4071 mm, l2_ground_strain: 0.003444709,
            pressure_extension: 0.1082191 mm, traffic_extension: 0.6360758 mm, thermal_extension: 1 mm, settlement_extension: 0.6666593 mm,
            xi2: 1.042928, l2_bending_stress: 5.273407 N/mm2, l2_axial_stress: 5.152439 N/mm2, l2_seismic_stress: 7.536263 N/mm2,
            l2_total_stress: 30.90712 N/mm2, l2_seismic_extension: 17.22355 mm, l2_total_extension: 19.6345 mm, l2_joint_angle: 0.001987491 rad}
    verdicts: {l2_stress: ok, l2_extension: ok, l2_angle: ok}
  - name: Level 1 of a 900 mm main
    source: The worked example of the Korean water-supply seismic manual (2021)
    arithmetic: exact
    inputs:
      pipe: {outer_diameter: 900 mm, thickness: 13 mm, design_thickness: 11.81818 mm, length: 6 m, elastic_modulus: 160 kN/mm2, joint_max_extension: 31 mm}
      burial: {cover: 1.5 m, unit_weight: 17 kN/m3}
      loads: {pressure: 1 MPa, vehicle_width: 3 m}
      ground: {layers: [{thickness: 25 m, vs: 71.52 m/s}, {thickness: 5 m, vs: 138.32 m/s}], base: {vs: 760 m/s}}
      seismic: {level1_velocity: 0.113 m/s, base_coefficient: 1, level1_superposition: 1}
    overrides:
      pipe_depth: {value: 1.97 m, reason: As in the manual}
      pipe_layer_velocity: {value: 77.78 m/s, reason: As in the manual}
    tolerance: 0.002
    gives: {pressure_stress: 10.52 N/mm2, traffic_stress: 9.53 N/mm2, ground_period: 1.543 s, wavelength: 217.72 m, l1_displacement: 3.51 cm,
            axial_stiffness: 15740 kN/m2, alpha1: 0.878, l1_axial_stress: 71.193 N/mm2, l1_bending_stress: 2.107 N/mm2, l1_seismic_extension: 3.01 mm}
    verdicts: {l1_stress: ok, l1_extension: ok, l1_angle: ok, l2_stress: ok, l2_extension: ok, l2_angle: ok}
