id: liquefaction@2012.1
title: {ja: FL 法による液状化の判定, en: Liquefaction by the FL method}
include: [ground.1]

order: [seismic, ground, allowable_pl]

basis:
  written_from:
    ja: 道路橋示方書（2012年版）の FL 法と、液状化指数 PL による。式と係数は、公開されている実装から書き起こし、そのひとつ（yuda-lyu/w-geo）の試験データと照合した。
    en: The FL method of the Japanese highway bridge specifications (2012 edition), with the liquefaction index PL. Its formulas and coefficients were written from open implementations, and compared with the test data of one of them (yuda-lyu/w-geo).
  range:
    ja: 各層は、地下水位から深さ 20 m までの部分の中央の1点で代表させる。地表面の上載荷重、および10 %粒径による除外は考慮していない。液状化による沈下量や側方流動量は求めない。
    en: Each layer is represented by one point, midway through its part between the water table and 20 m. A surcharge, and screening by the 10 % grain size, are not considered. It gives no settlement or lateral displacement.
  unchecked:
    ja: 「道路橋示方書」の本文とは照合していない。適用する基準との一致と、液状化指数の許容値は設計者が確認すること。
    en: It has not been checked against the text of the specifications (道路橋示方書). The engineer must confirm that it agrees with the code that applies, and set the allowable index.

loads:
  earthquake: {ja: 地震時, en: Earthquake}

sections:
  coefficient: {ja: 設計水平震度, en: Seismic coefficient}
  screening: {ja: 判定の対象となる土層, en: Layers to be judged}
  stress: {ja: 上載圧, en: Overburden stress}
  strength: {ja: 動的せん断強度比, en: Cyclic strength}
  factor: {ja: 液状化に対する抵抗率, en: Resistance to liquefaction}
  index: {ja: 液状化指数, en: Liquefaction index}

groups:
  seismic: {label: {ja: 地震力の設計条件, en: Earthquake}}

inputs:
  seismic.motion:
    label: {ja: 地震動, en: Ground motion}
    choices:
      level1: {ja: レベル1, en: Level 1, aliases: [L1]}
      type1: {ja: レベル2 タイプⅠ, en: Level 2 type I, aliases: [タイプⅠ, タイプ1, type I]}
      type2: {ja: レベル2 タイプⅡ, en: Level 2 type II, aliases: [タイプⅡ, タイプ2, type II]}
  seismic.ground_class:
    label: {ja: 地盤種別, en: Ground class}
    choices:
      1: {ja: Ⅰ種地盤, en: Class I, aliases: [Ⅰ, Ⅰ種, 1種]}
      2: {ja: Ⅱ種地盤, en: Class II, aliases: [Ⅱ, Ⅱ種, 2種]}
      3: {ja: Ⅲ種地盤, en: Class III, aliases: [Ⅲ, Ⅲ種, 3種]}
  seismic.zone:
    label: {ja: 地域区分, en: Seismic zone}
    choices:
      A1: {ja: A1区分, en: Zone A1}
      A2: {ja: A2区分, en: Zone A2}
      B1: {ja: B1区分, en: Zone B1}
      B2: {ja: B2区分, en: Zone B2}
      C: {ja: C区分, en: Zone C}
  ground.water_table: {carried: false}
  ground.water_unit_weight: {carried: false}
  ground.layers: {carried: false}
  ground.layers[].name: {carried: false}
  ground.layers[].thickness: {carried: false}
  ground.layers[].age: {carried: false}
  ground.layers[].soil: {carried: false}
  ground.layers[].n: {carried: false}
  ground.layers[].unit_weight:
    {carried: false, note: {ja: 地下水位より下でも、水中重量ではなく飽和重量, en: 'Saturated, not submerged, below the water table'}}
  ground.layers[].fines: {carried: false}
  ground.layers[].plasticity_index: {carried: false}
  ground.layers[].d50: {carried: false}
  # The index cannot exceed 100, so an allowable of 100 could never fail.
  allowable_pl: {symbol: P_La, below: 100, plausible: [0, 20], label: {ja: 液状化指数の許容値, en: Allowable liquefaction index}}

steps:
  - {id: standard_coefficient, section: coefficient, load: earthquake, formula: liquefaction.standard-coefficient,
     with: {motion: seismic.motion, class: seismic.ground_class}, symbol: k_0, decimals: 2, label: {ja: 設計水平震度の標準値, en: Standard seismic coefficient}}
  - {id: zone_factor, load: earthquake, formula: liquefaction.zone-factor, with: {motion: seismic.motion, zone: seismic.zone}, symbol: c_z, decimals: 2,
     label: {ja: 地域別補正係数, en: Zone factor}}
  - {id: seismic_coefficient, load: earthquake, formula: liquefaction.seismic-coefficient, symbol: k, decimals: 4,
     label: {ja: 地盤面の設計水平震度, en: Seismic coefficient at the surface}}

  - {id: layer_bottom, section: screening, per: ground.layers, formula: ground.layer-bottom, with: {z_0: above(layer_bottom)}, symbol: z_i, unit: m, decimals: 3,
     label: {ja: 層の下端深度, en: Depth of the layer's bottom}}
  - {id: explored_depth, formula: ground.total, with: {x_i: H_i}, symbol: H, unit: m, decimals: 3,
     label: {ja: 指定された地層の下端深度, en: Depth to which layers are given}}
  - id: screening
    per: ground.layers
    formula: liquefaction.screening
    with: {z_0: above(layer_bottom)}
    label: {ja: 判定の要否, en: Screening}
    choices:
      judged: {ja: 対象, en: Judged}
      deep_water: {ja: 対象外（地下水位が 10 m より深い）, en: 'Skipped: water table below 10 m'}
      above_water: {ja: 対象外（地下水位より上）, en: 'Skipped: above the water table'}
      too_deep: {ja: 対象外（20 m より深い）, en: 'Skipped: below 20 m'}
      clay: {ja: 対象外（粘性土）, en: 'Skipped: clay'}
      not_alluvial: {ja: 対象外（沖積層でない）, en: 'Skipped: not alluvial'}
      plastic: {ja: 対象外（細粒分が多く塑性が高い）, en: 'Skipped: plastic fines'}
      coarse: {ja: 対象外（平均粒径が 10 mm 超）, en: 'Skipped: grains over 10 mm'}
  - {id: judged_top, per: ground.layers, when: screening == 'judged', formula: liquefaction.judged-top, with: {z_0: above(layer_bottom)},
     symbol: z_t, unit: m, decimals: 3, label: {ja: 対象範囲の上端深度, en: Top of the part judged}}
  - {id: judged_thickness, per: ground.layers, when: screening == 'judged', formula: liquefaction.judged-thickness, symbol: Δz, unit: m, decimals: 3,
     label: {ja: 対象範囲の厚さ, en: Thickness judged}}
  - {id: depth, per: ground.layers, when: screening == 'judged', formula: liquefaction.mid-depth, symbol: z, unit: m, decimals: 3, label: {ja: 計算深度, en: Depth of calculation}}

  - {id: bottom_stress, section: stress, per: ground.layers, formula: liquefaction.bottom-stress, with: {σ_0: above(bottom_stress)},
     symbol: σ_i, unit: kN/m2, decimals: 2, label: {ja: 層の下端の全上載圧, en: Total stress at the layer's bottom}}
  - {id: total_stress, per: ground.layers, when: screening == 'judged', formula: liquefaction.total-stress, with: {σ_0: above(bottom_stress), z_0: above(layer_bottom)},
     symbol: σ_v, unit: kN/m2, decimals: 2, label: {ja: 全上載圧, en: Total stress}}
  - {id: effective_stress, per: ground.layers, when: screening == 'judged', formula: liquefaction.effective-stress, symbol: σ′_v, unit: kN/m2, decimals: 2,
     label: {ja: 有効上載圧, en: Effective stress}}

  - {id: n1, section: strength, per: ground.layers, when: screening == 'judged', formula: liquefaction.normalised-n, symbol: N_1, decimals: 3,
     label: {ja: 換算N値, en: Normalised N value}}
  - {id: fines_used, per: ground.layers, when: "screening == 'judged' and not (given(D_50) and D_50 >= 2[mm])", formula: liquefaction.fines,
     symbol: FC′, unit: '%', decimals: 2, label: {ja: 計算に用いる細粒分含有率, en: Fines content used}}
  - {id: fines_factor, per: ground.layers, when: given(FC′), formula: liquefaction.fines-factor-2012, with: {F: fines_used}, symbol: c_1, decimals: 4,
     label: {ja: 細粒分による補正係数, en: Factor for fines}}
  - {id: fines_term, per: ground.layers, when: given(FC′), formula: liquefaction.fines-term-2012, with: {F: fines_used}, symbol: c_2, decimals: 3,
     label: {ja: 細粒分による加算値, en: Addition for fines}}
  - {id: na, per: ground.layers, when: screening == 'judged', formula: liquefaction.corrected-n-2012, symbol: N_a, decimals: 3, label: {ja: 補正N値, en: Corrected N value}}
  - {id: rl, per: ground.layers, when: screening == 'judged', formula: liquefaction.strength-2012, symbol: R_L, decimals: 4,
     label: {ja: 繰返し三軸強度比, en: Cyclic triaxial strength ratio}}
  - {id: cw, load: earthquake, per: ground.layers, when: screening == 'judged', formula: liquefaction.motion-factor, with: {motion: seismic.motion}, symbol: c_w, decimals: 3,
     label: {ja: 地震動特性による補正係数, en: Factor for the type of motion}}

  - {id: stress_ratio, section: factor, load: earthquake, per: ground.layers, when: screening == 'judged', formula: liquefaction.stress-ratio, symbol: L, decimals: 4,
     label: {ja: 地震時せん断応力比, en: Seismic shear stress ratio}}
  - {id: fl, load: earthquake, per: ground.layers, when: screening == 'judged', formula: liquefaction.resistance-factor, symbol: F_L, decimals: 3,
     label: {ja: 液状化に対する抵抗率, en: Resistance factor}}
  - id: outcome
    load: earthquake
    per: ground.layers
    when: screening == 'judged'
    formula: liquefaction.outcome
    label: {ja: 液状化, en: Outcome}
    choices: {liquefies: {ja: する, en: Liquefies}, holds: {ja: しない, en: Holds}}

  - {id: pl_share, section: index, load: earthquake, per: ground.layers, when: screening == 'judged', formula: liquefaction.index-share, symbol: ΔP_L, decimals: 3,
     label: {ja: 各層の液状化指数, en: Share of the index}}
  - {id: pl, load: earthquake, formula: liquefaction.index, symbol: P_L, decimals: 2, label: {ja: 液状化指数, en: Liquefaction index}}
  - {id: unexplored_share, load: earthquake, when: 'H < 20[m] and h_w <= 10[m]', formula: liquefaction.unexplored-share, symbol: ΔP_max, decimals: 2,
     label: {ja: その下の地盤で増えうる液状化指数の上限, en: The most that the ground below could add}}

checks:
  - {id: pl, load: earthquake, demand: pl, allowable: allowable_pl, safety_factor: 1.0, label: {ja: 液状化指数, en: Liquefaction index}}

limits:
  - id: no_effective_stress
    per: ground.layers
    refuse: σ′_v <= 0
    at: unit_weight
    message:
      ja: 深さ {depth} の有効上載圧が {effective_stress} となり、正になりません。
      en: The effective stress at a depth of {depth} comes to {effective_stress}, which is not positive.
    cure: &saturated
      ja: この層とその上の層の単位重量に、水中重量ではなく飽和重量を指定してください。
      en: Give this layer and those above it their saturated unit weights, not the submerged ones.
  # Below 10 kN/m³ the input's own range already warns.
  - id: light_sand
    per: ground.layers
    warn: screening == 'judged' and γ_ti >= 10[kN/m3] and γ_ti < 12[kN/m3]
    at: unit_weight
    message:
      ja: 単位重量 {ground.layers[].unit_weight} は、飽和した砂質土としては小さすぎます。
      en: A unit weight of {ground.layers[].unit_weight} is too light for saturated sand.
    cure: *saturated
  - id: fines_missing
    per: ground.layers
    warn: given(FC′) and not given(FC)
    at: fines
    message: {ja: 細粒分含有率がないため、0 % として計算します。, en: 'It has no fines content, so 0 % is taken.'}
    cure: {ja: 粒度試験の結果があれば fines に指定してください。, en: Give fines if a grading test was made.}
  - id: thick_layer
    per: ground.layers
    warn: Δz > 3[m]
    at: thickness
    message:
      ja: 対象範囲の厚さ {judged_thickness} が 3 m を超えており、1点では弱い部分を見落とすおそれがあります。
      en: The part judged, {judged_thickness}, is over 3 m thick, so one point may miss its weakest soil.
    cure: {ja: 標準貫入試験の深さごとに層を分けてください。, en: 'Split it, with a layer for each penetration test.'}
  - id: sandy_clay
    per: ground.layers
    warn: screening == 'clay' and age == 'alluvial' and (FC <= 35[%] or I_P <= 15)
    at: soil
    message:
      ja: 粘性土として対象外にしましたが、細粒分含有率 35 % 以下または塑性指数 15 以下の土は液状化するおそれがあります。
      en: It is passed over as clay, but soil with at most 35 % of fines or a plasticity index of at most 15 may liquefy.
    cure: {ja: 判定するには soil を sand にしてください。, en: 'To have it judged, set soil to sand.'}
  # Below 15 m lies only a sixteenth of the index's weight; there the note and the bound in the book suffice.
  - id: short_log
    warn: H < 15[m] and P_L <= P_La and P_L + ΔP_max > P_La
    at: ground.layers
    message:
      ja: 地層の指定は深さ {explored_depth} までです。その下の地盤しだいで液状化指数は最大 {unexplored_share} 増え、許容値を超えます。
      en: The layers end at a depth of {explored_depth}. The ground below could add up to {unexplored_share} to the index, and take it past the allowable.
    cure: {ja: 深さ 20 m までの地層を指定してください。基盤は洪積層（diluvial）として加えます。, en: 'Give layers down to 20 m, with any base as a diluvial layer.'}

notes:
  - id: shallow_profile
    when: given(ΔP_max)
    text:
      ja: 地層の指定は深さ 20 m に達していない。その下の地盤は液状化しないものとした。
      en: The layers given do not reach 20 m. The ground below them is taken not to liquefy.
  - id: nothing_judged
    when: sum(Δz) == 0
    text: {ja: 判定の対象となる土層はなく、液状化指数は 0 である。, en: 'No layer is to be judged, so the index is 0.'}
  - id: some_liquefy
    when: smallest(F_L) <= 1
    text:
      ja: 抵抗率が 1 以下の層は液状化する。液状化指数が許容値以下でも、その層の中や上にある管路には沈下と側方流動の検討が必要である。
      en: A layer with a resistance factor of 1 or less liquefies. Even where the index is allowable, a pipe in or above it needs checks for settlement and lateral spread.

starter:
  project: {title: 液状化の判定}
  inputs:
    seismic: {motion: type1, ground_class: 2, zone: A2}
    ground:
      water_table: 2 m
      layers:
        - {thickness: 1.5 m, age: alluvial, soil: sand, n: 6, unit_weight: 17.5 kN/m3, fines: 18 %}
        - {thickness: 2.5 m, age: alluvial, soil: sand, n: 12, unit_weight: 18 kN/m3, fines: 22 %, d50: 0.15 mm}
        - {thickness: 2.0 m, age: alluvial, soil: clay, n: 3, unit_weight: 16 kN/m3, fines: 85 %, plasticity_index: 32}
        - {thickness: 2.5 m, age: alluvial, soil: sand, n: 24, unit_weight: 18.5 kN/m3, fines: 12 %, d50: 0.25 mm}
        - {thickness: 2.5 m, age: alluvial, soil: sand, n: 34, unit_weight: 19 kN/m3, fines: 8 %, d50: 0.35 mm}
        - {thickness: 3.0 m, age: alluvial, soil: sand, n: 16, unit_weight: 18 kN/m3, fines: 42 %, plasticity_index: 9}
        - {thickness: 2.0 m, age: alluvial, soil: sand, n: 42, unit_weight: 20 kN/m3, fines: 5 %, d50: 4 mm}
        - {thickness: 5.0 m, age: diluvial, soil: sand, n: 45, unit_weight: 20 kN/m3}
    allowable_pl: 15

examples:
  - name: Ten layers
    source: Test data of the repository yuda-lyu/w-geo
    arithmetic: exact
    inputs:
      ground:
        water_table: 0 m
        water_unit_weight: 9.81 kN/m3
        layers:
          - {thickness: 2.025 m, age: alluvial, soil: sand, n: 8, unit_weight: 19.52 kN/m3, fines: 83 %}
          - {thickness: 1.5 m, age: alluvial, soil: clay, n: 4, unit_weight: 19.08 kN/m3}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 20, unit_weight: 18.15 kN/m3, fines: 14 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 23, unit_weight: 19.42 kN/m3, fines: 12 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 16, unit_weight: 18.3 kN/m3, fines: 15 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 15, unit_weight: 19.72 kN/m3, fines: 13 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 7, unit_weight: 17.51 kN/m3, fines: 52 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 8, unit_weight: 20.16 kN/m3, fines: 54 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 9, unit_weight: 16.97 kN/m3, fines: 57 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 8, unit_weight: 20.3 kN/m3, fines: 45 %}
    overrides: {seismic_coefficient: {value: 0.32, reason: As in the test data}}
    tolerance: 0.0001
    gives: {pl: 19.4583}
    verdicts: {pl: ng}
  - name: A water table inside a layer, and gravel
    source: &derived A separate implementation of the formulas
    arithmetic: exact
    gives: {seismic_coefficient: 0.45, fl: [null, 0.6742057, null, 1.062606, 2.471614, 0.6219792, 1.164095, null], pl: 9.791237, unexplored_share: null}
    verdicts: {pl: ok}
  - name: The same in printed arithmetic
    source: *derived
    arithmetic: printed
    tolerance: 0.001
    gives: {fl: [null, 0.6742057, null, 1.062606, 2.471614, 0.6219792, 1.164095, null], pl: 9.791237}
  - name: Each reason for passing a layer over, and each boundary
    source: *derived
    arithmetic: exact
    inputs:
      ground:
        water_table: 1.6 m
        layers:
          - {thickness: 1 m, age: alluvial, soil: sand, n: 5, unit_weight: 17 kN/m3, fines: 10 %}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 5, unit_weight: 18 kN/m3}
          - {thickness: 2 m, age: alluvial, soil: clay, n: 3, unit_weight: 16 kN/m3}
          - {thickness: 2 m, age: diluvial, soil: sand, n: 10, unit_weight: 19 kN/m3, fines: 10 %}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 4, unit_weight: 17 kN/m3, fines: 50 %, plasticity_index: 20}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 10, unit_weight: 20 kN/m3, d50: 15 mm}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 10, unit_weight: 20 kN/m3, d50: 10 mm}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 4, unit_weight: 17 kN/m3, fines: 35 %, plasticity_index: 20}
          - {thickness: 3 m, age: alluvial, soil: sand, n: 4, unit_weight: 17 kN/m3, fines: 50 %, plasticity_index: 15}
          - {thickness: 4 m, age: alluvial, soil: sand, n: 8, unit_weight: 18 kN/m3, fines: 5 %}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 8, unit_weight: 18 kN/m3, fines: 5 %}
      seismic: {motion: level1, ground_class: 3, zone: C}
    gives:
      screening: [above_water, judged, clay, not_alluvial, plastic, coarse, judged, judged, judged, judged, too_deep]
      judged_thickness: [null, 1.4 m, null, null, null, null, 2 m, 2 m, 3 m, 2 m, null]
      fl: [null, 1.322691, null, null, null, null, 0.9103386, 0.8985614, 1.00957, 0.8919529, null]
      pl: 1.43397
  - name: Type II motion, with each branch of its factor
    source: *derived
    arithmetic: exact
    inputs:
      ground:
        water_table: 0 m
        layers:
          - {thickness: 2 m, age: alluvial, soil: sand, n: 0, unit_weight: 17 kN/m3, fines: 5 %}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 8, unit_weight: 18 kN/m3, fines: 25 %}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 25, unit_weight: 19 kN/m3, fines: 15 %}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 6, unit_weight: 17 kN/m3, fines: 70 %}
          - {thickness: 12 m, age: diluvial, soil: clay, n: 20, unit_weight: 18 kN/m3}
      seismic: {motion: type2, ground_class: 1, zone: B2}
    gives: {seismic_coefficient: 0.68, fl: [0, 0.3453961, 9.044807, 0.5147731, null], outcome: [liquefies, liquefies, holds, liquefies, null], pl: 36.43622}
    verdicts: {pl: ng}
  - name: A water table at exactly 10 m
    source: *derived
    arithmetic: exact
    inputs: {ground: {water_table: 10 m}}
    gives: {fl: [null, null, null, null, 0.9074383, 0.7083283, 0.7808316, null], pl: 4.816817}
  - name: A water table below 10 m leaves no layer to judge
    source: *derived
    inputs: {ground: {water_table: 10.5 m}}
    gives: {screening: [deep_water, deep_water, deep_water, deep_water, deep_water, deep_water, deep_water, deep_water], fl: null, pl: 0}
    verdicts: {pl: ok}
