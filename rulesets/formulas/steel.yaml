# Axial strains of a continuous welded steel pipe.

steel.stress-strain:
  expression: σ / E
  parameters: {σ: N/mm2, E: N/mm2}
  source: &manual {ja: 韓国の上水道耐震設計マニュアル（2021）の計算例, en: 'Korean water-supply seismic manual (2021), worked examples'}
  examples: [{given: {σ: 16.517 N/mm2, E: 210 kN/mm2}, gives: 0.00787 %}]

steel.thermal-strain:
  expression: α * ΔT
  parameters: {α: 1/K, ΔT: degC}
  source: *manual
  examples: [{given: {α: 0.000012 1/K, ΔT: 15 degC}, gives: 0.0180 %}]

steel.soil-load:
  expression: γ_t * (h + h″) * D
  parameters: {γ_t: kN/m3, h: m, h″: m, D: m}
  source: *manual
  examples: [{given: {γ_t: 17 kN/m3, h: 1.5 m, h″: 1 m, D: 1000 mm}, gives: 42.50 kN/m}]

steel.soft-span:
  expression: β * L_d
  parameters: {β: 1/m, L_d: m}
  source: *manual
  examples: [{given: {β: 0.32 1/m, L_d: 15 m}, gives: '4.80'}]

steel.middle-moment:
  expression: W_d / (2 * β^2) * exp(-x / 2) * sin(x / 2)
  parameters: {W_d: kN/m, β: 1/m, x: 1}
  source: *manual
  examples: [{given: {W_d: 40 kN/m, β: 0.5 1/m, x: 2}, gives: 24.765 kN*m}]

steel.edge-moment:
  expression: 0.3877 * (W_d / β^2) * (0.2079 + exp(-x) * (sin(x) - cos(x)))
  parameters: {W_d: kN/m, β: 1/m, x: 1}
  source: *manual
  examples: [{given: {W_d: 40 kN/m, β: 0.5 1/m, x: 2}, gives: 24.024 kN*m}]

steel.settlement-strain:
  cases:
    - {when: L_d > 0, expression: 'max(M_1, M_2) * D / (2 * E * I)'}
    - {expression: 0}
  parameters: {L_d: m, M_1: kN*m, M_2: kN*m, D: m, E: kN/m2, I: m4}
  source: *manual
  examples:
    - {given: {L_d: 15 m, M_1: 10 kN*m, M_2: 40 kN*m, D: 1 m, E: 200 kN/mm2, I: 0.001 m4}, gives: 0.01000 %}
    - {given: {L_d: 0 m}, gives: 0.00000 %}

steel.slip-length:
  expression: 2 * sqrt(2) * E * t_0 / τ
  parameters: {E: N/mm2, t_0: m, τ: N/mm2}
  source: *manual
  examples: [{given: {E: 210 kN/mm2, t_0: 9 mm, τ: 10 kN/m2}, gives: 534.6 km}]

steel.yield-wavelength:
  expression: ξ * ε_y
  parameters: {ξ: m, ε_y: 1}
  source: *manual
  examples: [{given: {ξ: 500000 m, ε_y: 0.414 %}, gives: 2070.0 m}]

steel.axial-strain:
  cases:
    - {when: L <= L_y, expression: L / ξ, label: {ja: 弾性域, en: Elastic}}
    - {expression: 'min(L / (κ * ξ) + (1 - 1 / κ) * ε_y, ε_Gmax)', label: {ja: 塑性域, en: Plastic}}
  parameters: {L: m, L_y: m, ξ: m, κ: 1, ε_y: 1, ε_Gmax: 1}
  source: *manual
  examples:
    - {given: {L: 217.72 m, L_y: 2213 m, ξ: 534600 m}, gives: 0.0407 %}
    - {given: {L: 120 m, L_y: 100 m, ξ: 100000 m, κ: 0.1, ε_y: 0.001, ε_Gmax: 0.005}, gives: 0.3000 %}
    - {given: {L: 200 m, L_y: 100 m, ξ: 100000 m, κ: 0.1, ε_y: 0.001, ε_Gmax: 0.005}, gives: 0.5000 %}

steel.bending-strain:
  expression: α_2 * (2 * π * D / L) * ε_G2
  parameters: {α_2: 1, D: m, L: m, ε_G2: '%'}
  source: *manual
  examples: [{given: {α_2: 1, D: 1 m, L: 217.72 m, ε_G2: 0.000507}, gives: 0.00146 %}]

steel.combined-strain:
  expression: sqrt(ε_2L^2 + ε_2B^2)
  parameters: {ε_2L: '%', ε_2B: '%'}
  source: *manual
  examples: [{given: {ε_2L: 0.04 %, ε_2B: 0.03 %}, gives: 0.0500 %}]

steel.total-strain:
  expression: ε_pi + ε_po + ε_t + ε_d + ε_2x
  parameters: {ε_pi: '%', ε_po: '%', ε_t: '%', ε_d: '%', ε_2x: '%'}
  source: *manual
  examples: [{given: {ε_pi: 7.87e-5, ε_po: 5.92e-5, ε_t: 1.8e-4, ε_d: 2.17e-5, ε_2x: 4.075e-4}, gives: 0.075 %}]

steel.allowable-strain:
  expression: 46 * t_0 / D
  parameters: {t_0: mm, D: mm}
  empirical: '%'
  source: *manual
  examples: [{given: {t_0: 9 mm, D: 1000 mm}, gives: 0.414 %}]
