# A buried pipe's section, and its axial stresses under internal pressure and traffic.
part: pipe-service.1

order: [pipe, burial, loads, seismic, ground]

# Each ruleset fills this in; it is named here so that it is printed first.
basis:
  written_from: null

loads:
  service: {ja: 常時, en: Service}

sections:
  section: {ja: 管の断面性能, en: Section properties}
  service: {ja: 常時荷重に対する計算, en: Service loads}

groups:
  pipe: {label: {ja: 管に関する設計条件, en: Pipe}}
  burial: {label: {ja: 土圧の設計条件, en: Burial}}
  loads: {label: {ja: 荷重の設計条件, en: Loads}}

inputs:
  pipe.name: {type: text, optional: true, label: {ja: 管種, en: Pipe type}}
  pipe.outer_diameter: {symbol: D, unit: mm, plausible: [20 mm, 4000 mm], label: {ja: 管の外径, en: Outer diameter}}
  pipe.thickness: {symbol: t, unit: mm, optional: true, plausible: [1 mm, 100 mm], label: {ja: 規格管厚, en: Nominal wall thickness}}
  pipe.design_thickness: {symbol: t_0, unit: mm, plausible: [1 mm, 100 mm], label: {ja: 計算管厚, en: Design wall thickness}}
  pipe.elastic_modulus: {symbol: E, unit: kN/mm2, plausible: [100 kN/mm2, 250 kN/mm2], label: {ja: 管の弾性係数, en: Elastic modulus}}
  pipe.poisson_ratio: {symbol: ν, min: 0, max: 0.5, plausible: [0.2, 0.35], label: {ja: ポアソン比, en: Poisson's ratio}}
  pipe.thermal_expansion: {symbol: α, unit: 1/K, min: 0, plausible: [5e-6 1/K, 3e-5 1/K], label: {ja: 線膨張係数, en: Thermal expansion coefficient}}
  burial.cover: {symbol: h, unit: m, decimals: 2, plausible: [0.3 m, 30 m], label: {ja: 管の土被り, en: Cover}}
  burial.unit_weight: {symbol: γ_t, unit: kN/m3, plausible: [10 kN/m3, 27 kN/m3], label: {ja: 土の単位体積重量, en: Unit weight of the soil}}
  burial.friction: {symbol: τ, unit: N/mm2, plausible: [0.001 N/mm2, 0.1 N/mm2], label: {ja: 管と地盤との摩擦力, en: Friction between pipe and soil}}
  burial.subgrade_reaction:
    {symbol: K_v, unit: kN/m3, plausible: [500 kN/m3, 500000 kN/m3], label: {ja: 鉛直方向地盤反力係数, en: Vertical subgrade reaction coefficient}}
  burial.temperature_change: {symbol: ΔT, unit: degC, min: 0, plausible: [0, 80 K], label: {ja: 温度変化, en: Temperature change}}
  burial.soft_ground_length: {symbol: L_d, unit: m, decimals: 2, min: 0, plausible: [0, 1000 m], label: {ja: 軟弱地盤区間, en: Length of soft ground}}
  loads.pressure: {symbol: P_i, unit: MPa, min: 0, plausible: [0, 10 MPa], label: {ja: 設計内圧, en: Design internal pressure}}
  loads.wheel_load:
    symbol: P
    unit: kN
    min: 0
    plausible: [0, 500 kN]
    label: {ja: 自動車荷重, en: Wheel load}
    note: {ja: 後輪1輪当たり。T-25 は 100 kN, en: Of one rear wheel; 100 kN for T-25}
  loads.vehicle_width: {symbol: C, unit: m, decimals: 2, default: 2.75 m, plausible: [1.5 m, 5 m], label: {ja: 車両占有幅, en: Width taken by a vehicle}}
  loads.other: {symbol: W_s, unit: N/mm, min: 0, default: 0 N/mm, plausible: [0, 1000 N/mm], label: {ja: その他荷重, en: Other load}}

constants:
  contact_width: {symbol: a, unit: m, decimals: 2, value: 0.2 m, source: &book {ja: ダクタイル鋳鉄管の耐震計算例, en: Ductile-iron worked example}, label: {ja: 接地幅, en: Tyre contact width}}
  load_reduction: {symbol: β_r, decimals: 1, value: 1, source: *book, label: {ja: 断面力の低減係数, en: Reduction factor for section forces}}

steps:
  - {id: area, section: section, formula: pipe.area, symbol: A, unit: cm2, decimals: 1, label: {ja: 管の断面積, en: Section area}}
  - {id: section_modulus, formula: pipe.section-modulus, symbol: Z, unit: cm3, decimals: 0, label: {ja: 管の断面係数, en: Section modulus}}
  - {id: inertia, formula: pipe.inertia, symbol: I, unit: cm4, decimals: 0, label: {ja: 管の断面2次モーメント, en: Second moment of area}}
  - {id: pressure_stress, section: service, load: service, formula: pipe.pressure-stress, symbol: σ_pi, unit: N/mm2, decimals: 3,
     label: {ja: 内圧による軸方向応力, en: Axial stress from internal pressure}}
  - {id: impact_factor, load: service, formula: pipe.impact-factor, symbol: i, decimals: 3, label: {ja: 衝撃係数, en: Impact factor}}
  - {id: traffic_load, load: service, formula: pipe.traffic-load, symbol: W_t, unit: N/mm, decimals: 3,
     label: {ja: 管に作用する自動車荷重, en: Traffic load on the pipe}}
  - {id: traffic_stress, load: service, formula: pipe.traffic-stress, symbol: σ_po, unit: N/mm2, decimals: 3,
     label: {ja: 自動車荷重とその他荷重による軸方向応力, en: Axial stress from traffic and other load}}

limits:
  - id: wall_too_thick
    refuse: 2 * t_0 >= D
    at: pipe.design_thickness
    message:
      ja: 計算管厚 {pipe.design_thickness} が、外径 {pipe.outer_diameter} の管の半径以上です。
      en: The wall, {pipe.design_thickness}, is as thick as the radius of a pipe of {pipe.outer_diameter}, or thicker.
    cure: {ja: 管厚と外径の値と単位を確かめ、管厚を外径の半分未満にしてください。, en: Check both values and their units; the wall must be under half the outer diameter.}
  - id: wall_above_nominal
    refuse: t_0 > t
    at: pipe.design_thickness
    message:
      ja: 計算管厚 {pipe.design_thickness} が規格管厚 {pipe.thickness} を超えています。
      en: The design thickness, {pipe.design_thickness}, is above the nominal thickness, {pipe.thickness}.
    cure: {ja: 計算管厚は規格管厚以下にしてください。, en: Make the design thickness at most the nominal one.}
  - id: nominal_wall_too_thick
    refuse: 2 * t >= D and 2 * t_0 < D
    at: pipe.thickness
    message:
      ja: 規格管厚 {pipe.thickness} が、外径 {pipe.outer_diameter} の管の半径以上です。
      en: The nominal wall, {pipe.thickness}, is as thick as the radius of a pipe of {pipe.outer_diameter}, or thicker.
    cure: {ja: 管厚と外径の値と単位を確かめてください。, en: Check both values and their units.}
