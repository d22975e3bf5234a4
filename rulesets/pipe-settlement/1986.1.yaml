id: pipe-settlement@1986.1
title: {ja: 地盤沈下を受ける地中管路の照査, en: Buried pipe under ground settlement}

basis:
  written_from:
    ja: 田邊・高田（1986）「地盤沈下を受ける地中管路の設計式と適用」による。管路を弾性床上のはりとし、沈下実験から逆算された等価地盤ばね定数を用いる。
    en: Tanabe and Takada (1986), "Design formulae of buried pipes subject to large ground settlement and its application". The pipe is a beam on elastic ground, with springs fitted to settlement tests.
  corrections:
    ja: 参照した論文の文面では、式(11)、(12)、(19)、(20)、(22)、(26) の分母の指数が誤っており、式(7)、(8)、(16)、(21)、(24) は判読できない。これらは、つり合い式(1)と境界条件(2)～(5)を満たす形に改めた。
    en: In the text that was read, eq. 11, 12, 19, 20, 22 and 26 have wrong exponents in their denominators, and eq. 7, 8, 16, 21 and 24 are garbled. They are replaced by the forms that satisfy the beam equation (1) and the boundary conditions (2 to 5).
  not_checked:
    ja: 論文の図と実験値には照合していない。設計指針の規定ではなく、許容値は設計者が与える。
    en: It was not checked against the paper's figures or test data. It is no design standard, and the engineer supplies the allowables.

loads:
  settlement: {ja: 地盤沈下, en: Settlement}

sections:
  springs: {ja: 等価地盤ばね定数, en: Equivalent ground springs}
  strain: {ja: 管体の曲げひずみ, en: Bending strain}
  joint: {ja: 継手の回転角と伸び量, en: Rotation and extension of the joint}
  capacity: {ja: 地盤変位吸収能力, en: Settlement capacity}

groups:
  pipe: {label: {ja: 管, en: Pipe}}
  joint: {label: {ja: 継手, en: Joint}, optional: true}

inputs:
  layout:
    label: {ja: 管路の形態, en: Layout}
    choices:
      fixed-end: {ja: 端部固定（マンホール・橋台）, en: Fixed at a manhole or abutment, aliases: [端部固定]}
      through: {ja: 不等沈下（沈下境界を横断）, en: Across a settlement edge, aliases: [不等沈下, 不同沈下]}
  settlement: {symbol: δ, unit: cm, decimals: 1, min: 0, label: {ja: 地盤沈下量, en: Ground settlement}}
  pipe.name: {type: text, optional: true, label: {ja: 管種, en: Kind of pipe}}
  pipe.outer_diameter: {symbol: D, unit: mm, decimals: 1, plausible: [20 mm, 3000 mm], label: {ja: 管の外径, en: Outer diameter}}
  pipe.inertia: {symbol: I, unit: cm4, label: {ja: 断面二次モーメント, en: Second moment of area}}
  pipe.elastic_modulus: {symbol: E, unit: N/mm2, plausible: [300 N/mm2, 250000 N/mm2], label: {ja: 弾性係数, en: Elastic modulus}}
  pipe.allowable_strain: {symbol: ε_a, unit: '%', plausible: [0.01 %, 5 %], label: {ja: 許容曲げひずみ, en: Allowable bending strain}}
  joint.rotational_stiffness: {symbol: K_R, unit: kN*m/rad, label: {ja: 継手の回転剛性, en: Rotational stiffness}}
  joint.allowable_rotation: {symbol: θ_a, unit: deg, decimals: 1, below: 90 deg, plausible: [0.2 deg, 20 deg], label: {ja: 許容回転角, en: Allowable rotation}}
  joint.allowable_extension: {symbol: Δ_a, unit: mm, plausible: [1 mm, 500 mm], label: {ja: 許容伸び量, en: Allowable extension}}
  joint.distance:
    symbol: L
    unit: m
    decimals: 2
    plausible: [0.01 m, 20 m]
    label: {ja: 継手距離, en: Joint distance}
    note: {ja: 端部固定では壁から継手まで、不等沈下では沈下境界から固定側の次の継手まで, en: 'From the wall to the joint; across an edge, from the edge to the next joint on the firm side'}
  joint.next_distance:
    {symbol: L_a, unit: m, decimals: 2, plausible: [0.1 m, 20 m], label: {ja: 沈下側の次の継手までの距離, en: Distance to the next joint on the settling side}}

constants:
  initial_spring:
    symbol: k_0
    unit: kgf/cm3
    value: 0.8 kgf/cm3
    source: &springs {ja: 田邊・高田（1986）, en: Tanabe and Takada (1986)}
    label: {ja: 破壊前の地盤ばね定数, en: Ground spring before yielding}
  yield_settlement: {symbol: δ_0, unit: cm, value: 3.2 cm, source: *springs, label: {ja: 地盤が破壊し始める沈下量, en: Settlement at which the ground yields}}
  firm_ratio: {symbol: n, value: 3, source: *springs, label: {ja: 固定側と沈下側のばねの比, en: Spring of the firm side over the settling side}}
  largest_settlement:
    {symbol: δ_max, unit: cm, value: 100 cm, source: &ours {ja: 探索範囲, en: Search range}, label: {ja: 探索する沈下量の上限, en: Largest settlement searched}}
  nearest_joint: {symbol: L_min, unit: cm, value: 1 cm, source: *ours, label: {ja: 探索する継手距離の下限, en: Shortest joint distance searched}}

variables:
  position: {symbol: x, unit: m, label: {ja: 管軸方向の位置, en: Position along the pipe}}

steps:
  - {id: rigidity, section: springs, load: settlement, formula: settlement.rigidity, symbol: EI, unit: kN*m2, decimals: 3, label: {ja: 管の曲げ剛性, en: Flexural rigidity}}
  - {id: strain_spring, formula: settlement.strain-spring, symbol: k, unit: kgf/cm3, decimals: 6, label: {ja: 等価地盤ばね定数, en: Equivalent ground spring}}
  - {id: strain_modulus, formula: settlement.spring-modulus, symbol: K, unit: kN/m2, decimals: 2, label: {ja: 地盤ばね係数, en: Spring per length of pipe}}
  - {id: beta, when: layout == 'fixed-end', formula: settlement.characteristic, symbol: β, unit: 1/m, decimals: 5,
     label: {ja: 弾性床上のはりの特性値, en: Characteristic value of the beam}}
  - {id: settling_beta, when: layout == 'through', formula: settlement.characteristic, symbol: β_2, unit: 1/m, decimals: 5,
     label: {ja: 沈下側の特性値, en: Characteristic value on the settling side}}
  - {id: side_ratio, when: layout == 'through', formula: settlement.side-ratio, symbol: λ, decimals: 5, label: {ja: 沈下側と固定側の特性値の比, en: Ratio of the two sides}}
  - {id: firm_beta, when: layout == 'through', formula: settlement.firm-characteristic, symbol: β_1, unit: 1/m, decimals: 5,
     label: {ja: 固定側の特性値, en: Characteristic value on the firm side}}

  - id: flexibility
    section: strain
    choose:
      - {when: layout == 'through' and given(K_R), formula: settlement.edge-flexibility}
      - {when: layout == 'through', formula: settlement.no-flexibility}
      - {when: given(K_R), formula: settlement.flexibility}
    symbol: g
    decimals: 4
    label: {ja: 管に対する継手の柔らかさ, en: Flexibility of the joint against the pipe's}
  # From here on, given(u) means Case 2.
  - {id: phase, when: layout == 'fixed-end' and given(K_R), formula: settlement.phase, symbol: u, decimals: 5,
     label: &phase {ja: 無次元の継手距離, en: Joint distance without dimension}}
  - {id: cosine, when: given(u), formula: settlement.cosine, symbol: c, decimals: 5, signed: true, label: &cosine {ja: 継手位置の余弦, en: Cosine at the joint}}
  - {id: sine, when: given(u), formula: settlement.sine, symbol: s, decimals: 5, signed: true, label: &sine {ja: 継手位置の正弦, en: Sine at the joint}}
  - id: denominator
    choose:
      - {when: layout == 'through', formula: settlement.edge-denominator}
      - {when: given(K_R), formula: settlement.wall-denominator}
    symbol: N
    decimals: 4
    label: &denominator {ja: たわみ式の分母, en: Denominator of the deflection}
  - id: wall_strain
    choose:
      - {when: layout == 'fixed-end' and given(K_R), formula: settlement.jointed-wall-strain}
      - {when: layout == 'fixed-end', formula: settlement.wall-strain}
    symbol: ε_w
    unit: '%'
    decimals: 5
    label: {ja: 固定端の曲げひずみ, en: Strain at the wall}
  - {id: a2, when: given(u), formula: settlement.a2, symbol: A_2, decimals: 4, signed: true, label: &inner {ja: 取付管のたわみ係数, en: Coefficient of the first pipe}}
  - {id: b2, when: given(u), formula: settlement.b2, symbol: B_2, decimals: 4, signed: true, label: *inner}
  - {id: c2, when: given(u), formula: settlement.c2, symbol: C_2, decimals: 4, signed: true, label: *inner}
  - {id: d2, when: given(u), formula: settlement.d2, symbol: D_2, decimals: 4, signed: true, label: *inner}
  - {id: e2, when: given(u), formula: settlement.e2, symbol: E_2, decimals: 4, signed: true, label: &outer {ja: 第2管のたわみ係数, en: Coefficient of the second pipe}}
  - {id: f2, when: given(u), formula: settlement.f2, symbol: F_2, decimals: 4, signed: true, label: *outer}
  - {id: inner_position, when: given(u), formula: settlement.peak, with: {to: L, wavenumber: β}, tries: [inner_strain], symbol: x_p1, unit: m, decimals: 3,
     label: {ja: 取付管でひずみが最大となる位置, en: Position of the peak in the first pipe}}
  - {id: inner_strain, when: given(u), formula: settlement.inner-strain, with: {x: x_p1}, symbol: ε_p1, unit: '%', decimals: 5, signed: true,
     label: {ja: 取付管の最大ひずみ, en: Peak strain in the first pipe}}
  - {id: outer_reach, when: given(u), formula: settlement.reach-beyond, symbol: x_e, unit: m, decimals: 3,
     label: {ja: 第2管の探索範囲の端, en: End of the search in the second pipe}}
  - {id: outer_position, when: given(u), formula: settlement.peak-beyond, with: {from: L, to: x_e, wavenumber: β}, tries: [outer_strain],
     symbol: x_p2, unit: m, decimals: 3, label: {ja: 第2管でひずみが最大となる位置, en: Position of the peak in the second pipe}}
  - {id: outer_strain, when: given(u), formula: settlement.outer-strain, with: {x: x_p2}, symbol: ε_p2, unit: '%', decimals: 5, signed: true,
     label: {ja: 第2管の最大ひずみ, en: Peak strain in the second pipe}}

  - {id: firm_sine, when: layout == 'through', formula: settlement.a, symbol: A, decimals: 5, label: &firm {ja: 固定側のたわみ係数, en: Coefficient of the firm side}}
  - {id: firm_cosine, when: layout == 'through', formula: settlement.b, symbol: B, decimals: 4, label: *firm}
  - {id: settling_sine, when: layout == 'through', formula: settlement.c, symbol: C, decimals: 5, label: &settling {ja: 沈下側のたわみ係数, en: Coefficient of the settling side}}
  - {id: settling_cosine, when: layout == 'through', formula: settlement.f, symbol: F, decimals: 4, label: *settling}
  - {id: firm_reach, when: layout == 'through', formula: settlement.reach-back, with: {β: β_1}, symbol: x_e1, unit: m, decimals: 3, signed: true,
     label: {ja: 固定側の探索範囲の端, en: End of the search on the firm side}}
  - {id: firm_position, when: layout == 'through', formula: settlement.peak, with: {to: x_e1, wavenumber: β_1}, tries: [firm_strain], symbol: x_1, unit: m, decimals: 3,
     signed: true, label: {ja: 固定側でひずみが最大となる位置, en: Position of the peak on the firm side}}
  - {id: firm_strain, when: layout == 'through', formula: settlement.firm-strain, with: {β: β_1, x: x_1}, symbol: ε_1, unit: '%', decimals: 5, signed: true,
     label: {ja: 固定側の最大ひずみ, en: Peak strain on the firm side}}
  - {id: settling_reach, when: layout == 'through', formula: settlement.reach-ahead, with: {β: β_2}, symbol: x_e2, unit: m, decimals: 3,
     label: {ja: 沈下側の探索範囲の端, en: End of the search on the settling side}}
  - {id: settling_position, when: layout == 'through', formula: settlement.peak, with: {to: x_e2, wavenumber: β_2}, tries: [settling_strain], symbol: x_2, unit: m,
     decimals: 3, label: {ja: 沈下側でひずみが最大となる位置, en: Position of the peak on the settling side}}
  - {id: settling_strain, when: layout == 'through', formula: settlement.settling-strain, with: {β: β_2, x: x_2}, symbol: ε_2, unit: '%', decimals: 5, signed: true,
     label: {ja: 沈下側の最大ひずみ, en: Peak strain on the settling side}}

  - id: max_strain
    choose:
      - {when: layout == 'through', formula: settlement.larger-strain}
      - {when: given(K_R), formula: settlement.largest-strain, with: {ε_1: ε_p1, ε_2: ε_p2}}
      - {when: layout == 'fixed-end', formula: settlement.same-strain, with: {ε: ε_w}}
    symbol: ε_max
    unit: '%'
    decimals: 5
    label: {ja: 最大曲げひずみ, en: Largest bending strain}
  - id: max_strain_position
    choose:
      - {when: layout == 'through', formula: settlement.larger-position}
      - {when: given(K_R), formula: settlement.larger-position, with: {ε_1: ε_p1, ε_2: ε_p2, x_1: x_p1, x_2: x_p2}}
      - {when: layout == 'fixed-end', formula: settlement.at-wall}
    symbol: x_max
    unit: m
    decimals: 3
    signed: true
    label: {ja: 最大曲げひずみの位置, en: Position of the largest strain}

  - {id: joint_spring, section: joint, when: given(u), formula: settlement.joint-spring, symbol: k′, unit: kgf/cm3, decimals: 6,
     label: {ja: 継手の算定に用いる等価地盤ばね定数, en: Equivalent ground spring for the joint}}
  - {id: joint_modulus, when: given(u), formula: settlement.spring-modulus, with: {k: k′}, symbol: K′, unit: kN/m2, decimals: 2,
     label: {ja: 地盤ばね係数（継手用）, en: 'Spring per length, for the joint'}}
  - {id: joint_beta, when: given(u), formula: settlement.characteristic, with: {K: K′}, symbol: β′, unit: 1/m, decimals: 5,
     label: {ja: 特性値（継手用）, en: 'Characteristic value, for the joint'}}
  - {id: joint_flexibility, when: given(u), formula: settlement.flexibility, with: {β: β′}, symbol: g′, decimals: 4,
     label: {ja: 継手の柔らかさ（継手用）, en: 'Flexibility, for the joint'}}
  - {id: joint_phase, when: given(u), formula: settlement.phase, with: {β: β′}, symbol: u′, decimals: 5, label: *phase}
  - {id: joint_cosine, when: given(u), formula: settlement.cosine, with: {u: u′}, symbol: c′, decimals: 5, signed: true, label: *cosine}
  - {id: joint_sine, when: given(u), formula: settlement.sine, with: {u: u′}, symbol: s′, decimals: 5, signed: true, label: *sine}
  - {id: joint_denominator, when: given(u), formula: settlement.wall-denominator, with: {u: u′, g: g′, c: c′, s: s′}, symbol: N′, decimals: 4, label: *denominator}
  - id: joint_rotation
    choose:
      - {when: layout == 'fixed-end' and given(K_R), formula: settlement.wall-rotation, with: {β: β′, g: g′, c: c′, s: s′, N: N′}}
      - {when: given(K_R), formula: settlement.edge-rotation}
    symbol: θ
    unit: deg
    decimals: 3
    label: {ja: 継手の回転角, en: Rotation of the joint}
  - id: joint_displacement
    choose:
      - {when: layout == 'fixed-end' and given(K_R), formula: settlement.wall-joint-deflection, with: {u: u′, g: g′, c: c′, s: s′, N: N′}}
      - {when: given(K_R), formula: settlement.edge-joint-deflection}
    symbol: V_j
    unit: mm
    decimals: 3
    label: {ja: 継手部の変位量, en: Deflection at the joint}
  - {id: near_extension, when: given(K_R), formula: settlement.near-extension, symbol: Δ_1, unit: mm, decimals: 3,
     label: {ja: 固定側の管の伸び, en: Lengthening of the pipe on the firm side}}
  - {id: far_extension, when: given(K_R), formula: settlement.far-extension, symbol: Δ_2, unit: mm, decimals: 3,
     label: {ja: 沈下側の管の伸び, en: Lengthening of the pipe on the settling side}}
  - {id: joint_extension, when: given(K_R), formula: settlement.extension, symbol: Δ, unit: mm, decimals: 3, label: {ja: 継手の伸び量, en: Extension of the joint}}

  - {id: strain_capacity, section: capacity, formula: settlement.check-capacity, with: &search {load: δ, end: δ_max, jump: δ_0}, tries: ['check:strain'],
     round_down: true, symbol: δ_ε, unit: cm, decimals: 2, label: {ja: 曲げひずみで決まる沈下量, en: Settlement allowed by strain}}
  - {id: rotation_capacity, when: given(K_R), formula: settlement.check-capacity, with: *search, tries: ['check:rotation'],
     round_down: true, symbol: δ_θ, unit: cm, decimals: 2, label: {ja: 継手の回転角で決まる沈下量, en: Settlement allowed by rotation}}
  - {id: extension_capacity, when: given(K_R), formula: settlement.check-capacity, with: *search, tries: ['check:extension'],
     round_down: true, symbol: δ_Δ, unit: cm, decimals: 2, label: {ja: 継手の伸び量で決まる沈下量, en: Settlement allowed by extension}}
  - id: capacity
    choose:
      - {when: given(K_R), formula: settlement.least-capacity}
      - {formula: settlement.same-capacity}
    symbol: δ_u
    unit: cm
    decimals: 2
    label: {ja: 地盤変位吸収能力, en: Settlement capacity}
  - id: capacity_check
    formula: settlement.governing-check
    label: {ja: 吸収能力を決める照査項目, en: Check that governs the capacity}
    choices:
      strain: &strain {ja: 管体の曲げひずみ, en: Bending strain}
      rotation: &rotation {ja: 継手の回転角, en: Joint rotation}
      extension: &extension {ja: 継手の伸び量, en: Joint extension}
      none: {ja: なし（吸収能力は 1 m 以上）, en: None (the capacity is 1 m or more)}
  - {id: farthest_joint, when: given(u), formula: settlement.farthest-joint, symbol: L_max, unit: m, decimals: 2,
     label: {ja: 探索する継手距離の上限, en: Longest joint distance searched}}
  - {id: best_joint_distance, when: given(u), formula: settlement.best-distance, with: &range {varied: L, from: L_min, to: L_max}, tries: [capacity],
     symbol: L_opt, unit: cm, decimals: 2, label: {ja: 最適継手距離, en: Best joint distance}}
  - {id: best_capacity, when: given(u), formula: settlement.best-capacity, with: *range, tries: [capacity], round_down: true,
     symbol: δ_opt, unit: cm, decimals: 2, label: {ja: 最適継手距離での吸収能力, en: Capacity at the best distance}}

  - id: deflection
    choose:
      - {when: layout == 'through' and x < 0, formula: settlement.firm-deflection, with: {β: β_1}}
      - {when: layout == 'through', formula: settlement.settling-deflection, with: {β: β_2}}
      - {when: not given(K_R), formula: settlement.wall-deflection}
      - {when: x < L, formula: settlement.inner-deflection}
      - {formula: settlement.outer-deflection}
    symbol: V
    unit: mm
    decimals: 2
    label: {ja: 管のたわみ, en: Deflection}
  - id: bending_strain
    choose:
      - {when: layout == 'through' and x < 0, formula: settlement.firm-strain, with: {β: β_1}}
      - {when: layout == 'through', formula: settlement.settling-strain, with: {β: β_2}}
      - {when: not given(K_R), formula: settlement.wall-pipe-strain}
      - {when: x < L, formula: settlement.inner-strain}
      - {formula: settlement.outer-strain}
    symbol: ε
    unit: '%'
    decimals: 5
    label: {ja: 曲げひずみ, en: Bending strain}

checks:
  - {id: strain, load: settlement, demand: max_strain, allowable: pipe.allowable_strain, safety_factor: 1.0, label: *strain}
  - {id: rotation, when: given(K_R), load: settlement, demand: joint_rotation, allowable: joint.allowable_rotation, safety_factor: 1.0, label: *rotation}
  - {id: extension, when: given(K_R), load: settlement, demand: joint_extension, allowable: joint.allowable_extension, safety_factor: 1.0, label: *extension}

limits:
  - id: other_diameter
    warn: D < 140[mm] or D > 200[mm]
    at: pipe.outer_diameter
    message:
      ja: 等価地盤ばね定数は呼び径150の管の実験から求めたもので、外径 {pipe.outer_diameter} はその範囲外です。
      en: The springs were fitted to pipes of nominal size 150 mm; an outer diameter of {pipe.outer_diameter} lies outside that range.
  - id: large_settlement
    warn: δ > δ_max
    at: settlement
    message:
      ja: 沈下量 {settlement} は、この方法で扱う 1 m を超えています。
      en: A settlement of {settlement} is beyond the 1 m that this method covers.
  - id: inertia_beyond_solid
    warn: I > π * D^4 / 64
    at: pipe.inertia
    message:
      ja: 断面二次モーメント {pipe.inertia} は、同じ外径の中実円の値を超えています。
      en: A second moment of {pipe.inertia} is more than a solid bar of this diameter has.
    cure: {ja: 多条管でなければ、値と単位を確認してください。, en: 'Unless it is a bank of ducts, check the number and its unit.'}

notes:
  - id: fitted_range
    text:
      ja: 等価地盤ばね定数は、埋設深さ 1 m 前後、呼び径150の管の沈下実験の上界値である。深さや管径が大きく異なる場合は別途検討を要する。
      en: The springs are upper bounds from settlement tests on 150 mm pipes about 1 m deep. A very different depth or size needs its own study.
  - id: one_joint
    when: given(K_R)
    text:
      ja: 回転する継手は1か所とし、他の継手の距離は伸び量の算定にだけ用いる。
      en: Only one joint rotates. The distances to the others enter the extension alone.

curves:
  - {id: wall_shape, when: layout == 'fixed-end' and not given(K_R), vary: position, from: 0, to: 6 / β, points: 121, of: &shape [deflection, bending_strain]}
  - {id: jointed_shape, when: given(u), vary: position, from: 0, to: L + 6 / β, points: 161, through: [L, x_p1, x_p2], of: *shape}
  - {id: edge_shape, when: layout == 'through', vary: position, from: -6 / β_1, to: 6 / β_2, points: 161, through: [0, x_1, x_2], of: *shape}
  - {id: ratios, vary: settlement, from: 0, to: 'max(1.5 * δ, min(2 * δ_u, δ_max), 2 * δ_0)', points: 121, through: [0.99999 * δ_0, δ_0, δ, δ_u],
     of: ['check:strain', 'check:rotation', 'check:extension']}
  - {id: joint_position, when: given(u), vary: joint.distance, from: L_min, to: 'max(1.2 * L, 2 * L_opt, L_max / 5)', points: 121, through: [L, L_opt],
     of: [strain_capacity, rotation_capacity, extension_capacity]}

starter:
  project: {title: マンホール取付管の地盤沈下に対する照査}
  inputs:
    layout: fixed-end
    settlement: 5 cm
    pipe: {name: 硬質塩化ビニル管 呼び径150, outer_diameter: 170.5 mm, inertia: 1600 cm4, elastic_modulus: 2942 N/mm2, allowable_strain: 1.1 %}
    joint: {rotational_stiffness: 34.4 kN*m/rad, allowable_rotation: 4 deg, allowable_extension: 30 mm, distance: 0.2 m, next_distance: 4 m}

examples:
  - name: Case 1, PVC 150 at a manhole
    source: &separate The paper's pipes (Table 1), worked by a separate implementation
    arithmetic: exact
    inputs: {pipe: &pvc {elastic_modulus: 30000 kgf/cm2}, joint: null}
    tolerance: 1e-5
    gives: {strain_spring: 4631.983 kN/m3, max_strain: 1.745939 %, capacity: 2.420537 cm, capacity_check: strain}
    verdicts: {strain: ng}
  - name: Case 2, the same with a joint
    source: *separate
    arithmetic: exact
    inputs: {pipe: *pvc, joint: {rotational_stiffness: 351000 kgf*cm/rad}}
    tolerance: 1e-5
    gives: {max_strain: 0.9749664 %, joint_spring: 6111.081 kN/m3, joint_rotation: 0.04641709 rad, joint_displacement: 1.958154 mm,
            joint_extension: 0.2980777 mm, capacity: 7.623822 cm}
    verdicts: {strain: ok, rotation: ok, extension: ok}
  - name: Case 3, steel 150 across an edge
    source: *separate
    arithmetic: exact
    inputs:
      layout: through
      settlement: 10 cm
      pipe: {outer_diameter: 165.2 mm, inertia: 808.1 cm4, elastic_modulus: 2100000 kgf/cm2, allowable_strain: 0.114 %}
      joint: null
    tolerance: 1e-5
    gives: {strain_spring: 2002.261 kN/m3, max_strain: 0.0869995 %, capacity: 19.82371 cm}
    verdicts: {strain: ok}
  - name: Case 4, ductile iron 150 across an edge
    source: *separate
    arithmetic: exact
    inputs:
      layout: through
      settlement: 20 cm
      pipe: {outer_diameter: 169 mm, inertia: 1384 cm4, elastic_modulus: 1650000 kgf/cm2, allowable_strain: 0.158 %}
      joint: {rotational_stiffness: 786000 kgf*cm/rad, allowable_rotation: 4.5 deg, allowable_extension: 2.7 cm, distance: 250 cm, next_distance: 200 cm}
    tolerance: 1e-5
    gives: {strain_spring: 865.5146 kN/m3, max_strain: 0.09392938 %, joint_rotation: 0.01805211 rad, joint_displacement: 62.70175 mm,
            joint_extension: 5.493341 mm, capacity: 44.49681 cm}
    verdicts: {strain: ok, rotation: ok, extension: ok}
