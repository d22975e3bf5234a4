id: lateral-spread@2001.1
title: {ja: 側方流動を受ける埋設鋼管の塑性ヒンジ解析, en: Plastic hinges in a steel pipe under lateral spread}
include: [ground.1]

order: [pipe, bend, ground, allowable_angle]

basis:
  written_from:
    ja: 鈴木・高田・小池・小川・松本（2001）「液状化による側方流動を受ける埋設鋼管の塑性ヒンジ解析」による。参照した本文の式(18)、(20)、(21)、(25)、(29)には誤りがあるため、はりの解から導き直した形を用いる。
    en: It follows Suzuki, Takada, Koike, Ogawa and Matsumoto (2001), on plastic hinges in buried steel pipes under lateral spread. Equations 18, 20, 21, 25 and 29 are misprinted in the text that we had, and are used as the beam's solution gives them.
  range:
    ja: 曲管の最大曲げ抵抗モーメントは、D/t が 15〜60、曲がり角度が 45°〜90°、曲率半径が 1.5D〜3D のシェル解析に当てはめた式による。軸力、内圧、局部座屈および管の浮上がりは考慮していない。
    en: A bend's strength comes from lines fitted to shell analyses with D/t of 15 to 60, bends of 45° to 90° and radii of 1.5D to 3D. Axial force, internal pressure, local buckling and uplift are not considered.
  extension:
    ja: 直管の屈曲角、曲管の両側のヒンジの屈曲角、変位の途中で生じる最大屈曲角、および流動区間の中央の屈曲角は論文になく、本ソフトの拡張である。
    en: The paper gives no angle for a straight pipe, for the hinges beside a bend or for the middle of a narrow spread, nor the largest angle that a bend passes through. Those are our extension.
  unchecked:
    ja: 「高圧ガス導管液状化耐震設計指針」などの指針とは照合していない。地盤変位量、地盤抵抗力および許容屈曲角は設計者が定める。
    en: It has not been checked against any guideline, such as the Japanese one for high-pressure gas pipelines in liquefied ground. The engineer sets the displacement, the ground's resistance and the allowable angle.

loads:
  spread: {ja: 側方流動, en: Lateral spread}

sections:
  section: {ja: 管の断面性能と荷重, en: Section and load}
  strength: {ja: 曲管の曲げ抵抗力, en: Strength of the bend}
  hinges: {ja: 塑性ヒンジの形成, en: Formation of hinges}
  angle: {ja: 屈曲角, en: Hinge angle}
  width: {ja: 幅の限られた側方流動, en: A spread of limited width}

groups:
  pipe: {label: {ja: 管に関する設計条件, en: Pipe}}
  bend: {optional: true, label: {ja: 曲管, en: Bend}}

inputs:
  pipe.name: {type: text, optional: true, label: {ja: 管種, en: Pipe type}}
  pipe.outer_diameter: {symbol: D, unit: mm, plausible: [20 mm, 4000 mm], label: {ja: 管の外径, en: Outer diameter}}
  pipe.thickness: {symbol: t, unit: mm, plausible: [1 mm, 100 mm], label: {ja: 公称管厚, en: Nominal wall thickness}}
  pipe.elastic_modulus: {symbol: E, unit: kN/mm2, plausible: [180 kN/mm2, 220 kN/mm2], label: {ja: 管の弾性係数, en: Elastic modulus}}
  pipe.yield_stress: {symbol: σ_y, unit: N/mm2, plausible: [140 N/mm2, 850 N/mm2], label: {ja: 管の降伏応力, en: Yield stress}}
  bend.type:
    label: {ja: 曲管の種類, en: Type of bend}
    choices:
      induction: {ja: 高周波曲げ管, en: Induction bend, aliases: [高周波曲管, 高周波]}
      mandrel: {ja: マンドレル管, en: Mandrel bend, aliases: [マンドレル]}
  bend.angle:
    symbol: φ
    unit: deg
    below: 180 deg
    label: {ja: 曲がり角度, en: Angle of the bend}
    note: {ja: 管軸の向きが変わる角度, en: The change of direction}
  bend.radius: {symbol: R, unit: mm, label: {ja: 曲率半径, en: Radius of the bend}}
  ground.resistance:
    symbol: σ_c
    unit: kN/m2
    plausible: [10 kN/m2, 2000 kN/m2]
    label: {ja: 管軸直角方向の地盤抵抗力, en: Transverse resistance of the ground}
    note: {ja: 単位面積当たりの上限値, en: 'Its limit, per unit area'}
  ground.displacement: {symbol: δ, unit: m, decimals: 2, min: 0, plausible: [0, 10 m], label: {ja: 地盤変位量, en: Displacement of the ground}}
  ground.direction:
    symbol: β
    unit: deg
    optional: true
    min: -360 deg
    max: 360 deg
    label: {ja: 地盤の流動方向, en: Direction of the spread}
    note: {ja: 曲管の対称軸から測る。0° で内曲げ、180° で外曲げ, en: 'From the axis of symmetry of the bend: 0° closes it, 180° opens it'}
  ground.width:
    symbol: W
    unit: m
    decimals: 2
    optional: true
    plausible: [1 m, 2000 m]
    label: {ja: 流動区間の幅, en: Width of the spread}
    note: {ja: 荷重の低減係数とともに指定すると、ヒンジの形成状態も示す, en: 'With the load ratio, it adds which hinges form across the spread'}
  ground.load_ratio: {symbol: a, decimals: 2, optional: true, max: 1, label: {ja: 流動区間の荷重の低減係数, en: Load ratio within the spread}}
  allowable_angle: {symbol: θ_a, unit: deg, below: 180 deg, plausible: [1 deg, 120 deg], label: {ja: 許容屈曲角, en: Allowable hinge angle}}

steps:
  - {id: inertia, section: section, formula: spread.inertia, symbol: I, unit: cm4, decimals: 1, label: {ja: 断面二次モーメント, en: Second moment of area}}
  - {id: bending_stiffness, formula: spread.bending-stiffness, symbol: EI, unit: kN*m2, decimals: 1, label: {ja: 曲げ剛性, en: Bending stiffness}}
  - {id: line_load, formula: spread.line-load, symbol: p, unit: kN/m, decimals: 3, label: {ja: 管に作用する等分布荷重, en: Load per unit length of pipe}}
  - {id: yield_moment, formula: spread.yield-moment, symbol: M_y, unit: kN*m, decimals: 2, label: {ja: 降伏モーメント, en: Yield moment}}
  - {id: plastic_moment, formula: spread.plastic-moment, symbol: M_s, unit: kN*m, decimals: 2, label: {ja: 直管の塑性モーメント, en: Plastic moment of the straight pipe}}

  - {id: half_opening, section: strength, when: given(φ), formula: spread.half-opening, symbol: α, unit: deg, decimals: 3,
     label: {ja: 曲管の開き角の半分, en: Half the angle between the legs}}
  - id: bend_mode
    when: given(φ)
    formula: spread.bend-mode
    label: {ja: 曲げの向き, en: Sense of bending}
    choices: {closing: {ja: 内曲げ, en: Closing}, opening: {ja: 外曲げ, en: Opening}}
  - {id: bend_thickness, when: given(φ), formula: spread.bend-thickness, with: {type: bend.type}, symbol: t′, unit: mm, decimals: 3,
     label: {ja: 曲管の計算管厚, en: Wall thickness for the bend}}
  - {id: mean_radius, when: given(φ), formula: spread.mean-radius, symbol: r_m, unit: mm, decimals: 2, label: {ja: 平均半径, en: Mean radius of the section}}
  - {id: pipe_factor, when: given(φ), formula: spread.pipe-factor, symbol: h, decimals: 5, label: {ja: パイプファクター, en: Pipe factor}}
  - {id: strain_ratio, when: given(φ) and bend_mode == 'opening', formula: spread.strain-ratio, symbol: x, decimals: 7,
     label: {ja: 降伏ひずみとパイプファクターの比, en: Yield strain over the pipe factor}}
  - id: bend_moment
    when: given(φ)
    symbol: M_b
    unit: kN*m
    decimals: 2
    label: {ja: 曲管の最大曲げ抵抗モーメント, en: Largest moment that the bend resists}
    with: {type: bend.type}
    choose:
      - {when: bend_mode == 'opening', formula: spread.opening-moment}
      - {when: bend_mode == 'closing', formula: spread.closing-moment}

  - {id: loaded_length, section: hinges, load: spread, when: not given(φ), formula: spread.loaded-length, symbol: L_e, unit: m, decimals: 3,
     label: {ja: 弾性とした場合の荷重の作用長さ（片側）, en: 'Loaded length on each side, were the pipe elastic'}}
  - {id: elastic_moment, load: spread, when: not given(φ), formula: spread.elastic-moment, symbol: M_e, unit: kN*m, decimals: 2,
     label: {ja: 弾性とした場合の最大曲げモーメント, en: 'Largest moment, were the pipe elastic'}}
  - id: first_hinge_displacement
    load: spread
    symbol: δ_1
    unit: m
    decimals: 4
    label: {ja: 最初のヒンジができる地盤変位, en: Displacement at which hinges first form}
    choose:
      - {when: given(φ), label: {ja: 曲管, en: Bend}, formula: spread.bend-hinge-displacement}
      - {label: {ja: 直管, en: Straight pipe}, formula: spread.straight-hinge-displacement}
  - {id: second_hinge_displacement, load: spread, when: given(φ), formula: spread.leg-hinge-displacement, symbol: δ_2, unit: m, decimals: 4,
     label: {ja: 直管部にもヒンジができる地盤変位, en: Displacement at which the legs hinge too}}
  - id: hinge_distance
    load: spread
    symbol: L_1
    unit: m
    decimals: 4
    label: {ja: ヒンジ間距離, en: Distance between hinges}
    choose:
      - {when: given(φ), label: {ja: 曲管, en: Bend}, formula: spread.leg-hinge-distance}
      - {label: {ja: 直管, en: Straight pipe}, formula: spread.straight-hinge-distance}

  # The angle is the small difference of two large ones, so these lengths carry five decimals.
  - {id: effective_displacement, section: angle, load: spread, when: given(φ), formula: spread.effective-displacement, with: {mode: bend_mode},
     symbol: δ_e, unit: m, decimals: 5, label: {ja: 地盤変位の実効成分, en: Effective displacement}}
  - {id: shift_a, load: spread, when: given(φ), formula: spread.shift-a, symbol: δ_A, unit: m, decimals: 5, signed: true,
     label: {ja: ヒンジ A の管軸直角方向の変位, en: Shift of hinge A across its leg}}
  - {id: shift_b, load: spread, when: given(φ), formula: spread.shift-b, symbol: δ_B, unit: m, decimals: 5, signed: true,
     label: {ja: ヒンジ B の管軸直角方向の変位, en: Shift of hinge B across its leg}}
  - {id: chord_across, load: spread, when: given(φ), formula: spread.chord-across, symbol: c_x, unit: m, decimals: 5,
     label: {ja: 底辺の対称軸に直角な成分, en: The chord across the axis of symmetry}}
  - {id: chord_along, load: spread, when: given(φ), formula: spread.chord-along, symbol: c_y, unit: m, decimals: 5, signed: true,
     label: {ja: 底辺の対称軸に平行な成分, en: The chord along the axis of symmetry}}
  - {id: chord, load: spread, when: given(φ), formula: spread.chord, symbol: c, unit: m, decimals: 5, label: {ja: 底辺の長さ, en: Length of the chord}}
  - {id: deformed_half_opening, load: spread, when: given(φ), formula: spread.deformed-half-opening, symbol: α′, unit: deg, decimals: 3,
     label: {ja: 変形後の開き角の半分, en: Half the angle between the legs afterwards}}
  - {id: three_hinge_angle, load: spread, when: given(φ), formula: spread.three-hinge-angle, symbol: θ_3, unit: deg, decimals: 3,
     label: {ja: 3点ヒンジモデルによる屈曲角, en: Angle by the three-hinge model}}
  - {id: opening_displacement, load: spread, when: given(φ) and bend_mode == 'opening', formula: spread.opening-displacement, symbol: d, unit: m, decimals: 4,
     label: {ja: 対称軸に直角な変位成分, en: Displacement across the axis of symmetry}}
  - {id: opening_length, load: spread, when: given(φ) and bend_mode == 'opening', formula: spread.opening-length, symbol: L_2, unit: m, decimals: 3,
     label: {ja: 荷重が作用するはり長さ, en: Loaded length of a leg}}
  - {id: single_hinge_angle, load: spread, when: given(φ) and bend_mode == 'opening', formula: spread.single-hinge-angle, symbol: θ_1, unit: deg, decimals: 3,
     label: {ja: 1点ヒンジモデルによる屈曲角, en: Angle by the single-hinge model}}
  - id: hinge_angle
    load: spread
    symbol: θ
    unit: deg
    decimals: 3
    label: {ja: 屈曲角, en: Hinge angle}
    choose:
      - {when: given(φ), formula: spread.bend-angle, with: {mode: bend_mode}}
      - {formula: spread.straight-angle}
  - {id: passed_angle, load: spread, when: given(φ) and cos(β) > 0 and δ_e * cos(α) > L_1 * cos(β), formula: spread.passed-angle,
     symbol: θ_m, unit: deg, decimals: 3, label: {ja: 変位の途中で生じる最大の内曲げ角, en: Largest closing angle on the way}}
  - {id: chord_tilt, load: spread, when: given(φ), formula: spread.chord-tilt, symbol: γ, unit: deg, decimals: 3, signed: true,
     label: {ja: 底辺の傾き, en: Tilt of the chord}}
  - {id: leg_angle, load: spread, when: given(φ), formula: spread.leg-angle, symbol: θ_s, unit: deg, decimals: 3,
     label: {ja: 直管部のヒンジの屈曲角（大きい方）, en: Larger angle of the hinges in the legs}}

  - {id: half_width, section: width, load: spread, when: given(W), formula: spread.half-width, symbol: L, unit: m, decimals: 3,
     label: {ja: 流動区間の幅の半分, en: Half the width of the spread}}
  - {id: spread_load, load: spread, when: given(W), formula: spread.spread-load, symbol: q, unit: kN/m, decimals: 3,
     label: {ja: 流動区間の等分布荷重, en: Load within the spread}}
  - {id: end_hinge_load, load: spread, when: given(W), formula: spread.end-hinge-load, symbol: q_2, unit: kN/m, decimals: 3,
     label: {ja: 両端にヒンジができる荷重, en: Load at which both ends hinge}}
  - {id: middle_hinge_load, load: spread, when: given(W), formula: spread.middle-hinge-load, symbol: q_3, unit: kN/m, decimals: 3,
     label: {ja: 中央にもヒンジができる荷重, en: Load at which the middle hinges too}}
  - id: spread_state
    load: spread
    when: given(W)
    formula: spread.state
    label: {ja: ヒンジの形成状態, en: State of the pipe}
    choices:
      elastic: {ja: ヒンジなし, en: No hinge}
      two_hinges: {ja: 両端ヒンジ, en: Hinges at both ends}
      three_hinges: {ja: 3ヒンジ（塑性流れ）, en: Three hinges (a mechanism)}
  - {id: middle_angle, load: spread, when: given(W) and spread_state == 'three_hinges', formula: spread.middle-angle, symbol: θ_w, unit: deg, decimals: 3,
     label: {ja: 流動区間の中央の屈曲角, en: Angle at the middle of the spread}}

checks:
  - {id: angle, load: spread, demand: hinge_angle, allowable: allowable_angle, safety_factor: 1.0, label: {ja: 屈曲角, en: Hinge angle}}
  # Otherwise a larger displacement could pass where a smaller one fails.
  - {id: passed_angle, load: spread, when: given(θ_m) and θ_m > θ, demand: passed_angle, allowable: allowable_angle, safety_factor: 1.0,
     label: {ja: 変位の途中の屈曲角, en: Hinge angle on the way}}

limits:
  - id: solid_wall
    refuse: 2 * t >= D
    at: pipe.thickness
    message:
      ja: 管厚 {pipe.thickness} が、外径 {pipe.outer_diameter} の半分以上です。
      en: The wall, {pipe.thickness}, is at least half the outer diameter, {pipe.outer_diameter}.
    cure: {ja: 管厚と外径の単位を確かめてください。, en: Check the units of both.}
  - id: tight_bend
    refuse: 2 * R <= D
    at: bend.radius
    message:
      ja: 曲率半径 {bend.radius} が、外径 {pipe.outer_diameter} の半分以下です。
      en: The radius of the bend, {bend.radius}, is no more than half the outer diameter, {pipe.outer_diameter}.
    cure: {ja: 管の中心線の曲率半径を指定してください。, en: Give the radius of the pipe's centre line.}
  - id: direction_missing
    refuse: given(φ) and not given(β)
    at: ground.direction
    message: {ja: 曲管がありますが、地盤の流動方向がありません。, en: 'There is a bend, but no direction of the spread.'}
    cure: {ja: ground.direction を指定してください（0 deg で内曲げ、180 deg で外曲げ）。, en: 'Give ground.direction: 0 deg closes the bend and 180 deg opens it.'}
  - id: direction_unused
    warn: given(β) and not given(φ)
    at: ground.direction
    message:
      ja: 曲管がないため、流動方向は使いません。地盤が管軸に直角に動く直管として計算します。
      en: There is no bend, so the direction is not used. The pipe is taken as straight, with the ground moving square to it.
    cure: {ja: 曲管なら bend を指定し、直管なら ground.direction を消してください。, en: 'Give bend, or remove ground.direction.'}
  - id: width_alone
    refuse: given(W) and not given(a)
    at: ground.width
    message: {ja: 流動区間の幅だけが指定され、荷重の低減係数がありません。, en: A width is given without a load ratio.}
    cure: &both {ja: ground.width と ground.load_ratio は、両方を指定するか、両方を省いてください。, en: 'Give both ground.width and ground.load_ratio, or neither.'}
  - id: load_ratio_alone
    refuse: given(a) and not given(W)
    at: ground.load_ratio
    message: {ja: 荷重の低減係数だけが指定され、流動区間の幅がありません。, en: A load ratio is given without a width.}
    cure: *both

  - id: wall_range
    warn: 2 * t < D and (D < 15 * t or D > 60 * t)
    at: pipe.thickness
    message:
      ja: 外径 {pipe.outer_diameter} と管厚 {pipe.thickness} の比 D/t は、論文の解析範囲（15〜60）の外です。
      en: With an outer diameter of {pipe.outer_diameter} and a wall of {pipe.thickness}, D/t is outside the fitted range of 15 to 60.
    cure: &confirm {ja: シェル解析や実験で確かめてください。, en: Confirm the result by shell analysis or by test.}
  - id: angle_range
    warn: φ < 45[deg] or φ > 90[deg]
    at: bend.angle
    message:
      ja: 曲がり角度 {bend.angle} は、論文の解析範囲（45°〜90°）の外です。
      en: A bend of {bend.angle} is outside the fitted range of 45° to 90°.
    cure: *confirm
  - id: radius_range
    warn: 2 * R > D and (R < 1.5 * D or R > 3 * D)
    at: bend.radius
    message:
      ja: 曲率半径 {bend.radius} は、論文の解析範囲（外径の 1.5〜3 倍）の外です。
      en: A radius of {bend.radius} is outside the fitted range of 1.5 to 3 outer diameters.
    cure: *confirm

  - id: no_bend_strength
    refuse: M_b <= 0
    at: bend.radius
    message:
      ja: 曲管の最大曲げ抵抗モーメントが {bend_moment} となり、正になりません。パイプファクター {pipe_factor} が小さく、推定式の範囲を外れています。
      en: The bend's moment comes to {bend_moment}, which is not positive. The pipe factor, {pipe_factor}, is too small for the fitted line.
    cure:
      ja: 管厚か曲率半径を大きくするか、解析や実験による値を overrides の bend_moment に指定してください。
      en: Use a thicker wall or a larger radius, or override bend_moment with a value from analysis or test.
  # An elastic leg's moment peaks at a third of the bend's (eq. 24).
  - id: legs_hinge_first
    warn: M_b > 3 * M_s
    at: bend.radius
    message:
      ja: 曲管の最大曲げ抵抗モーメント {bend_moment} が直管の塑性モーメントの 3 倍を超え、曲管が先にヒンジになるという前提が成り立ちません。
      en: The bend's moment, {bend_moment}, is over three times the straight pipe's, so the bend does not hinge first as the method assumes.
    cure: *confirm
  - id: before_second_hinge
    warn: δ < δ_2
    at: ground.displacement
    message:
      ja: 地盤変位量 {ground.displacement} は、直管部にヒンジができる変位 {second_hinge_displacement} に達していません。3点ヒンジモデルの屈曲角は目安です。
      en: The displacement, {ground.displacement}, is below the {second_hinge_displacement} at which the legs hinge, so the three-hinge angle is only a guide.
    cure: {ja: 余裕が小さい場合は、弾塑性解析で確かめてください。, en: 'If the margin is small, confirm it by elasto-plastic analysis.'}

  - id: beyond_two_hinges
    refuse: not given(φ) and δ > δ_1 and δ > L_1
    at: ground.displacement
    message:
      ja: 地盤変位量 {ground.displacement} がヒンジ間距離 {hinge_distance} を超えており、ヒンジの回転では追随できません（arcsin の引数が 1 を超えます）。
      en: The displacement, {ground.displacement}, exceeds the distance between the hinges, {hinge_distance}, so the mechanism cannot follow it (an arcsine beyond 1).
    cure: &beyond {ja: 地盤変位量を確かめてください。正しければ、軸力を考慮した大変形解析が必要です。, en: 'Check the displacement. If it is right, the pipe needs a large-deformation analysis with axial force.'}
  # Past this point the chord grows again, and the formula's angle would fall as the pipe folds further.
  - id: legs_cross
    refuse: c_x <= 0
    at: ground.displacement
    message:
      ja: 地盤変位量 {ground.displacement} では両側のヒンジがすれ違い、3ヒンジ機構では追随できません。
      en: At a displacement of {ground.displacement} the hinges in the two legs pass each other, so the mechanism cannot follow it.
    cure: *beyond
  - id: beyond_three_hinges
    refuse: c > 2 * L_1
    at: ground.displacement
    message:
      ja: 地盤変位量 {ground.displacement} では両側のヒンジが {chord} 離れ、ヒンジ間距離 {hinge_distance} の 2 倍を超えます。3ヒンジ機構では追随できません（arcsin の引数が 1 を超えます）。
      en: At a displacement of {ground.displacement} the outer hinges are {chord} apart, more than two legs of {hinge_distance}, so the mechanism cannot follow it (an arcsine beyond 1).
    cure: *beyond

  - id: leg_angle_high
    warn: θ_s > θ_a and θ_s > θ
    at: allowable_angle
    message:
      ja: 直管部のヒンジの屈曲角 {leg_angle} は曲管部より大きく、許容屈曲角 {allowable_angle} を超えています。判定は曲管部だけのものです。
      en: A hinge in a leg turns by {leg_angle}, more than the bend and more than the allowable {allowable_angle}. The verdict covers only the bend.
    cure: &straightAllowable {ja: 直管の許容屈曲角と比べてください。, en: Compare it with what the straight pipe allows.}
  - id: middle_angle_high
    warn: θ_w > θ_a
    at: ground.width
    message:
      ja: 流動区間の中央の屈曲角 {middle_angle} は、許容屈曲角 {allowable_angle} を超えています。判定にこのヒンジは含みません。
      en: The hinge at the middle of the spread turns by {middle_angle}, more than the allowable {allowable_angle}. The verdict does not cover that hinge.
    cure: *straightAllowable

notes:
  - id: bend_only
    when: given(φ)
    text:
      ja: 照査したのは曲管部の屈曲角である。直管部のヒンジの屈曲角は参考値として示した。
      en: The check is of the angle at the bend. The angle of the hinges in the legs is given for information.
  - id: width_unchecked
    when: given(W)
    text:
      ja: 幅の限られた側方流動の検討は、直管にできるヒンジの数を示すものであり、判定には用いていない。屈曲角の照査は、流動区間が十分に広いものとして行った。
      en: The spread of limited width shows which hinges form in a straight pipe. It takes no part in the verdict, for which the spread is taken to be wide.

curves:
  - {id: straight_angle, when: not given(φ), vary: ground.displacement, from: 0, to: 'min(1.5 * max(δ, δ_1), max(L_1, δ, δ_1))',
     through: [δ, δ_1, 1.000001 * δ_1], of: [hinge_angle]}
  - {id: bend_angle, when: given(φ), vary: ground.displacement, from: 0, to: 'min(1.5 * max(δ, δ_2), max(L_1 / cos(α), δ))', through: [δ],
     of: [hinge_angle, three_hinge_angle, single_hinge_angle]}

starter:
  project: {title: 側方流動を受ける埋設鋼管の検討}
  inputs:
    pipe: {name: 鋼管 600A, outer_diameter: 609.6 mm, thickness: 15.1 mm, elastic_modulus: 206 kN/mm2, yield_stress: 410 N/mm2}
    bend: {type: induction, angle: 90 deg, radius: 1828.8 mm}
    ground: {resistance: 167 kN/m2, displacement: 2 m, direction: 30 deg}
    allowable_angle: 40 deg

examples:
  - name: The slope of table 5, closing
    source: &table5 Suzuki et al. (2001), table 5, whose distances are 0.3 % below what its inputs give
    arithmetic: exact
    inputs: &slope {bend: {angle: 45 deg}, ground: {displacement: 3 m, direction: 0 deg}}
    overrides: &slopeValues
      line_load: &p {value: 102 kN/m, reason: As in the paper}
      bending_stiffness: &EI {value: 258000 kN*m2, reason: As in the paper}
      plastic_moment: &Ms {value: 2130 kN*m, reason: As in the paper}
      bend_moment: {value: 2430 kN*m, reason: As in the paper}
    tolerance: 0.003
    gives: {half_opening: 1.178 rad, hinge_distance: 9.43 m}
  - name: The quay of table 5, opening
    source: *table5
    arithmetic: exact
    inputs: &quay {ground: {displacement: 3 m, direction: 225 deg}}
    overrides: &quayValues {line_load: *p, bending_stiffness: *EI, plastic_moment: *Ms, bend_moment: {value: 3240 kN*m, reason: As in the paper}}
    tolerance: 0.003
    gives: {half_opening: 0.785 rad, hinge_distance: 10.24 m}
  - name: The angle at that slope
    source: &derived A separate derivation by statics and vector geometry
    arithmetic: exact
    inputs: *slope
    overrides: *slopeValues
    gives: {first_hinge_displacement: 0.1121922 m, second_hinge_displacement: 0.659926 m, hinge_distance: 9.455779 m, hinge_angle: 26.47352 deg,
            leg_angle: 13.23676 deg, single_hinge_angle: null, passed_angle: null}
    verdicts: {angle: ok}
  - name: The angle at that quay, where the single hinge governs
    source: *derived
    arithmetic: exact
    inputs: *quay
    overrides: *quayValues
    gives: {second_hinge_displacement: 0.7031978 m, three_hinge_angle: 13.18518 deg, single_hinge_angle: 13.36964 deg, hinge_angle: 13.36964 deg}
    verdicts: {angle: ok}
  - name: A straight pipe
    source: *derived
    arithmetic: exact
    inputs: {bend: null, ground: {displacement: 3 m, direction: null}, allowable_angle: 13 deg}
    gives: {bending_stiffness: 256826.4 kN*m2, line_load: 101.8032 kN/m, yield_moment: 1677.032 kN*m, plastic_moment: 2135.264 kN*m,
            loaded_length: 17.35982 m, first_hinge_displacement: 0.9300378 m, hinge_distance: 12.95359 m, hinge_angle: 13.39106 deg}
    verdicts: {angle: ng}
  - name: A straight pipe below its first hinge
    source: *derived
    arithmetic: exact
    inputs: {bend: null, ground: {displacement: 0.5 m, direction: null}}
    gives: {loaded_length: 11.09194 m, elastic_moment: 1565.619 kN*m, hinge_angle: 0 deg}
    verdicts: {angle: ok}
  - name: An induction bend closing, in printed arithmetic
    source: *derived
    arithmetic: printed
    tolerance: 0.0002
    gives: {pipe_factor: 0.3710073, bend_moment: 1915.006 kN*m, hinge_distance: 8.920234 m, hinge_angle: 14.44582 deg, leg_angle: 12.47284 deg}
    verdicts: {angle: ok}
  - name: An induction bend opening, where three hinges govern
    source: *derived
    arithmetic: exact
    inputs: {ground: {displacement: 3 m, direction: 180 deg}}
    gives: {bend_mode: opening, bend_moment: 2616.55 kN*m, single_hinge_angle: 13.64357 deg, hinge_angle: 19.54815 deg}
  - name: A mandrel bend closing
    source: *derived
    arithmetic: exact
    inputs: {bend: {type: mandrel, angle: 45 deg, radius: 914.4 mm}, ground: {displacement: 3 m, direction: 22.5 deg}}
    gives: {pipe_factor: 0.1562678, bend_moment: 1320.432 kN*m, first_hinge_displacement: 0.0333427 m, hinge_angle: 27.49779 deg, leg_angle: 17.25098 deg}
  - name: A mandrel bend opening
    source: *derived
    arithmetic: exact
    inputs: {bend: {type: mandrel, angle: 60 deg, radius: 1200 mm}, ground: {direction: 200 deg}}
    gives: {bend_moment: 2918.472 kN*m, opening_length: 17.12866 m, single_hinge_angle: 8.690625 deg, hinge_angle: 10.18352 deg}
  - name: Square to the axis of symmetry, which counts as closing
    source: *derived
    arithmetic: exact
    inputs: {ground: {displacement: 3 m, direction: 270 deg}}
    gives: {bend_mode: closing, hinge_angle: 3.242011 deg, leg_angle: 14.99803 deg, passed_angle: null}
  - name: A bend whose legs have not hinged
    source: *derived
    arithmetic: exact
    inputs: {ground: {displacement: 0.3 m}}
    gives: {second_hinge_displacement: 0.6336214 m, hinge_angle: 2.328245 deg}
  - name: A small pipe that closes and then turns back
    source: *derived
    arithmetic: exact
    inputs:
      pipe: {outer_diameter: 165.2 mm, thickness: 5 mm, yield_stress: 245 N/mm2}
      bend: {type: mandrel, radius: 400 mm}
      ground: {displacement: 3.5 m, direction: 50 deg}
      allowable_angle: 20 deg
    gives: {hinge_angle: 1.880692 deg, passed_angle: 24.4045 deg, leg_angle: 79.77739 deg}
    verdicts: {angle: ok, passed_angle: ng}
  - name: A spread 10 m wide forms no hinge
    source: *derived
    arithmetic: exact
    inputs: {bend: null, ground: {displacement: 3 m, direction: null, width: 10 m, load_ratio: 0.5}}
    gives: {spread_load: 50.9016 kN/m, end_hinge_load: 204.9853 kN/m, middle_hinge_load: 227.7615 kN/m, spread_state: elastic, middle_angle: null}
  - name: A spread 20.5 m wide forms two
    source: *derived
    arithmetic: exact
    inputs: {bend: null, ground: {displacement: 3 m, direction: null, width: 20.5 m, load_ratio: 0.5}}
    gives: {end_hinge_load: 48.777 kN/m, middle_hinge_load: 54.19667 kN/m, spread_state: two_hinges}
  - name: A spread 40 m wide forms three
    source: *derived
    arithmetic: exact
    inputs: {bend: null, ground: {displacement: 3 m, direction: null, width: 40 m, load_ratio: 0.5}}
    gives: {middle_hinge_load: 14.23509 kN/m, spread_state: three_hinges, middle_angle: 11.42119 deg}
