# Plastic hinges in a steel pipe that liquefied ground drags along.
# Examples: the paper's table 5, or a separate derivation by statics and vector geometry.

spread.inertia:
  expression: π / 64 * (D^4 - (D - 2 * t)^4)
  parameters: {D: cm, t: cm}
  source: &definition {ja: 定義による, en: By definition}
  examples: [{given: {D: 609.6 mm, t: 15.1 mm}, gives: 124673 cm4}]

spread.bending-stiffness:
  expression: E * I
  parameters: {E: kN/mm2, I: cm4}
  source: *definition
  examples: [{given: {E: 206 kN/mm2, I: 124673 cm4}, gives: 256826 kN*m2}]

spread.line-load:
  expression: σ_c * D
  parameters: {σ_c: kN/m2, D: m}
  source: {ja: 鈴木ら（2001）2章, en: 'Suzuki et al. (2001), chapter 2'}
  examples: [{given: {σ_c: 167 kN/m2, D: 609.6 mm}, gives: 102 kN/m}]

spread.yield-moment:
  expression: (π * (D^4 - (D - 2 * t)^4) / (32 * D)) * σ_y
  parameters: {D: mm, t: mm, σ_y: N/mm2}
  source: {ja: 鈴木ら（2001）式(1), en: 'Suzuki et al. (2001), eq. 1'}
  examples: [{given: {D: 609.6 mm, t: 15.1 mm, σ_y: 410 N/mm2}, gives: 1677.03 kN*m}]

spread.plastic-moment:
  expression: (4 / π) * M_y
  parameters: {M_y: kN*m}
  source: {ja: 鈴木ら（2001）式(2), en: 'Suzuki et al. (2001), eq. 2'}
  examples: [{given: {M_y: 1677.032 kN*m}, gives: 2135.26 kN*m}]

# A straight pipe across the edge of the spread.

spread.loaded-length:
  expression: root(12 * EI * δ / p, 4)
  parameters: {EI: kN*m2, δ: m, p: kN/m}
  source: {ja: 鈴木ら（2001）式(18)、誤植を訂正, en: 'Suzuki et al. (2001), eq. 18, corrected'}
  examples: [{given: {EI: 256826.4 kN*m2, δ: 3 m, p: 101.8032 kN/m}, gives: 17.3598 m}]

spread.elastic-moment:
  expression: (sqrt(3) / 4) * sqrt(EI * p * δ)
  parameters: {EI: kN*m2, δ: m, p: kN/m}
  source: {ja: 鈴木ら（2001）式(20)、誤植を訂正, en: 'Suzuki et al. (2001), eq. 20, corrected'}
  examples: [{given: {EI: 256826.4 kN*m2, δ: 0.5 m, p: 101.8032 kN/m}, gives: 1565.62 kN*m}]

spread.straight-hinge-displacement:
  expression: 16 * M_s^2 / (3 * EI * p)
  parameters: {M_s: kN*m, EI: kN*m2, p: kN/m}
  source: &eq21 {ja: 鈴木ら（2001）式(21)、誤植を訂正, en: 'Suzuki et al. (2001), eq. 21, corrected'}
  examples: [{given: {M_s: 2135.264 kN*m, EI: 256826.4 kN*m2, p: 101.8032 kN/m}, gives: 0.93004 m}]

spread.straight-hinge-distance:
  expression: sqrt(8 * M_s / p)
  parameters: {M_s: kN*m, p: kN/m}
  source: *eq21
  examples: [{given: {M_s: 2135.264 kN*m, p: 101.8032 kN/m}, gives: 12.9536 m}]

spread.straight-angle:
  cases:
    - {when: δ <= δ_1, expression: 0, label: {ja: ヒンジなし, en: No hinge}}
    - {expression: asin(δ / L_1), label: {ja: 2ヒンジ, en: Two hinges}}
  parameters: {δ: m, δ_1: m, L_1: m}
  extension: true
  source: {ja: 鈴木ら（2001）式(32)を直管に準用, en: 'Suzuki et al. (2001), eq. 32, applied to a straight pipe'}
  examples:
    - {given: {δ: 3 m, δ_1: 0.93 m, L_1: 12.95359 m}, gives: 13.391 deg}
    - {given: {δ: 0.93 m, δ_1: 0.93 m, L_1: 12.95359 m}, gives: 0.000 deg}

# The strength of a bend.

spread.half-opening:
  expression: (180[deg] - φ) / 2
  parameters: {φ: deg}
  source: &chapter6 {ja: 鈴木ら（2001）6章, en: 'Suzuki et al. (2001), chapter 6'}
  examples: [{given: {φ: 45 deg}, gives: 1.178 rad}]

spread.bend-mode:
  cases:
    - {when: cos(β) < 0, expression: "'opening'"}
    - {expression: "'closing'"}
  parameters: {β: deg}
  source: *chapter6
  examples:
    - {given: {β: 22.5 deg}, gives: closing}
    - {given: {β: 225 deg}, gives: opening}
    - {given: {β: 270 deg}, gives: closing}

spread.bend-thickness:
  table:
    keys: [type]
    rows:
      - [induction, t / 0.85]
      - [mandrel, t]
  parameters: {type: choice, t: mm}
  note: {ja: 高周波曲げ管は、曲げ加工する前の厚い直管の管厚をとる。, en: An induction bend takes the wall of the thicker pipe from which it was bent.}
  source: &eq12 {ja: 鈴木ら（2001）式(12), en: 'Suzuki et al. (2001), eq. 12'}
  examples:
    - {given: {type: induction, t: 15.1 mm}, gives: 17.765 mm}
    - {given: {type: mandrel, t: 15.1 mm}, gives: 15.100 mm}

spread.mean-radius:
  expression: (D - t′) / 2
  parameters: {D: mm, t′: mm}
  source: *definition
  examples: [{given: {D: 609.6 mm, t′: 15.1 mm}, gives: 297.25 mm}]

spread.pipe-factor:
  expression: t′ * R / r_m^2
  parameters: {t′: mm, R: mm, r_m: mm}
  source: *eq12
  examples: [{given: {t′: 15.1 mm, R: 914.4 mm, r_m: 297.25 mm}, gives: 0.156268}]

spread.strain-ratio:
  expression: σ_y / (E * h)
  parameters: {σ_y: N/mm2, E: N/mm2, h: 1}
  source: &table3 {ja: 鈴木ら（2001）表-3, en: 'Suzuki et al. (2001), table 3'}
  examples: [{given: {σ_y: 410 N/mm2, E: 206 kN/mm2, h: 0.3710073}, gives: 0.0053646}]

spread.closing-moment:
  table:
    keys: [type]
    rows:
      - [induction, M_y * (0.369 * h + 1.005)]
      - [mandrel, M_y * (1.039 * h + 0.625)]
  parameters: {type: choice, M_y: kN*m, h: 1}
  source: *table3
  examples:
    - {given: {type: induction, M_y: 1677.032 kN*m, h: 0.3710073}, gives: 1915.01 kN*m}
    - {given: {type: mandrel, M_y: 1677.032 kN*m, h: 0.1562678}, gives: 1320.43 kN*m}

spread.opening-moment:
  table:
    keys: [type]
    rows:
      - [induction, M_y * (1.913 - 65.76 * x)]
      - [mandrel, M_y * (2.575 - 86.01 * x)]
  parameters: {type: choice, M_y: kN*m, x: 1}
  source: *table3
  examples:
    - {given: {type: induction, M_y: 1677.032 kN*m, x: 0.00536456}, gives: 2616.55 kN*m}
    - {given: {type: mandrel, M_y: 1677.032 kN*m, x: 0.009705148}, gives: 2918.47 kN*m}

# Hinges at and beside a bend.

spread.bend-hinge-displacement:
  expression: M_b^2 / (2 * EI * p)
  parameters: {M_b: kN*m, EI: kN*m2, p: kN/m}
  source: {ja: 鈴木ら（2001）式(25)、誤植を訂正, en: 'Suzuki et al. (2001), eq. 25, corrected'}
  examples: [{given: {M_b: 2430 kN*m, EI: 258000 kN*m2, p: 102 kN/m}, gives: 0.112192 m}]

spread.leg-hinge-displacement:
  expression: (4 * M_s * (sqrt(M_b + M_s) + sqrt(M_s))^2 - M_b^2) / (6 * EI * p)
  parameters: {M_s: kN*m, M_b: kN*m, EI: kN*m2, p: kN/m}
  source: {ja: 鈴木ら（2001）式(29)、誤植を訂正, en: 'Suzuki et al. (2001), eq. 29, corrected'}
  examples: [{given: {M_s: 2130 kN*m, M_b: 2430 kN*m, EI: 258000 kN*m2, p: 102 kN/m}, gives: 0.659926 m}]

spread.leg-hinge-distance:
  expression: sqrt(2 * (M_b + M_s) / p)
  parameters: {M_b: kN*m, M_s: kN*m, p: kN/m}
  source: {ja: 鈴木ら（2001）式(31), en: 'Suzuki et al. (2001), eq. 31'}
  examples:
    - {given: {M_b: 2430 kN*m, M_s: 2130 kN*m, p: 102 kN/m}, gives: 9.43 m, tolerance: 0.003}
    - {given: {M_b: 3240 kN*m, M_s: 2130 kN*m, p: 102 kN/m}, gives: 10.2613 m}

# The mechanism of three hinges.

spread.effective-displacement:
  table:
    keys: [mode]
    rows:
      - [closing, δ]
      - [opening, δ * cos(α)]
  parameters: {mode: choice, δ: m, α: deg}
  note: {ja: 外曲げでは管が引張りで伸びるため、曲管を押し開く成分だけをとる。, en: 'An opening bend stretches the pipe, so only the part that spreads its legs counts.'}
  source: {ja: 鈴木ら（2001）7章, en: 'Suzuki et al. (2001), chapter 7'}
  examples:
    - {given: {mode: closing, δ: 3 m, α: 45 deg}, gives: 3.0000 m}
    - {given: {mode: opening, δ: 3 m, α: 45 deg}, gives: 2.1213 m}

spread.shift-a:
  expression: δ_e * sin(α + β)
  parameters: {δ_e: m, α: deg, β: deg}
  source: &eq33 {ja: 鈴木ら（2001）式(33), en: 'Suzuki et al. (2001), eq. 33'}
  examples: [{given: {δ_e: 2 m, α: 45 deg, β: 30 deg}, gives: 1.93185 m}]

spread.shift-b:
  expression: δ_e * sin(α - β)
  parameters: {δ_e: m, α: deg, β: deg}
  source: *eq33
  examples: [{given: {δ_e: 2 m, α: 45 deg, β: 30 deg}, gives: 0.51764 m}]

spread.chord-across:
  expression: 2 * L_1 * sin(α) - (δ_A + δ_B) * cos(α)
  parameters: {L_1: m, α: deg, δ_A: m, δ_B: m}
  source: &eq34 {ja: 鈴木ら（2001）式(34), en: 'Suzuki et al. (2001), eq. 34'}
  examples: [{given: {L_1: 8.920234 m, α: 45 deg, δ_A: 1.931852 m, δ_B: 0.5176381 m}, gives: 10.8831 m}]

spread.chord-along:
  expression: (δ_A - δ_B) * sin(α)
  parameters: {α: deg, δ_A: m, δ_B: m}
  source: *eq34
  examples: [{given: {α: 67.5 deg, δ_A: 3 m, δ_B: 2.12132 m}, gives: 0.81179 m}]

spread.chord:
  expression: sqrt(c_x^2 + c_y^2)
  parameters: {c_x: m, c_y: m}
  source: *eq34
  examples: [{given: {c_x: 10.88307 m, c_y: 1 m}, gives: 10.9289 m}]

spread.deformed-half-opening:
  expression: asin(c / (2 * L_1))
  parameters: {c: m, L_1: m}
  source: {ja: 鈴木ら（2001）式(36), en: 'Suzuki et al. (2001), eq. 36'}
  examples: [{given: {c: 10.92891 m, L_1: 8.920234 m}, gives: 37.777 deg}]

spread.three-hinge-angle:
  expression: abs(2 * α′ - 2 * α)
  parameters: {α′: deg, α: deg}
  source: {ja: 鈴木ら（2001）式(37), en: 'Suzuki et al. (2001), eq. 37'}
  examples:
    - {given: {α′: 37.77709 deg, α: 45 deg}, gives: 14.4458 deg}
    - {given: {α′: 54.77408 deg, α: 45 deg}, gives: 19.548 deg}

spread.chord-tilt:
  expression: atan(c_y / c_x)
  parameters: {c_x: m, c_y: m}
  source: {ja: 鈴木ら（2001）式(35), en: 'Suzuki et al. (2001), eq. 35'}
  examples: [{given: {c_x: 16.01166 m, c_y: -1.5 m}, gives: -5.3519 deg}]

spread.leg-angle:
  expression: abs(γ) + θ_3 / 2
  parameters: {γ: deg, θ_3: deg}
  extension: true
  source: &geometry {ja: 3ヒンジ機構の幾何条件, en: Geometry of the three hinges}
  examples: [{given: {γ: -5.351948 deg, θ_3: 13.18518 deg}, gives: 11.9445 deg}]

# The chord is 2·sin α·√(L² − 2Lu·cos β + u²) with u = δ·cos α, and so is shortest at u = L·cos β.
spread.passed-angle:
  expression: 2 * α - 2 * asin(sin(α) * abs(sin(β)))
  parameters: {α: deg, β: deg}
  extension: true
  note:
    ja: 斜めの地盤変位では、曲管は δ = L₁ cos β / cos α で最も閉じ、その後は開く向きに戻る。
    en: Under an oblique displacement the bend is closed most at δ = L₁ cos β / cos α, and turns back afterwards.
  source: *geometry
  examples: [{given: {α: 45 deg, β: 50 deg}, gives: 24.4045 deg}]

# An opening bend whose legs stay elastic.

spread.opening-displacement:
  expression: δ * sin(α) * cos(α)
  parameters: {δ: m, α: deg}
  source: *chapter6
  examples: [{given: {δ: 2 m, α: 60 deg}, gives: 0.86603 m}]

spread.opening-length:
  expression: sqrt(2 * (M_b / p + sqrt((M_b / p)^2 + 6 * EI * d / p)))
  parameters: {M_b: kN*m, p: kN/m, EI: kN*m2, d: m}
  source: {ja: 鈴木ら（2001）式(38), en: 'Suzuki et al. (2001), eq. 38'}
  examples: [{given: {M_b: 3240 kN*m, p: 102 kN/m, EI: 258000 kN*m2, d: 1.5 m}, gives: 19.2848 m}]

spread.single-hinge-angle:
  expression: 3 * d / L_2
  parameters: {d: m, L_2: m}
  source: {ja: 鈴木ら（2001）式(39), en: 'Suzuki et al. (2001), eq. 39'}
  examples: [{given: {d: 1.5 m, L_2: 19.28481 m}, gives: 13.3696 deg}]

spread.bend-angle:
  table:
    keys: [mode]
    rows:
      - [closing, θ_3]
      - [opening, 'max(θ_3, θ_1)']
  parameters: {mode: choice, θ_3: deg, θ_1: deg}
  source: {ja: 鈴木ら（2001）式(37)、(39), en: 'Suzuki et al. (2001), eq. 37 and 39'}
  examples:
    - {given: {mode: closing, θ_3: 26.47 deg}, gives: 26.47 deg}
    - {given: {mode: opening, θ_3: 13.19 deg, θ_1: 13.37 deg}, gives: 13.37 deg}

# A spread of limited width.

spread.half-width:
  expression: W / 2
  parameters: {W: m}
  source: *definition
  examples: [{given: {W: 20.5 m}, gives: 10.25 m}]

spread.spread-load:
  expression: a * p
  parameters: {a: 1, p: kN/m}
  source: {ja: 鈴木ら（2001）式(4), en: 'Suzuki et al. (2001), eq. 4'}
  examples: [{given: {a: 0.5, p: 101.8032 kN/m}, gives: 50.9016 kN/m}]

spread.end-hinge-load:
  expression: 6 * M_s / (L^2 * (a + 2))
  parameters: {M_s: kN*m, L: m, a: 1}
  source: {ja: 鈴木ら（2001）表-1, en: 'Suzuki et al. (2001), table 1'}
  examples: [{given: {M_s: 2135.264 kN*m, L: 5 m, a: 0.5}, gives: 204.985 kN/m}]

spread.middle-hinge-load:
  expression: 4 * M_s / (L^2 * (a + 1))
  parameters: {M_s: kN*m, L: m, a: 1}
  source: {ja: 鈴木ら（2001）式(11), en: 'Suzuki et al. (2001), eq. 11'}
  examples: [{given: {M_s: 2135.264 kN*m, L: 5 m, a: 0.5}, gives: 227.76 kN/m}]

spread.state:
  cases:
    - {when: q < q_2, expression: "'elastic'"}
    - {when: q < q_3, expression: "'two_hinges'"}
    - {expression: "'three_hinges'"}
  parameters: {q: kN/m, q_2: kN/m, q_3: kN/m}
  source: {ja: 鈴木ら（2001）2章, en: 'Suzuki et al. (2001), chapter 2'}
  examples:
    - {given: {q: 40 kN/m, q_2: 48 kN/m, q_3: 54 kN/m}, gives: elastic}
    - {given: {q: 48 kN/m, q_2: 48 kN/m, q_3: 54 kN/m}, gives: two_hinges}
    - {given: {q: 54 kN/m, q_2: 48 kN/m, q_3: 54 kN/m}, gives: three_hinges}

spread.middle-angle:
  expression: 2 * atan(δ / ((1 + a) * L))
  parameters: {δ: m, a: 1, L: m}
  extension: true
  note: {ja: 中央のヒンジが地盤変位の全量だけ動くとした目安である。, en: 'An estimate, which moves the middle hinge by the whole displacement of the ground.'}
  source: *geometry
  examples: [{given: {δ: 3 m, a: 0.5, L: 20 m}, gives: 11.4212 deg}]
