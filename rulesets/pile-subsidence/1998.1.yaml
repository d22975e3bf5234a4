id: pile-subsidence@1998.1
title: {ja: 地盤沈下地帯における杭基礎の地震時危険度評価, en: Seismic risk of a pile in subsiding ground}

basis:
  written_from:
    ja: 安原・村上・福田「GISによる広域地盤沈下地帯における杭基礎の地震時危険度評価（その1）」による。論文に発行年の記載がないため、引用文献のうち最も新しい1998年を版の名とした。曲げモーメントは Chang の方法（線形弾性地盤反力法）で求める。
    en: It follows Yasuhara, Murakami and Fukuda's paper on the seismic risk of pile foundations in areas of wide subsidence (part 1). The paper is undated, so the edition is named for 1998, the year of the latest work that it cites. Moments come from Chang's solution for a beam on linear springs.
  range:
    ja: 杭頭の回転を拘束した1本の長い支持杭を対象とする。地盤の破壊、液状化とそれに伴う側方流動、負の摩擦力、軸力、せん断力および群杭の影響は考慮していない。
    en: It covers one long bearing pile whose head cannot rotate. Ground failure, liquefaction and lateral spread, negative skin friction, axial force, shear and group effects are not considered.
  unchecked:
    ja: 危険度は広い地域の杭を比べるための指標であり、基礎の設計基準とは照合していない。杭頭曲げモーメントを許容曲げモーメントと直接比べる照査は本ソフトの拡張である。
    en: The index is meant for comparing piles over a region, and has not been checked against any foundation design code. Checking the head moment directly against an allowable moment is our extension.

loads:
  earthquake: {ja: 沈下後の地震時, en: Earthquake after subsidence}

sections:
  ratios: {ja: 曲げモーメントの増加率, en: Growth of the bending moments}
  risk: {ja: 地震時危険度, en: Seismic risk index}
  moments: {ja: 曲げモーメント, en: Bending moments}

groups:
  pile: {label: {ja: 杭に関する設計条件, en: Pile}}

inputs:
  pile.name: {type: text, optional: true, label: {ja: 杭種, en: Pile type}}
  pile.width: {symbol: B, unit: m, decimals: 2, plausible: [0.1 m, 5 m], label: {ja: 杭幅（杭径）, en: Width of the pile}}
  pile.bending_stiffness: {symbol: EI, unit: kN*m2, plausible: [100 kN*m2, 1e9 kN*m2], label: {ja: 杭の曲げ剛性, en: Bending stiffness of the pile}}
  pile.mass:
    symbol: W
    unit: t
    optional: true
    plausible: [1 t, 5000 t]
    label: {ja: 杭1本が支える質量, en: Mass that one pile carries}
    note: {ja: 許容曲げモーメントとともに指定すると、杭頭曲げモーメントも照査する, en: 'With the allowable moment, it adds a check of the head moment'}
  pile.allowable_moment:
    {symbol: M_c, unit: kN*m, optional: true, plausible: [1 kN*m, 200000 kN*m], label: {ja: 杭の許容曲げモーメント, en: Allowable moment of the pile}}
  subgrade_reaction:
    {symbol: k_h, unit: kN/m3, plausible: [500 kN/m3, 500000 kN/m3], label: {ja: 水平地盤反力係数, en: Horizontal subgrade reaction coefficient}}
  subsidence:
    symbol: s
    unit: m
    decimals: 2
    min: 0
    plausible: [0, 5 m]
    label: {ja: 地表面沈下量, en: Subsidence of the surface}
    note: {ja: 建設時からの沈下量。杭の突出長になる, en: Since the pile was built; the length that stands free}
  acceleration: {symbol: α, unit: gal, plausible: [50 gal, 2500 gal], label: {ja: 想定される加速度, en: Expected acceleration}}
  design_acceleration: {symbol: α_i, unit: gal, plausible: [50 gal, 1500 gal], label: {ja: 設計加速度, en: Design acceleration}}
  design_margin:
    symbol: n
    decimals: 1
    plausible: [1, 5]
    label: {ja: 設計時の余裕度, en: Design margin}
    note: {ja: 許容曲げモーメント ÷ 設計時の曲げモーメント, en: Allowable moment over design moment}

constants:
  allowable_risk:
    {symbol: D_a, decimals: 1, value: 1, source: {ja: 安原ら（1998）, en: Yasuhara et al. (1998)}, label: {ja: 危険度の限界値, en: Limit of the risk index}}

variables:
  depth: {symbol: x, unit: m, label: {ja: 杭頭からの深さ, en: Depth below the head}}

steps:
  - {id: beta, section: ratios, formula: pile.characteristic, symbol: β, unit: 1/m, decimals: 4, label: {ja: 杭の特性値, en: Characteristic value of the pile}}
  - {id: acceleration_ratio, load: earthquake, formula: pile.acceleration-ratio, symbol: R_α, decimals: 4,
     label: {ja: 地震加速度による増加率, en: Growth from acceleration}}
  - {id: head_ratio, load: earthquake, formula: pile.head-ratio, symbol: R_H, decimals: 4,
     label: {ja: 沈下による杭頭曲げモーメントの増加率, en: Growth of the head moment from subsidence}}
  - {id: ground_ratio, load: earthquake, formula: pile.ground-ratio, symbol: R_G, decimals: 4,
     label: {ja: 沈下による地中部曲げモーメントの増加率, en: Growth of the moment in the ground from subsidence}}

  - {id: head_risk, section: risk, load: earthquake, formula: pile.section-risk, with: {R: R_H}, symbol: d_H, decimals: 3,
     label: {ja: 杭頭の危険度, en: Risk index of the head}}
  - {id: risk_index, load: earthquake, formula: pile.section-risk, with: {R: R_G}, symbol: D, decimals: 3,
     label: {ja: 杭基礎の地震時危険度, en: Seismic risk index}}

  - {id: design_force, section: moments, when: given(W), formula: pile.inertia-force, with: {α: α_i}, symbol: H_i, unit: kN, decimals: 2,
     label: {ja: 設計時の水平力, en: Horizontal force as designed}}
  - {id: design_head_moment, when: given(W), formula: pile.design-moment, symbol: M_Hi, unit: kN*m, decimals: 2,
     label: {ja: 設計時の杭頭曲げモーメント, en: Head moment as designed}}
  - {id: horizontal_force, load: earthquake, when: given(W), formula: pile.inertia-force, symbol: H, unit: kN, decimals: 2,
     label: {ja: 想定される水平力, en: Expected horizontal force}}
  - {id: head_moment, load: earthquake, when: given(W), formula: pile.head-moment, symbol: M_H, unit: kN*m, decimals: 2,
     label: {ja: 杭頭曲げモーメント, en: Head moment}}
  - {id: ground_moment_phase, load: earthquake, when: given(W), formula: pile.peak-phase, symbol: φ, unit: rad, decimals: 4,
     label: {ja: 地中部最大曲げモーメントの位置の位相, en: Phase of the largest moment in the ground}}
  - {id: ground_moment_depth, load: earthquake, when: given(W), formula: pile.peak-depth, symbol: l_m, unit: m, decimals: 3,
     label: {ja: 地中部最大曲げモーメントの地表面からの深さ, en: Depth of the largest moment below the surface}}
  - {id: ground_moment, load: earthquake, when: given(W), formula: pile.ground-moment, symbol: M_G, unit: kN*m, decimals: 2,
     label: {ja: 地中部最大曲げモーメント, en: Largest moment in the ground}}

  - {id: design_profile, formula: pile.design-profile, symbol: m_i, decimals: 3, label: &designed {ja: 設計時, en: As designed}}
  - {id: subsided_profile, formula: pile.subsided-profile, symbol: m_s, decimals: 3, label: &subsided {ja: 沈下後, en: After subsidence}}
  - {id: design_moment_profile, when: given(W), formula: pile.profile-moment, with: {m: m_i}, symbol: M_i, unit: kN*m, decimals: 2, label: *designed}
  - {id: subsided_moment_profile, when: given(W), formula: pile.profile-moment, with: {m: m_s}, symbol: M, unit: kN*m, decimals: 2, label: *subsided}

checks:
  - {id: risk, load: earthquake, demand: risk_index, allowable: allowable_risk, safety_factor: 1.0, label: {ja: 地震時危険度, en: Risk index}}
  - {id: moment, load: earthquake, when: given(W), demand: head_moment, allowable: pile.allowable_moment, safety_factor: 1.0,
     label: {ja: 杭頭曲げモーメント, en: Head moment}}

limits:
  - id: mass_alone
    refuse: given(W) and not given(M_c)
    at: pile.mass
    message: {ja: 質量だけが指定され、許容曲げモーメントがありません。, en: A mass is given without an allowable moment.}
    cure: &both {ja: pile.mass と pile.allowable_moment は、両方を指定するか、両方を省いてください。, en: 'Give both pile.mass and pile.allowable_moment, or neither.'}
  - id: allowable_moment_alone
    refuse: given(M_c) and not given(W)
    at: pile.allowable_moment
    message: {ja: 許容曲げモーメントだけが指定され、質量がありません。, en: An allowable moment is given without a mass.}
    cure: *both
  # The 1 % lets a margin that was rounded for typing pass.
  - id: margin_overstated
    warn: n * M_Hi > 1.01 * M_c
    at: design_margin
    message:
      ja: 余裕度 {design_margin} は、許容曲げモーメント {pile.allowable_moment} と設計時の杭頭曲げモーメント {design_head_moment} の比より大きく、危険度を小さく見積もります。
      en: The margin, {design_margin}, exceeds the allowable moment, {pile.allowable_moment}, over the design head moment, {design_head_moment}, so the index understates the risk.
    cure: {ja: 余裕度、質量、許容曲げモーメントを確かめてください。, en: 'Check the margin, the mass and the allowable moment.'}
  # A stiffness typed in the wrong unit gives a tiny β, which hides the subsidence.
  - id: stiff_pile
    warn: β < 0.05[1/m]
    at: pile.bending_stiffness
    message:
      ja: 特性値 {beta} は 0.05 1/m 未満です。長い杭とみなすには 60 m を超える根入れ（3/β）が必要になります。
      en: The characteristic value, {beta}, is below 0.05 1/m. To count as long, the pile would need more than 60 m (3/β) in the ground.
    cure: {ja: 曲げ剛性と水平地盤反力係数の単位、および杭長を確かめてください。, en: 'Check the units of the stiffness and the subgrade reaction, and the length of the pile.'}

notes:
  - id: uniform_pile
    text:
      ja: 危険度 D は、杭頭と地中部がそれぞれの曲げモーメントに対して同じ余裕度で設計されていると仮定した値である。断面が一様な杭では杭頭が支配する。
      en: The index D assumes that the head and the part in the ground were each designed to their own moment, with the same margin. In a uniform pile the head governs.
  - id: moment_unchecked
    when: not given(W)
    text:
      ja: 質量と許容曲げモーメントが指定されていないため、曲げモーメントそのものの照査は行っていない。
      en: The moments themselves were not checked, because no mass and allowable moment were given.

curves:
  - {id: relative_moments, when: not given(W), vary: depth, from: 0, to: s + 5 / β, points: 161, through: [s], of: [design_profile, subsided_profile]}
  - {id: moments, when: given(W), vary: depth, from: 0, to: s + 5 / β, points: 161, through: [s, s + l_m], of: [design_moment_profile, subsided_moment_profile]}
  - {id: growth, vary: subsidence, from: 0, to: 'max(1[m], 2 * s)', points: 61, through: [s], of: [ground_ratio, head_ratio]}

starter:
  project: {title: 地盤沈下地帯の杭基礎の危険度評価}
  inputs:
    pile: {name: PHC杭 φ600, width: 0.6 m, bending_stiffness: 180000 kN*m2, mass: 60 t, allowable_moment: 340 kN*m}
    subgrade_reaction: 20000 kN/m3
    subsidence: 0.3 m
    acceleration: 250 gal
    design_acceleration: 200 gal
    design_margin: 2.0

examples:
  - name: The paper's pile after 0.5 m of subsidence
    source: Yasuhara et al. (1998), chapter 3
    arithmetic: exact
    inputs: &paper
      pile: {width: 100 cm, bending_stiffness: 1e10 kgf*cm2, mass: null, allowable_moment: null}
      subgrade_reaction: 1 kgf/cm3
      subsidence: 0.5 m
      acceleration: 300 gal
      design_acceleration: 196 gal
    tolerance: 0.011
    gives: {beta: 0.7 1/m, ground_ratio: 1.5, head_moment: null}
    verdicts: {risk: ng}
  - name: The same pile, to all digits
    source: &direct A direct solution of the beam on springs
    arithmetic: exact
    inputs: *paper
    gives: {beta: 0.7071068 1/m, acceleration_ratio: 1.530612, head_ratio: 1.353553, ground_ratio: 1.489929, head_risk: 1.035883, risk_index: 1.140252}
    verdicts: {risk: ng}
  - name: With a mass
    source: *direct
    arithmetic: exact
    tolerance: 1e-5
    gives: {design_head_moment: 166.9895 kN*m, head_moment: 231.2368 kN*m, ground_moment: 48.59062 kN*m, ground_moment_depth: 4.07293 m, risk_index: 0.6998768}
    verdicts: {risk: ok, moment: ok}
  - name: No subsidence
    source: *direct
    arithmetic: exact
    inputs: {subsidence: 0 m}
    tolerance: 1e-5
    gives: {head_ratio: 1, ground_ratio: 1, risk_index: 0.625, head_moment: 208.7368 kN*m, ground_moment: 43.39212 kN*m, ground_moment_depth: 4.37177 m}
    verdicts: {risk: ok, moment: ok}
  - name: 2 m of subsidence, in printed arithmetic
    source: *direct
    arithmetic: printed
    inputs: {subsidence: 2 m}
    tolerance: 0.0003
    gives: {ground_ratio: 2.296244, risk_index: 1.435152, head_moment: 358.7368 kN*m, ground_moment: 99.63889 kN*m}
    verdicts: {risk: ng, moment: ng}
