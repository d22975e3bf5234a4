# A pipe as a beam on elastic ground that settles. Deflection is downward, and strain is V″·D/2: positive where the crown is in tension.

settlement.rigidity:
  expression: E * I
  parameters: {E: N/mm2, I: cm4}
  source: &definition {ja: 定義による, en: By definition}
  examples: [{given: {E: 2942 N/mm2, I: 1600 cm4}, gives: 47.072 kN*m2}]

settlement.strain-spring:
  cases:
    - {when: δ < δ_0, expression: k_0, label: {ja: 地盤の破壊前, en: Before the ground yields}}
    - {expression: 10^0.52 * δ^-1.21, label: {ja: 地盤の破壊後, en: After the ground yields}}
  parameters: {δ: cm, δ_0: cm, k_0: kgf/cm3}
  empirical: kgf/cm3
  source: {ja: '田邊・高田（1986）式(27)', en: 'Tanabe and Takada (1986), eq. 27'}
  examples:
    - {given: {δ: 3.1 cm, δ_0: 3.2 cm, k_0: 0.8 kgf/cm3}, gives: 0.8000 kgf/cm3}
    - {given: {δ: 32 mm, δ_0: 3.2 cm, k_0: 0.8 kgf/cm3}, gives: 0.8105 kgf/cm3}
    - {given: {δ: 5 cm, δ_0: 3.2 cm, k_0: 0.8 kgf/cm3}, gives: 0.4723 kgf/cm3}

settlement.joint-spring:
  cases:
    - {when: δ < δ_0, expression: k_0, label: {ja: 地盤の破壊前, en: Before the ground yields}}
    - {expression: 10^0.20 * δ^-0.58, label: {ja: 地盤の破壊後, en: After the ground yields}}
  parameters: {δ: cm, δ_0: cm, k_0: kgf/cm3}
  empirical: kgf/cm3
  source: {ja: '田邊・高田（1986）式(28)', en: 'Tanabe and Takada (1986), eq. 28'}
  examples:
    - {given: {δ: 3.1 cm, δ_0: 3.2 cm, k_0: 0.8 kgf/cm3}, gives: 0.8000 kgf/cm3}
    - {given: {δ: 32 mm, δ_0: 3.2 cm, k_0: 0.8 kgf/cm3}, gives: 0.8073 kgf/cm3}
    - {given: {δ: 5 cm, δ_0: 3.2 cm, k_0: 0.8 kgf/cm3}, gives: 0.6232 kgf/cm3}

settlement.spring-modulus:
  expression: k * D
  parameters: {k: kgf/cm3, D: cm}
  source: {ja: '田邊・高田（1986）式(1)', en: 'Tanabe and Takada (1986), eq. 1'}
  examples: [{given: {k: 0.4723 kgf/cm3, D: 17.05 cm}, gives: 789.70 kN/m2}]

settlement.characteristic:
  expression: root(K / (4 * EI), 4)
  parameters: {K: kN/m2, EI: kN*m2}
  source: {ja: '田邊・高田（1986）式(6)', en: 'Tanabe and Takada (1986), eq. 6'}
  examples: [{given: {K: 790 kN/m2, EI: 47.07 kN*m2}, gives: 1.4312 1/m}]

# Fixed at a wall, without a joint.

settlement.wall-strain:
  expression: δ * β^2 * D
  parameters: {δ: m, β: 1/m, D: m}
  source: {ja: '田邊・高田（1986）式(13)', en: 'Tanabe and Takada (1986), eq. 13'}
  examples: [{given: {δ: 0.05 m, β: 1.4312 1/m, D: 0.1705 m}, gives: 1.7462 %}]

settlement.wall-deflection:
  expression: δ * (1 - exp(-β * x) * (sin(β * x) + cos(β * x)))
  parameters: {δ: mm, β: 1/m, x: m}
  source: {ja: '田邊・高田（1986）式(6)', en: 'Tanabe and Takada (1986), eq. 6'}
  examples: [{given: {δ: 50 mm, β: 1.4312 1/m, x: 0.15 m}, gives: 1.9922 mm}]

settlement.wall-pipe-strain:
  expression: δ * β^2 * D * exp(-β * x) * (cos(β * x) - sin(β * x))
  parameters: {δ: m, β: 1/m, D: m, x: m}
  source: {ja: '田邊・高田（1986）式(6)', en: 'Tanabe and Takada (1986), eq. 6'}
  examples: [{given: {δ: 0.05 m, β: 1.4312 1/m, D: 0.1705 m, x: 0.15 m}, gives: 1.0764 %}]

# Fixed at a wall, with a joint.

settlement.flexibility:
  expression: EI * β / K_R
  parameters: {EI: kN*m2, β: 1/m, K_R: kN*m/rad}
  source: &deflection {ja: '田邊・高田（1986）式(7, 8)を訂正', en: 'Tanabe and Takada (1986), eq. 7, 8, corrected'}
  examples: [{given: {EI: 47.07 kN*m2, β: 1.4312 1/m, K_R: 34.42 kN*m/rad}, gives: 1.9572}]

settlement.phase:
  expression: β * L
  parameters: {β: 1/m, L: m}
  source: *deflection
  examples: [{given: {β: 1.4312 1/m, L: 0.2 m}, gives: 0.28624}]

settlement.cosine:
  expression: cos(u)
  parameters: {u: 1}
  source: *deflection
  examples: [{given: {u: 0.2862}, gives: 0.95932}]

settlement.sine:
  expression: sin(u)
  parameters: {u: 1}
  source: *deflection
  examples: [{given: {u: 0.2862}, gives: 0.28231}]

settlement.wall-denominator:
  expression: exp(u) + g * cosh(u) + exp(-u) * g * c * (c - s)
  parameters: {u: 1, g: 1, c: 1, s: 1}
  source: *deflection
  examples: [{given: {u: 0.2862, g: 1.957, c: 0.9593, s: 0.2823}, gives: 4.3237}]

settlement.jointed-wall-strain:
  expression: δ * β^2 * D * abs(1 - 2 * exp(-u) * g * c * (c - s) / N)
  parameters: {δ: m, β: 1/m, D: m, u: 1, g: 1, c: 1, s: 1, N: 1}
  source: {ja: '田邊・高田（1986）式(14)', en: 'Tanabe and Takada (1986), eq. 14'}
  examples: [{given: {δ: 0.05 m, β: 1.4312 1/m, D: 0.1705 m, u: 0.2862, g: 1.957, c: 0.9593, s: 0.2823, N: 4.323}, gives: 0.97498 %}]

settlement.a2:
  expression: exp(-u) * g * (s^2 - c^2)
  parameters: {u: 1, g: 1, s: 1, c: 1}
  source: *deflection
  examples: [{given: {u: 0.2862, g: 1.957, s: 0.2823, c: 0.9593}, gives: -1.2356}]

settlement.b2:
  expression: -exp(-u) * g * (c - s)^2
  parameters: {u: 1, g: 1, c: 1, s: 1}
  source: *deflection
  examples: [{given: {u: 0.2862, g: 1.957, c: 0.9593, s: 0.2823}, gives: -0.67371}]

settlement.c2:
  expression: -exp(u) * (2 + g) - 2 * exp(-u) * g * s * c
  parameters: {u: 1, g: 1, s: 1, c: 1}
  source: *deflection
  examples: [{given: {u: 0.2862, g: 1.957, s: 0.2823, c: 0.9593}, gives: -6.0643}]

settlement.d2:
  expression: -exp(u) * (2 + g) - 2 * exp(-u) * g * c^2
  parameters: {u: 1, g: 1, c: 1}
  source: *deflection
  examples: [{given: {u: 0.2862, g: 1.957, c: 0.9593}, gives: -7.9736}]

settlement.e2:
  expression: -2 * exp(u) - 4 * g * s * c * cosh(u)
  parameters: {u: 1, g: 1, s: 1, c: 1}
  source: *deflection
  examples: [{given: {u: 0.2862, g: 1.957, s: 0.2823, c: 0.9593}, gives: -4.8700}]

settlement.f2:
  expression: -2 * exp(u) - 4 * g * c^2 * cosh(u)
  parameters: {u: 1, g: 1, c: 1}
  source: *deflection
  examples: [{given: {u: 0.2862, g: 1.957, c: 0.9593}, gives: -10.164}]

settlement.inner-deflection:
  expression: δ * (1 + (exp(β * x) * (A_2 * sin(β * x) + B_2 * cos(β * x)) + exp(-β * x) * (C_2 * sin(β * x) + D_2 * cos(β * x))) / (2 * N))
  parameters: {δ: mm, β: 1/m, x: m, A_2: 1, B_2: 1, C_2: 1, D_2: 1, N: 1}
  source: *deflection
  examples: [{given: {δ: 50 mm, β: 1.4312 1/m, x: 0.15 m, A_2: -1.235, B_2: -0.674, C_2: -6.064, D_2: -7.973, N: 4.323}, gives: 1.0205 mm}]

settlement.outer-deflection:
  expression: δ * (1 + exp(-β * x) * (E_2 * sin(β * x) + F_2 * cos(β * x)) / (2 * N))
  parameters: {δ: mm, β: 1/m, x: m, E_2: 1, F_2: 1, N: 1}
  source: *deflection
  examples: [{given: {δ: 50 mm, β: 1.4312 1/m, x: 0.9 m, E_2: -4.87, F_2: -10.164, N: 4.323}, gives: 38.019 mm}]

settlement.inner-strain:
  expression: (δ * β^2 * D / (2 * N)) * (exp(β * x) * (A_2 * cos(β * x) - B_2 * sin(β * x)) + exp(-β * x) * (D_2 * sin(β * x) - C_2 * cos(β * x)))
  parameters: {δ: m, β: 1/m, D: m, N: 1, x: m, A_2: 1, B_2: 1, C_2: 1, D_2: 1}
  source: {ja: '田邊・高田（1986）式(16)を訂正', en: 'Tanabe and Takada (1986), eq. 16, corrected'}
  examples: [{given: {δ: 0.05 m, β: 1.4312 1/m, D: 0.1705 m, N: 4.323, x: 0.15 m, A_2: -1.235, B_2: -0.674, C_2: -6.064, D_2: -7.973}, gives: 0.42254 %}]

settlement.outer-strain:
  expression: (δ * β^2 * D / (2 * N)) * exp(-β * x) * (F_2 * sin(β * x) - E_2 * cos(β * x))
  parameters: {δ: m, β: 1/m, D: m, N: 1, x: m, E_2: 1, F_2: 1}
  source: {ja: '田邊・高田（1986）式(15)', en: 'Tanabe and Takada (1986), eq. 15'}
  examples: [{given: {δ: 0.05 m, β: 1.4312 1/m, D: 0.1705 m, N: 4.323, x: 0.9 m, E_2: -4.87, F_2: -10.164}, gives: -0.46801 %}]

settlement.wall-rotation:
  expression: abs(2 * δ * β * g * (c - s) / N)
  parameters: {δ: m, β: 1/m, g: 1, c: 1, s: 1, N: 1}
  source: {ja: '田邊・高田（1986）式(21)を訂正', en: 'Tanabe and Takada (1986), eq. 21, corrected'}
  examples: [{given: {δ: 0.05 m, β: 1.4312 1/m, g: 1.957, c: 0.9593, s: 0.2823, N: 4.323}, gives: 0.043863 rad}]

settlement.wall-joint-deflection:
  expression: δ * (1 - (s + c + 2 * g * c * exp(-u) * cosh(u)) / N)
  parameters: {δ: mm, s: 1, c: 1, g: 1, u: 1, N: 1}
  source: {ja: '田邊・高田（1986）式(24)を訂正', en: 'Tanabe and Takada (1986), eq. 24, corrected'}
  examples: [{given: {δ: 50 mm, s: 0.2823, c: 0.9593, g: 1.957, u: 0.2862, N: 4.323}, gives: 1.6760 mm}]

# Across the edge of the settlement.

settlement.side-ratio:
  expression: root(1 / n, 4)
  parameters: {n: 1}
  source: {ja: '田邊・高田（1986）式(9)', en: 'Tanabe and Takada (1986), eq. 9'}
  examples: [{given: {n: 3}, gives: 0.75984}]

settlement.firm-characteristic:
  expression: β_2 / λ
  parameters: {β_2: 1/m, λ: 1}
  source: {ja: '田邊・高田（1986）式(9)', en: 'Tanabe and Takada (1986), eq. 9'}
  examples: [{given: {β_2: 1.4312 1/m, λ: 0.7598}, gives: 1.8837 1/m}]

settlement.edge-flexibility:
  expression: 2 * EI * β_2 / K_R
  parameters: {EI: kN*m2, β_2: 1/m, K_R: kN*m/rad}
  source: &edge {ja: '田邊・高田（1986）式(9–12)を訂正', en: 'Tanabe and Takada (1986), eq. 9–12, corrected'}
  examples: [{given: {EI: 50 kN*m2, β_2: 1.5 1/m, K_R: 30 kN*m/rad}, gives: 5.000}]

settlement.no-flexibility:
  expression: 0
  parameters: {}
  note: {ja: 継手のない管は、継手が剛な場合に等しい。, en: A pipe without a joint is one with a rigid joint.}
  source: *edge
  examples: [{given: {}, gives: 0.000}]

settlement.edge-denominator:
  expression: (1 + λ^3) * g + (1 + λ)^2 * (1 + λ^2)
  parameters: {λ: 1, g: 1}
  source: *edge
  examples: [{given: {λ: 0.7598, g: 1.957}, gives: 7.7001}]

settlement.a:
  expression: λ^2 * (1 - λ^2)
  parameters: {λ: 1}
  source: *edge
  examples: [{given: {λ: 0.7598}, gives: 0.24403}]

settlement.b:
  expression: λ^3 * g + λ^2 * (1 + λ)^2
  parameters: {λ: 1, g: 1}
  source: *edge
  examples: [{given: {λ: 0.7598, g: 1.957}, gives: 2.6462}]

settlement.c:
  expression: 1 - λ^2
  parameters: {λ: 1}
  source: *edge
  examples: [{given: {λ: 0.7598}, gives: 0.42270}]

settlement.f:
  expression: g + (1 + λ)^2
  parameters: {g: 1, λ: 1}
  source: *edge
  examples: [{given: {g: 1.957, λ: 0.7598}, gives: 5.0539}]

settlement.firm-deflection:
  expression: δ * exp(β * x) * (A * sin(β * x) + B * cos(β * x)) / N
  parameters: {δ: mm, β: 1/m, x: m, A: 1, B: 1, N: 1}
  source: *edge
  examples: [{given: {δ: 50 mm, β: 1.4312 1/m, x: -0.4 m, A: 0.244, B: 2.646, N: 7.7}, gives: 7.6631 mm}]

settlement.settling-deflection:
  expression: δ * (1 - exp(-β * x) * (C * sin(β * x) + F * cos(β * x)) / N)
  parameters: {δ: mm, β: 1/m, x: m, C: 1, F: 1, N: 1}
  source: *edge
  examples: [{given: {δ: 50 mm, β: 1.4312 1/m, x: 0.6 m, C: 0.4227, F: 5.054, N: 7.7}, gives: 40.034 mm}]

settlement.firm-strain:
  expression: (δ * β^2 * D / N) * exp(β * x) * (A * cos(β * x) - B * sin(β * x))
  parameters: {δ: m, β: 1/m, D: m, N: 1, x: m, A: 1, B: 1}
  source: {ja: '田邊・高田（1986）式(17, 19)を訂正', en: 'Tanabe and Takada (1986), eq. 17, 19, corrected'}
  examples: [{given: {δ: 0.05 m, β: 1.4312 1/m, D: 0.1705 m, N: 7.7, x: -0.4 m, A: 0.244, B: 2.646}, gives: 0.20961 %}]

settlement.settling-strain:
  expression: (δ * β^2 * D / N) * exp(-β * x) * (C * cos(β * x) - F * sin(β * x))
  parameters: {δ: m, β: 1/m, D: m, N: 1, x: m, C: 1, F: 1}
  source: {ja: '田邊・高田（1986）式(18, 20)を訂正', en: 'Tanabe and Takada (1986), eq. 18, 20, corrected'}
  examples: [{given: {δ: 0.05 m, β: 1.4312 1/m, D: 0.1705 m, N: 7.7, x: 0.6 m, C: 0.4227, F: 5.054}, gives: -0.34108 %}]

settlement.edge-rotation:
  expression: δ * C * g * β_2 / N
  parameters: {δ: m, C: 1, g: 1, β_2: 1/m, N: 1}
  source: {ja: '田邊・高田（1986）式(22)を訂正', en: 'Tanabe and Takada (1986), eq. 22, corrected'}
  examples: [{given: {δ: 0.05 m, C: 0.4227, g: 1.957, β_2: 1.4312 1/m, N: 7.7}, gives: 0.0076878 rad}]

settlement.edge-joint-deflection:
  expression: δ * B / N
  parameters: {δ: mm, B: 1, N: 1}
  source: {ja: '田邊・高田（1986）式(26)を訂正', en: 'Tanabe and Takada (1986), eq. 26, corrected'}
  examples: [{given: {δ: 50 mm, B: 2.646, N: 7.7}, gives: 17.182 mm}]

# Peaks.

settlement.reach-beyond:
  expression: L + π / β
  parameters: {L: m, β: 1/m}
  source: &half-wave {ja: ひずみは減衰する正弦波で、最大値は最初の半波長にある, en: Strain is a damped sine and peaks within its first half wave}
  examples: [{given: {L: 0.2 m, β: 1.4312 1/m}, gives: 2.3951 m}]

settlement.reach-ahead:
  expression: π / β
  parameters: {β: 1/m}
  source: *half-wave
  examples: [{given: {β: 1.4312 1/m}, gives: 2.1951 m}]

settlement.reach-back:
  expression: -π / β
  parameters: {β: 1/m}
  source: *half-wave
  examples: [{given: {β: 1.4312 1/m}, gives: -2.1951 m}]

settlement.peak:
  solver: peak-search@1
  output: position
  parameters: {to: m, wavenumber: 1/m}
  method: &peak
    ja: 次のひずみの式を区間の両端とその間で計算し、絶対値の極大をすべて絞り込んで比べる。残差は βx の誤差の上限である。
    en: The next formula is sampled over the interval, ends included, and every local peak of its size is refined. The residual bounds the error of βx.
  source: &search {ja: 数値探索, en: Numerical search}

settlement.peak-beyond:
  solver: peak-search@1
  output: position
  parameters: {from: m, to: m, wavenumber: 1/m}
  method: *peak
  source: *search

settlement.same-strain:
  expression: ε
  parameters: {ε: '%'}
  source: *definition
  examples: [{given: {ε: 1.746 %}, gives: 1.746 %}]

settlement.larger-strain:
  expression: max(abs(ε_1), abs(ε_2))
  parameters: {ε_1: '%', ε_2: '%'}
  source: *definition
  examples: [{given: {ε_1: 0.4 %, ε_2: -0.5 %}, gives: 0.500 %}]

settlement.largest-strain:
  expression: max(ε_w, abs(ε_1), abs(ε_2))
  parameters: {ε_w: '%', ε_1: '%', ε_2: '%'}
  source: *definition
  examples: [{given: {ε_w: 0.3 %, ε_1: 0.4 %, ε_2: -0.5 %}, gives: 0.500 %}]

settlement.at-wall:
  expression: 0[m]
  parameters: {}
  source: {ja: '田邊・高田（1986）式(13)', en: 'Tanabe and Takada (1986), eq. 13'}
  examples: [{given: {}, gives: 0.000 m}]

settlement.larger-position:
  cases:
    - {when: abs(ε_1) >= abs(ε_2), expression: x_1}
    - {expression: x_2}
  parameters: {ε_1: '%', ε_2: '%', x_1: m, x_2: m}
  source: *definition
  examples:
    - {given: {ε_1: 0.4 %, ε_2: -0.5 %, x_1: -1 m, x_2: 2 m}, gives: 2.00 m}
    - {given: {ε_1: 0.6 %, ε_2: -0.5 %, x_1: -1 m, x_2: 2 m}, gives: -1.00 m}

# Pull-out of the joint: all the lengthening of both pipes goes into it.

settlement.near-extension:
  expression: sqrt(L^2 + V_j^2) - L
  parameters: {L: mm, V_j: mm}
  source: &extension {ja: '田邊・高田（1986）式(23, 25)', en: 'Tanabe and Takada (1986), eq. 23, 25'}
  examples: [{given: {L: 200 mm, V_j: 1.96 mm}, gives: 0.0096038 mm}]

settlement.far-extension:
  expression: sqrt(L_a^2 + (δ - V_j)^2) - L_a
  parameters: {L_a: mm, δ: mm, V_j: mm}
  source: *extension
  examples: [{given: {L_a: 4000 mm, δ: 50 mm, V_j: 1.96 mm}, gives: 0.28847 mm}]

settlement.extension:
  expression: Δ_1 + Δ_2
  parameters: {Δ_1: mm, Δ_2: mm}
  source: *extension
  examples: [{given: {Δ_1: 0.0096 mm, Δ_2: 0.2885 mm}, gives: 0.29810 mm}]

# Capacity.

settlement.check-capacity:
  solver: first-failure@1
  output: capacity
  parameters: {load: cm, end: cm, jump: cm}
  method:
    ja: 沈下量を 0 から増やして本書の式を丸めずに計算し直し、照査比が初めて 1 を超える点を挟み込む。ばねの式が変わる点は両側で調べる。残差は挟んだ幅の相対値の上限で、結果は切り捨てる。
    en: The settlement rises from 0, this book's formulas are evaluated unrounded, and the first point at which the ratio exceeds 1 is bracketed. Both sides of the springs' step are tried. The residual bounds the relative width of the bracket, and the result is rounded down.
  source: &capacity {ja: 田邊・高田（1986）5章, en: 'Tanabe and Takada (1986), chapter 5'}

settlement.least-capacity:
  expression: min(δ_ε, δ_θ, δ_Δ)
  parameters: {δ_ε: cm, δ_θ: cm, δ_Δ: cm}
  source: *capacity
  examples: [{given: {δ_ε: 9 cm, δ_θ: 7 cm, δ_Δ: 40 cm}, gives: 7.00 cm}]

settlement.same-capacity:
  expression: δ_ε
  parameters: {δ_ε: cm}
  source: *capacity
  examples: [{given: {δ_ε: 9 cm}, gives: 9.00 cm}]

settlement.governing-check:
  cases:
    - {when: δ_u >= δ_max, expression: "'none'"}
    - {when: δ_ε <= δ_u, expression: "'strain'"}
    - {when: δ_θ <= δ_u, expression: "'rotation'"}
    - {expression: "'extension'"}
  parameters: {δ_u: cm, δ_max: cm, δ_ε: cm, δ_θ: cm}
  source: *capacity
  examples:
    - {given: {δ_u: 100 cm, δ_max: 100 cm, δ_ε: 100 cm}, gives: none}
    - {given: {δ_u: 9 cm, δ_max: 100 cm, δ_ε: 9 cm}, gives: strain}
    - {given: {δ_u: 7 cm, δ_max: 100 cm, δ_ε: 9 cm, δ_θ: 7 cm}, gives: rotation}
    - {given: {δ_u: 5 cm, δ_max: 100 cm, δ_ε: 9 cm, δ_θ: 7 cm}, gives: extension}

settlement.farthest-joint:
  expression: 3 * π * root(4 * EI / (k_0 * D), 4)
  parameters: {EI: kN*m2, k_0: kN/m3, D: m}
  source: {ja: これより遠い継手は固定端のひずみをほとんど変えない, en: A joint farther out hardly changes the strain at the wall}
  examples: [{given: {EI: 47.07 kN*m2, k_0: 7845.32 kN/m3, D: 0.1705 m}, gives: 5.7728 m}]

settlement.best-distance:
  solver: best-position@1
  output: position
  parameters: &best {varied: cm, from: cm, to: m}
  method: &best-method
    ja: 継手距離を変えて地盤変位吸収能力を求め直し、極大をすべて 0.1 mm まで絞り込んで比べる。等しければ短い方をとる。残差はこの刻みの相対値である。
    en: The capacity is found anew as the joint is moved, and every local peak is refined to 0.1 mm. Of equal peaks the nearest is taken. The residual is that step over the distance.
  source: *capacity

settlement.best-capacity:
  solver: best-position@1
  output: value
  parameters: *best
  method: *best-method
  source: *capacity
