# A buried pipe's section, service stresses, and response to a travelling wave.

pipe.area:
  expression: π / 4 * (D^2 - (D - 2 * t_0)^2)
  parameters: {D: cm, t_0: cm}
  source: &book {ja: ダクタイル鋳鉄管の耐震計算例, en: Ductile-iron worked example}
  examples: [{given: {D: 169 mm, t_0: 5 mm}, gives: 25.8 cm2}]

pipe.section-modulus:
  expression: π / 32 * ((D^4 - (D - 2 * t_0)^4) / D)
  parameters: {D: cm, t_0: cm}
  source: *book
  examples: [{given: {D: 169 mm, t_0: 5 mm}, gives: 103 cm3}]

pipe.inertia:
  expression: π / 64 * (D^4 - (D - 2 * t_0)^4)
  parameters: {D: cm, t_0: cm}
  source: *book
  examples: [{given: {D: 169 mm, t_0: 5 mm}, gives: 867 cm4}]

pipe.pressure-stress:
  expression: ν * P_i * (D - t_0) / (2 * t_0)
  parameters: {ν: 1, P_i: MPa, D: mm, t_0: mm}
  source: *book
  # The worked example prints 3.377, which its own numbers do not give.
  examples: [{given: {ν: 0.28, P_i: 0.74 MPa, D: 169 mm, t_0: 5 mm}, gives: 3.398 N/mm2}]

pipe.impact-factor:
  cases:
    - {when: h <= 1.5, expression: 0.5}
    - {when: h < 6.5, expression: 0.65 - 0.1 * h}
    - {expression: 0}
  parameters: {h: m}
  empirical: 1
  source: *book
  examples:
    - {given: {h: 1.5 m}, gives: '0.500'}
    - {given: {h: 300 cm}, gives: '0.350'}
    - {given: {h: 7 m}, gives: '0.000'}

pipe.traffic-load:
  expression: 2 * P * D * (1 + i) * β_r / (C * (a + 2 * h))
  parameters: {P: kN, D: m, i: 1, β_r: 1, C: m, a: m, h: m}
  source: *book
  examples: [{given: {P: 100 kN, D: 169 mm, i: 0.5, β_r: 1, C: 2.75 m, a: 0.2 m, h: 1.2 m}, gives: 7.091 N/mm}]

pipe.traffic-stress:
  expression: 0.322 * (W_t + W_s) / Z * sqrt(E * I / (K_v * D))
  parameters: {W_t: N/mm, W_s: N/mm, Z: mm3, E: N/mm2, I: mm4, K_v: N/mm3, D: mm}
  source: *book
  examples: [{given: {W_t: 7.091 N/mm, W_s: 0 N/mm, Z: 103 cm3, E: 157 kN/mm2, I: 867 cm4, K_v: 10000 kN/m3, D: 169 mm}, gives: 19.895 N/mm2}]

pipe.depth:
  expression: h + D / 2
  parameters: {h: m, D: m}
  source: *book
  examples: [{given: {h: 1.2 m, D: 169 mm}, gives: 1.2845 m}]

pipe.axial-characteristic:
  expression: sqrt(K_g1 / (E * A))
  parameters: {K_g1: kN/m2, E: kN/m2, A: m2}
  source: &manual {ja: 韓国の上水道耐震設計マニュアル（2021）の計算例, en: 'Korean water-supply seismic manual (2021), worked examples'}
  examples: [{given: {K_g1: 20752.8 kN/m2, E: 157 kN/mm2, A: 25.8 cm2}, gives: 0.22635 1/m}]

pipe.transverse-characteristic:
  expression: root(K_g2 / (E * I), 4)
  parameters: {K_g2: kN/m2, E: kN/m2, I: m4}
  source: *manual
  examples: [{given: {K_g2: 41505.6 kN/m2, E: 157 kN/mm2, I: 867 cm4}, gives: 2.34989 1/m}]

pipe.beam-characteristic:
  expression: root(K_g2 / (4 * E * I), 4)
  parameters: {K_g2: kN/m2, E: kN/m2, I: m4}
  source: *manual
  examples: [{given: {K_g2: 41505.6 kN/m2, E: 157 kN/mm2, I: 867 cm4}, gives: 1.66162 1/m}]

pipe.axial-transfer:
  expression: 1 / (1 + (2 * π / (λ_1 * L′))^2)
  parameters: {λ_1: 1/m, L′: m}
  source: *manual
  examples: [{given: {λ_1: 0.2263 1/m, L′: 153.97 m}, gives: 0.96851}]

pipe.transverse-transfer:
  expression: 1 / (1 + (2 * π / (λ_2 * L))^4)
  parameters: {λ_2: 1/m, L: m}
  source: *manual
  examples: [{given: {λ_2: 0.5 1/m, L: 20 m}, gives: 0.86516}]

pipe.axial-stress:
  expression: α_1 * (π * U_h1 / L) * E
  parameters: {α_1: 1, U_h1: cm, L: cm, E: N/mm2}
  source: *manual
  examples: [{given: {α_1: 0.87752, U_h1: 3.514 cm, L: 217.72 m, E: 160 kN/mm2}, gives: 71.19 N/mm2}]

pipe.bending-stress:
  expression: α_2 * (2 * π^2 * D * U_h / L^2) * E
  parameters: {α_2: 1, D: cm, U_h: cm, L: cm, E: N/mm2}
  source: *book
  examples: [{given: {α_2: 1, D: 169 mm, U_h: 11.93 cm, L: 108.87 m, E: 157 kN/mm2}, gives: 5.272 N/mm2}]
