id: tunnel-spring@1991.1
title: {ja: 洞道の軸方向地盤ばねと軸力の照査, en: Axial ground spring and axial force of a cable tunnel}
include: [ground.1]

basis:
  written_from:
    ja: 土山・中村（1991）「実験に基づいた洞道～地盤間の地盤ばね定数に関する研究」による。洞道と地盤の間を双曲線型のばねとし、その初期剛性を簡便式または有限要素法で求める。
    en: Tsuchiyama and Nakamura (1991), "Spring constant between underground transmission line and ground". A hyperbolic spring joins tunnel and ground, with its initial stiffness from a short rule or from finite elements.
  extensions:
    ja: 軸力の計算は論文になく、その式(1)から慣性力を除いて解いたものである。斜めの面の垂直応力、有効応力の使用、ジョイント要素への初期剛性の配分、K₀ の下界も本ルールセットで補った。
    en: The axial force is not in the paper; it solves the paper's eq. 1 without inertia. The stress on sloping faces, the use of effective stress, the sharing of K₀ among the joint elements and the lower bound on K₀ are also ours.
  not_checked:
    ja: 論文の表-3 は再現できない。せん断波速度を示す図を参照できず、K₀ は実験盛土の3次元モデルによるもので、記載の土質定数と式(7)、(8) からは表より 22～31 % 大きい滑動抵抗力が得られる。この表に合わせた調整はしていない。
    en: The paper's Table 3 cannot be rebuilt. Its velocities were in a figure that was not available, its K₀ came from a 3D model of the test bank, and eq. 7 and 8 with the stated soil give 22 to 31 % more than its slip resistance. Nothing here is tuned to it.

loads:
  seismic: {ja: 地震時, en: Earthquake}

sections:
  section: {ja: 断面と地盤, en: Section and ground}
  slip: {ja: 滑動抵抗力, en: Slip resistance}
  spring: {ja: 初期地盤ばね定数, en: Initial ground spring}
  force: {ja: 地震時の軸力, en: Axial force in an earthquake}

groups:
  tunnel: {label: {ja: 洞道, en: Tunnel}}
  seismic: {label: {ja: 地震時の地盤変位, en: Ground movement}}

order: [method, fixed_distance, tunnel, ground, seismic]

inputs:
  method:
    label: {ja: 初期地盤ばね定数の求め方, en: Method for the initial spring}
    choices:
      simple: {ja: 簡便式, en: Short rule}
      fem: {ja: 有限要素法, en: Finite elements}
  fixed_distance:
    symbol: h
    unit: m
    decimals: 2
    optional: true
    plausible: [0.1 m, 30 m]
    label: {ja: 地盤不動点までの距離, en: Distance to ground at rest}
    note: {ja: 簡便式だけで用いる。省略すると K₀ = 3G, en: For the short rule only; without it K₀ = 3G}
  tunnel.width:
    symbol: B
    unit: m
    decimals: 2
    optional: true
    plausible: &size [0.1 m, 20 m]
    label: {ja: 外幅, en: Outer width}
    note: {ja: 断面は、幅と高さ、外径、外形のいずれかで与える, en: 'Give width and height, or diameter, or outline'}
  tunnel.height: {symbol: H, unit: m, decimals: 2, optional: true, plausible: *size, label: {ja: 外高, en: Outer height}}
  tunnel.diameter: {symbol: D, unit: m, decimals: 2, optional: true, plausible: *size, label: {ja: 外径, en: Outer diameter}}
  tunnel.outline:
    type: list
    optional: true
    positional: true
    label: {ja: 外形の頂点, en: Corners of the outline}
    note: {ja: 外周に沿った順。y は上向きで、最も高い頂点が土被りの深さになる, en: In order round the outline. y is upward; the highest corner lies at the depth of the cover}
  tunnel.outline[].x: {symbol: x_j, unit: m, decimals: 2, signed: true, plausible: &reach [-100 m, 100 m], label: {ja: 水平座標, en: Across}}
  tunnel.outline[].y: {symbol: y_j, unit: m, decimals: 2, signed: true, plausible: *reach, label: {ja: 鉛直座標（上向き）, en: Upward}}
  tunnel.cover: {symbol: h_c, unit: m, decimals: 2, signed: true, label: {ja: 土被り, en: Cover}}
  tunnel.axial_stiffness: {symbol: EA, unit: kN, plausible: [100 MN, 5000000 MN], label: {ja: 軸剛性, en: Axial stiffness}}
  tunnel.allowable_axial_force: {symbol: N_a, unit: kN, plausible: [10 kN, 5000 MN], label: {ja: 許容軸力, en: Allowable axial force}}
  ground.water_table: {carried: false, optional: true, note: {ja: 指定すると有効応力を用いる, en: Stresses are effective if it is given}}
  ground.water_unit_weight: {carried: false}
  ground.layers: {carried: false}
  ground.layers[].name: {carried: false}
  ground.layers[].thickness: {carried: false}
  ground.layers[].vs: {carried: false, symbol: V_si, label: {ja: せん断弾性波速度, en: Shear wave velocity}}
  ground.layers[].unit_weight: {carried: false}
  ground.layers[].cohesion: {carried: false}
  ground.layers[].friction_angle: {carried: false}
  seismic.displacement: {symbol: U, unit: cm, decimals: 1, min: 0, plausible: [0, 100 cm], label: {ja: 地盤の変位振幅, en: Amplitude of the ground's movement}}
  seismic.wavelength: {symbol: L, unit: m, plausible: [10 m, 3000 m], label: {ja: 洞道に沿った波長, en: Wavelength along the tunnel}}

constants:
  gravity: {symbol: g, unit: m/s2, value: 9.8 m/s2, source: {ja: 慣用値, en: Customary value}, label: {ja: 重力加速度, en: Gravity}}
  at_rest:
    {symbol: K_h, value: 0.5, source: &paper {ja: 土山・中村（1991）, en: Tsuchiyama and Nakamura (1991)}, label: {ja: 静止土圧係数, en: Earth pressure at rest}}
  slip_ratio:
    {symbol: α, value: 0.7, source: *paper, label: {ja: 滑動抵抗とせん断抵抗の比, en: Slip over shear resistance}}

variables:
  load: {symbol: P, unit: kN/m, label: {ja: 単位長さ当たりの荷重, en: Load per length}}

steps:
  - {id: layer_bottom, section: section, load: seismic, per: ground.layers, formula: ground.layer-bottom, with: {z_0: above(layer_bottom)},
     symbol: z_i, unit: m, decimals: 3, label: {ja: 層の下端深度, en: Depth of the layer's bottom}}
  - id: section_height
    choose:
      - {when: given(H), formula: tunnel.given-height}
      - {when: given(D), formula: tunnel.given-height, with: {H: D}}
      - {when: given(tunnel.outline), formula: tunnel.outline-height, with: {y_i: y_j}}
    symbol: H_t
    unit: m
    decimals: 3
    label: {ja: 断面の高さ, en: Height of the section}
  - {id: floor_depth, formula: tunnel.floor-depth, symbol: z_b, unit: m, decimals: 3, label: {ja: 洞道下端の深さ, en: Depth of the floor}}
  - {id: centre_depth, formula: tunnel.centre-depth, symbol: z_c, unit: m, decimals: 3, label: {ja: 洞道中心の深さ, en: Depth of the centre}}
  - {id: layer_modulus, per: ground.layers, formula: tunnel.shear-modulus, with: {γ: γ_ti, V_s: V_si}, symbol: G_i, unit: kN/m2, decimals: 0,
     label: {ja: 各層のせん断弾性係数, en: Shear modulus of each layer}}
  - {id: shear_modulus, formula: tunnel.modulus-at-depth, with: {z: z_c}, symbol: G, unit: kN/m2, decimals: 0,
     label: {ja: 洞道中心のせん断弾性係数, en: Shear modulus at the tunnel's centre}}

  # A step of its own, so that the outline is still checked and drawn where the engineer overrides T.
  - id: face_sum
    section: slip
    formula: tunnel.face-sum
    with: &section
      {width: B, height: H, diameter: D, x: x_j, y: y_j, cover: h_c, thickness: H_i, unit_weight: γ_ti, cohesion: c_i, friction_angle: φ_i,
       water_table: h_w, water_weight: γ_w, at_rest: K_h}
    symbol: T_s
    unit: kN/m
    decimals: 2
    label: {ja: 区間ごとのせん断抵抗の合計, en: Sum over the faces}
  - {id: shear_resistance, formula: tunnel.shear-resistance, symbol: T, unit: kN/m, decimals: 2, label: {ja: 周面のせん断抵抗, en: Shear resistance round the outline}}
  - {id: slip_resistance, formula: tunnel.slip-resistance, symbol: P_max, unit: kN/m, decimals: 2, label: {ja: 滑動抵抗力, en: Slip resistance}}

  - id: perimeter
    section: spring
    when: method == 'simple' and given(h)
    choose:
      - {when: given(B), formula: tunnel.rectangle-perimeter}
      - {when: given(D), formula: tunnel.circle-perimeter}
      - {formula: tunnel.outline-perimeter, with: *section}
    symbol: S
    unit: m
    decimals: 3
    label: {ja: 周長, en: Perimeter}
  - id: bonded_spring
    when: method == 'fem'
    formula: tunnel.bonded-spring
    with: &model
      {width: B, height: H, diameter: D, x: x_j, y: y_j, cover: h_c, thickness: H_i, modulus: G_i, unit_weight: γ_ti, cohesion: c_i,
       friction_angle: φ_i, water_table: h_w, water_weight: γ_w, at_rest: K_h, slip_resistance: P_max}
    symbol: K_U
    unit: kN/m2
    decimals: 0
    label: {ja: 付着した洞道の荷重と変位の比（上界）, en: Force over displacement of the bonded tunnel (upper bound)}
  - {id: spring_lower_bound, when: method == 'fem', formula: tunnel.spring-lower-bound, with: *model, symbol: K_L, unit: kN/m2, decimals: 0,
     label: {ja: 応力関数による下界, en: Lower bound from the stress function}}
  - {id: spring_error, when: method == 'fem', formula: tunnel.spring-error, symbol: e, unit: '%', decimals: 2,
     label: {ja: 要素分割による誤差の上限, en: Bound on the error of the mesh}}
  - id: initial_spring
    choose:
      - {when: method == 'fem', formula: tunnel.element-spring}
      - {when: method == 'simple', formula: tunnel.short-rule}
    symbol: K_0
    unit: kN/m2
    decimals: 0
    label: {ja: 初期地盤ばね定数, en: Initial ground spring}
  - {id: spring_ratio, when: method == 'fem', formula: tunnel.spring-ratio, symbol: κ, decimals: 2, label: {ja: せん断弾性係数に対する比, en: Spring over shear modulus}}
  - {id: spring_displacement, formula: tunnel.hyperbola, symbol: r_P, unit: mm, decimals: 3, label: {ja: 式(5)による変位, en: Displacement by eq. 5}}

  - {id: wavenumber, section: force, formula: tunnel.wavenumber, symbol: k, unit: 1/m, decimals: 6, label: {ja: 波数, en: Wave number}}
  - {id: elastic_axial_force, formula: tunnel.elastic-force, symbol: N_e, unit: kN, decimals: 0, label: {ja: 滑動がないときの軸力, en: Axial force without slip}}
  - {id: slip_axial_force, formula: tunnel.slip-force, symbol: N_s, unit: kN, decimals: 0, label: {ja: 全面が滑動するときの軸力, en: Axial force in full slip}}
  - {id: axial_force, formula: tunnel.axial-force, symbol: N, unit: kN, decimals: 0, label: {ja: 最大軸力, en: Peak axial force}}
  - {id: relative_displacement, formula: tunnel.relative-displacement, symbol: r, unit: mm, decimals: 3,
     label: {ja: 洞道と地盤の最大相対変位, en: Peak relative displacement}}
  - {id: secant_spring, formula: tunnel.secant-spring, symbol: K_s, unit: kN/m2, decimals: 0, label: {ja: 割線ばね定数, en: Secant spring}}
  - {id: spring_force, formula: tunnel.spring-force, symbol: p, unit: kN/m, decimals: 2, label: {ja: ばねの反力, en: Force in the spring}}

checks:
  - {id: axial_force, load: seismic, demand: axial_force, allowable: tunnel.allowable_axial_force, safety_factor: 1.0, label: {ja: 洞道の軸力, en: Axial force}}

limits:
  - id: no_section
    refuse: not given(D) and not given(tunnel.outline) and not (given(B) and given(H))
    at: tunnel.width
    message: {ja: 洞道の断面が決まりません。, en: The tunnel has no section.}
    cure: &one {ja: width と height、diameter、outline のうち一つを指定してください。, en: 'Give width and height, or diameter, or outline.'}
  - id: two_sections
    refuse: (given(D) and given(tunnel.outline)) or ((given(B) or given(H)) and (given(D) or given(tunnel.outline)))
    at: tunnel.width
    message: {ja: 洞道の断面が二通りに指定されています。, en: The tunnel's section is given in two ways.}
    cure: *one
  - id: above_surface
    refuse: h_c <= 0
    at: tunnel.cover
    message: {ja: 洞道の上端が地表面に達しているか、地表面より上にあります。, en: The tunnel reaches the ground surface or stands above it.}
    cure: {ja: 土被りを 0 より大きくしてください。, en: Give a cover greater than zero.}
  - id: below_layers
    refuse: z_b >= sum(H_i)
    at: tunnel.cover
    message:
      ja: 洞道の下端（深さ {floor_depth}）が最下層の下面に達しているか、それより下にあります。
      en: The tunnel's floor, {floor_depth} deep, is at or below the bottom of the last layer.
    cure: {ja: 洞道より下の地層を追加するか、土被りと寸法を確認してください。, en: 'Add the layers under the tunnel, or check its cover and size.'}
  - id: no_strength
    refuse: P_max <= 0
    at: ground.layers
    message: {ja: 洞道に接する土にせん断強度がなく、地盤ばねが定まりません。, en: 'The soil round the tunnel has no shear strength, so there is no spring.'}
    cure: {ja: 粘着力または内部摩擦角を指定してください。, en: Give it a cohesion or a friction angle.}
  - id: thin_cover
    warn: method == 'simple' and h_c < H_t
    at: tunnel.cover
    message:
      ja: 簡便式は地表面の影響がない深さを前提としますが、土被り {tunnel.cover} は断面の高さ {section_height} より小さい値です。
      en: The short rule assumes a tunnel too deep to feel the surface, but the cover of {tunnel.cover} is less than the section's height of {section_height}.
    cure: &use_fem {ja: 有限要素法（fem）はこれを考慮します。, en: The method fem allows for this.}
  - id: several_layers
    warn: method == 'simple' and z_b < sum(H_i) and first(G_i, h_c < z_i) != first(G_i, z_b <= z_i)
    at: method
    message: {ja: 簡便式は一様な地盤を前提としますが、洞道は硬さの異なる層にまたがっています。, en: 'The short rule assumes uniform ground, but the tunnel spans layers of different stiffness.'}
    cure: *use_fem
  - id: idle_distance
    warn: method == 'fem' and given(h)
    at: fixed_distance
    message: {ja: 有限要素法では地盤不動点までの距離を用いません。, en: Finite elements do not use the distance to ground at rest.}

notes:
  - id: model_tests
    text:
      ja: 双曲線型のばねと係数 0.7 は、砂質の盛土に埋めた幅 0.5 m 以下の模型の載荷実験に基づく。照査するのは軸方向の力だけである。
      en: The hyperbolic spring and the factor 0.7 rest on load tests of models up to 0.5 m wide in a sandy bank. Only the axial force is checked.
  - id: secant
    text:
      ja: 割線ばね定数は参考値である。これで線形化すると軸力を小さく見積もる（全面滑動では 64 %）。
      en: The secant spring is for information. A linear analysis with it underestimates the force (64 % of it in full slip).

curves:
  - {id: increments, when: method == 'fem', vary: load, from: 0.05 * P_max, to: 0.95 * P_max, points: 19, of: [spring_displacement]}
  - {id: load_curve, vary: relative_displacement, from: 0, to: 'max(1.2 * r, 28 * P_max / K_0)', points: 161,
     through: [r, P_max / (8 * K_0), P_max / (4 * K_0), P_max / (2 * K_0), P_max / K_0, 2 * P_max / K_0, 4 * P_max / K_0], of: [spring_force]}
  - {id: secant_curve, vary: relative_displacement, from: P_max / (100 * K_0), to: 'max(2 * r, 100 * P_max / K_0)', log: true, points: 81, of: [secant_spring]}
  - {id: force_curve, vary: seismic.displacement, from: 0, to: 'max(2 * U, 1[cm])', points: 61, through: [U], of: [axial_force, elastic_axial_force, slip_axial_force]}

starter:
  project: {title: 地中送電用洞道の軸方向の照査}
  inputs:
    method: fem
    tunnel: {width: 2.5 m, height: 3 m, cover: 2 m, axial_stiffness: 70000 MN, allowable_axial_force: 20 MN}
    ground:
      layers:
        - {thickness: 4 m, unit_weight: 17 kN/m3, vs: 100 m/s, cohesion: 5 kN/m2, friction_angle: 30 deg}
        - {thickness: 8 m, unit_weight: 18 kN/m3, vs: 160 m/s, cohesion: 5 kN/m2, friction_angle: 30 deg}
        - {thickness: 8 m, unit_weight: 19 kN/m3, vs: 240 m/s, cohesion: 5 kN/m2, friction_angle: 30 deg}
    seismic: {displacement: 3 cm, wavelength: 250 m}

examples:
  - name: The short rule in uniform sand
    source: &separate A separate implementation
    arithmetic: exact
    inputs:
      method: simple
      ground: {layers: [{thickness: 20 m, unit_weight: 17 kN/m3, vs: 120 m/s, cohesion: 5 kN/m2, friction_angle: 30 deg}]}
    tolerance: 1e-4
    gives: {shear_modulus: 24979.59 kN/m2, shear_resistance: 329.8187 kN/m, slip_resistance: 230.8731 kN/m, initial_spring: 74938.78 kN/m2,
            elastic_axial_force: 33193.64 kN, slip_axial_force: 14429.57 kN, relative_displacement: 24.51601 mm, secant_spring: 8365.929 kN/m2,
            axial_force: 11177.91 kN}
    verdicts: {axial_force: ok}
  - name: Finite elements in three layers
    source: *separate
    arithmetic: exact
    tolerance: 0.003
    gives: {initial_spring: 72856 kN/m2}
    verdicts: {axial_force: ok}
