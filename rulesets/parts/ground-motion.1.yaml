# The response displacement method up to the Level 2 ground strain at the pipe.
part: ground-motion.1
include: [pipe-service.1, ground.1]

loads:
  level1: {ja: レベル1, en: Level 1}
  level2: {ja: レベル2, en: Level 2}

sections:
  velocity: {ja: 地盤のせん断弾性波速度, en: Shear wave velocity of the ground}
  period: {ja: 表層地盤の特性値, en: Natural period of the surface ground}
  wavelength: {ja: 地震動の波長, en: Wavelength of the ground motion}
  stiffness: {ja: 地盤の剛性係数, en: Stiffness of the ground}
  level2: {ja: レベル2地震動に対する検討, en: Level 2 earthquake}

groups:
  seismic: {label: {ja: 地震力の設計条件, en: Earthquake}}

inputs:
  ground.layers: {carried: false}
  ground.layers[].name: {carried: false}
  ground.layers[].thickness: {carried: false}
  ground.layers[].age: {carried: false, optional: true}
  ground.layers[].soil: {carried: false, optional: true}
  ground.layers[].n: {carried: false, optional: true}
  ground.layers[].vs: {carried: false, optional: true}
  ground.layers[].unit_weight: {carried: false, optional: true}
  ground.base.name: {carried: false}
  ground.base.age: {carried: false}
  ground.base.soil: {carried: false}
  ground.base.n: {carried: false}
  ground.base.vs: {carried: false}
  seismic.spectrum:
    label: {ja: 速度応答スペクトル, en: Velocity response spectrum}
    note: {ja: 上限は最大 100 cm/s、下限は最大 70 cm/s。管路の重要度で選ぶ, en: 'Upper peaks at 100 cm/s and lower at 70 cm/s; chosen by the importance of the line'}
    choices:
      upper: {ja: 上限, en: Upper}
      lower: {ja: 下限, en: Lower}
  seismic.interpolation:
    default: linear
    label: {ja: スペクトルの補間方法, en: Interpolation of the spectrum}
    choices:
      linear: {ja: 直線補間, en: Linear, aliases: [線形, 直線, 線形補間]}
      log-log: {ja: 両対数補間, en: Log-log, aliases: [両対数]}

constants:
  gravity: {symbol: g, unit: m/s2, value: 9.8 m/s2, source: &book {ja: ダクタイル鋳鉄管の耐震計算例, en: Ductile-iron worked example}, label: {ja: 重力加速度, en: Acceleration of gravity}}
  axial_stiffness_factor: {symbol: C_1, value: 1.5, source: *book, label: {ja: 管軸方向の剛性係数に対する定数, en: Factor for the axial stiffness}}
  transverse_stiffness_factor: {symbol: C_2, value: 3, source: *book, label: {ja: 管軸直交方向の剛性係数に対する定数, en: Factor for the transverse stiffness}}

steps:
  - {id: layer_bottom, section: velocity, per: ground.layers, formula: ground.layer-bottom, with: {z_0: above(layer_bottom)}, symbol: z_i, unit: m, decimals: 3,
     label: {ja: 層の下端深度, en: Depth of the layer's bottom}}
  - {id: layer_velocity, per: ground.layers, formula: ground.surface-velocity, with: {V_m: V_mi}, symbol: V_si, unit: m/s, decimals: 3,
     label: {ja: 各層のせん断弾性波速度, en: Shear wave velocity of the layer}}
  - {id: layer_travel_time, per: ground.layers, formula: ground.travel-time, symbol: t_i, unit: s, decimals: 5,
     label: {ja: せん断波が層を伝わる時間, en: Travel time through the layer}}
  - {id: surface_thickness, formula: ground.total, with: {x_i: H_i}, symbol: H, unit: m, decimals: 3, label: {ja: 表層地盤の厚さ, en: Thickness of the surface ground}}
  - {id: travel_time, formula: ground.total-time, symbol: t_s, unit: s, decimals: 5,
     label: {ja: せん断波が表層地盤を伝わる時間, en: Travel time through the surface ground}}
  - {id: surface_velocity, formula: ground.mean-velocity, symbol: V_DS, unit: m/s, decimals: 2,
     label: {ja: 表層地盤の平均せん断弾性波速度, en: Mean shear wave velocity of the surface ground}}
  - {id: base_velocity, formula: ground.base-velocity, with: {V_m: V_mB, N: N_B, age: ground.base.age, soil: ground.base.soil}, symbol: V_BS, unit: m/s, decimals: 2,
     label: {ja: 基盤のせん断弾性波速度, en: Shear wave velocity of the base}}
  - {id: ground_period, section: period, formula: ground.period, symbol: T_G, unit: s, decimals: 3,
     label: {ja: 表層地盤の特性値, en: Natural period of the surface ground}}

  - {id: surface_wavelength, section: wavelength, formula: ground.wavelength, with: {V: V_DS}, symbol: L_1, unit: m, decimals: 2,
     label: {ja: 表層地盤での波長, en: Wavelength in the surface ground}}
  - {id: base_wavelength, formula: ground.wavelength, with: {V: V_BS}, symbol: L_2, unit: m, decimals: 2, label: {ja: 基盤での波長, en: Wavelength in the base}}
  - {id: wavelength, formula: ground.mean-wavelength, symbol: L, unit: m, decimals: 2, label: {ja: 地震動の波長, en: Wavelength}}
  - {id: apparent_wavelength, formula: ground.apparent-wavelength, symbol: L′, unit: m, decimals: 2, label: {ja: みかけの波長, en: Apparent wavelength}}

  - {id: pipe_depth, section: stiffness, formula: pipe.depth, symbol: z, unit: m, decimals: 3, label: {ja: 管中心の深さ, en: Depth of the pipe's centre}}
  - {id: pipe_layer_velocity, formula: ground.velocity-at-depth, symbol: V_s, unit: m/s, decimals: 2,
     label: {ja: 管路位置でのせん断弾性波速度, en: Shear wave velocity at the pipe}}
  - {id: axial_stiffness, formula: ground.stiffness, with: {C: C_1}, symbol: K_g1, unit: kN/m2, decimals: 1,
     label: {ja: 管軸方向の地盤の剛性係数, en: Axial stiffness of the ground}}
  - {id: transverse_stiffness, formula: ground.stiffness, with: {C: C_2}, symbol: K_g2, unit: kN/m2, decimals: 1,
     label: {ja: 管軸直交方向の地盤の剛性係数, en: Transverse stiffness of the ground}}
  - {id: lambda1, formula: pipe.axial-characteristic, symbol: λ_1, unit: 1/m, decimals: 4, label: {ja: 管軸方向の特性値, en: Axial characteristic value}}
  - {id: lambda2, formula: pipe.transverse-characteristic, symbol: λ_2, unit: 1/m, decimals: 4,
     label: {ja: 管軸直交方向の特性値, en: Transverse characteristic value}}
  - {id: alpha1, formula: pipe.axial-transfer, symbol: α_1, decimals: 3, label: {ja: 管軸方向の地盤変位の伝達係数, en: Axial transfer factor of ground displacement}}
  - {id: alpha2, formula: pipe.transverse-transfer, symbol: α_2, decimals: 3,
     label: {ja: 管軸直交方向の地盤変位の伝達係数, en: Transverse transfer factor of ground displacement}}

  - {id: l2_upper_velocity, section: level2, load: level2, when: seismic.spectrum == 'lower', formula: motion.level2-spectrum,
     with: {interpolation: seismic.interpolation}, symbol: S′_vu, unit: cm/s, decimals: 2, label: {ja: 上限のスペクトルによる応答速度, en: Velocity on the upper spectrum}}
  - id: l2_velocity
    load: level2
    symbol: S′_v
    unit: cm/s
    decimals: 2
    label: {ja: 速度応答スペクトル, en: Response velocity}
    choose:
      - {when: seismic.spectrum == 'lower', formula: motion.lower-spectrum}
      - {formula: motion.level2-spectrum, with: {interpolation: seismic.interpolation}}
  - {id: l2_displacement, load: level2, formula: motion.level2-displacement, symbol: U_h2, unit: cm, decimals: 2,
     label: {ja: 地盤の水平変位振幅, en: Horizontal displacement amplitude of the ground}}
  - {id: l2_ground_strain, load: level2, formula: motion.ground-strain, with: {U_h: U_h2}, symbol: ε_G2, decimals: 5,
     label: {ja: 管軸方向の地盤ひずみ, en: Ground strain along the pipe}}

limits:
  - id: layer_undescribed
    per: ground.layers
    refuse: not given(vs) and not (given(age) and given(soil) and given(n))
    message: {ja: せん断弾性波速度を決められません。, en: Its shear wave velocity cannot be found.}
    cure: {ja: vs を指定するか、age、soil、n の3つをすべて指定してください。, en: 'Give vs, or all three of age, soil and n.'}
  - id: base_undescribed
    refuse: not given(ground.base.vs) and not (given(ground.base.age) and given(ground.base.soil) and given(ground.base.n))
    at: ground.base.vs
    message: {ja: 基盤のせん断弾性波速度を決められません。, en: The shear wave velocity of the base cannot be found.}
    cure: {ja: ground.base に vs を指定するか、age、soil、n の3つをすべて指定してください。, en: 'Under ground.base give vs, or all three of age, soil and n.'}
  - id: pipe_in_base
    refuse: h + D / 2 >= sum(H_i)
    at: burial.cover
    message: &inBase {ja: 管の中心が基盤面より上にありません。, en: The pipe's centre is not above the base.}
    cure: &addLayers {ja: 土被りを確かめるか、管より深くまで地層を指定してください。, en: 'Check the cover, or give layers down to below the pipe.'}
  # The same once more, for a depth that is overridden or rounded.
  - {id: depth_in_base, refuse: z >= H, at: pipe_depth, message: *inBase, cure: *addLayers}
  - id: high_n
    per: ground.layers
    warn: n > 50 and not given(vs)
    at: n
    message:
      ja: N値 {ground.layers[].n} は 50 を超えており、せん断弾性波速度の推定式の範囲外です。
      en: N = {ground.layers[].n} is above 50, outside the range of the velocity formula.
    cure: &useMeasured {ja: N値を 50 とするか、実測の vs を指定してください。, en: 'Take N as 50, or give a measured vs.'}
  - id: high_base_n
    warn: ground.base.n > 50 and not given(ground.base.vs)
    at: ground.base.n
    message:
      ja: 基盤のN値 {ground.base.n} は 50 を超えており、せん断弾性波速度の推定式の範囲外です。
      en: The base's N = {ground.base.n} is above 50, outside the range of the velocity formula.
    cure: *useMeasured
  - id: slow_base
    warn: V_BS < 300[m/s]
    at: ground.base.vs
    message:
      ja: 基盤のせん断弾性波速度 {base_velocity} は 300 m/s 未満です。
      en: The base's shear wave velocity, {base_velocity}, is below 300 m/s.
    cure: {ja: より深い層を基盤とすべきでないか確かめてください。, en: Check whether a deeper layer should be the base.}

curves:
  - {id: spectrum, vary: ground_period, from: 'min(0.05[s], T_G / 2)', to: 'max(10[s], 2 * T_G)', log: true, through: ['0.1[s]', '0.7[s]', T_G], of: [l2_velocity]}

basis:
  spectrum:
    ja: 設計用速度応答スペクトルの図は参照できていない。0.1 s で 8 cm/s、0.7 s 以上で 100 cm/s とし、その間を補間する（直線補間は計算例の 91.72 cm/s を再現し、両対数補間を下回らない）。0.1 s 未満を 8 cm/s とすることと、下限を 70 cm/s の頭打ちで表すことは本ソフトの拡張である。
    en: The chart of the design spectrum was not available. It is taken as 8 cm/s at 0.1 s and 100 cm/s from 0.7 s, interpolated between (a straight line reproduces the worked example's 91.72 cm/s, and never lies below the log-log line). Holding 8 cm/s below 0.1 s, and capping the curve at 70 cm/s for the lower spectrum, are our extension.
  unchecked:
    ja: 「水道施設耐震工法指針・解説」の本文とは照合していない。適用する指針との一致は設計者が確認すること。
    en: It has not been checked against the text of the Japanese waterworks seismic guideline (水道施設耐震工法指針・解説). The engineer must confirm that it agrees with the guideline that applies.

starter:
  inputs:
    ground:
      layers:
        - {thickness: 1.0 m, age: alluvial, soil: sand, n: 2, unit_weight: 17 kN/m3}
        - {thickness: 1.3 m, age: alluvial, soil: sand, n: 5, unit_weight: 17 kN/m3}
        - {thickness: 2.6 m, age: alluvial, soil: sand, n: 25, unit_weight: 19 kN/m3}
        - {thickness: 7.5 m, age: alluvial, soil: sand, n: 16, unit_weight: 18 kN/m3}
        - {thickness: 5.8 m, age: alluvial, soil: clay, n: 3, unit_weight: 16 kN/m3}
      base: {age: diluvial, soil: sand, n: 50}
    seismic: {spectrum: upper}
