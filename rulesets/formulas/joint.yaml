# A pipe with flexible joints: extension, angle, and the stresses between two joints.

joint.stress-extension:
  expression: σ * ℓ / E
  parameters: {σ: N/mm2, ℓ: mm, E: N/mm2}
  source: &book {ja: ダクタイル鋳鉄管の耐震計算例, en: Ductile-iron worked example}
  examples: [{given: {σ: 19.9 N/mm2, ℓ: 5 m, E: 157 kN/mm2}, gives: 0.634 mm}]

joint.thermal-extension:
  expression: α * ΔT * ℓ
  parameters: {α: 1/K, ΔT: degC, ℓ: mm}
  source: *book
  examples: [{given: {α: 0.00001 1/K, ΔT: 20 degC, ℓ: 5 m}, gives: 1.000 mm}]

joint.settlement-extension:
  expression: sqrt((L_d / 2)^2 + d_s^2) - L_d / 2
  parameters: {L_d: mm, d_s: mm}
  note: {ja: 区間の半分の伸びが1か所の継手に集中すると仮定する。, en: The stretch of half the soft ground is assumed to gather in one joint.}
  source: *book
  examples: [{given: {L_d: 60 m, d_s: 0.2 m}, gives: 0.67 mm}]

joint.half-span:
  expression: β * ℓ / 2
  parameters: {β: 1/m, ℓ: m}
  source: &definition {ja: 定義による, en: By definition}
  examples: [{given: {β: 1.6616 1/m, ℓ: 5 m}, gives: '4.1540'}]

joint.half-phase:
  expression: π * ℓ / L
  parameters: {ℓ: m, L: m}
  source: *definition
  examples: [{given: {ℓ: 5 m, L: 108.87 m}, gives: 0.14428}]

joint.wave-ratio:
  expression: 2 * π / (β * L)
  parameters: {β: 1/m, L: m}
  source: *definition
  examples: [{given: {β: 1.6615 1/m, L: 108.87 m}, gives: 0.034735}]

joint.bending-correction:
  expression: abs(1 - (cos(q) * (sin(b) * cosh(b) + cos(b) * sinh(b)) + k * sin(q) * sin(b) * sinh(b)) / (sinh(b) * cosh(b) + sin(b) * cos(b)))
  parameters: {b: 1, q: 1, k: 1}
  source: &closedForm {ja: 両端が自由な弾性床上の管の、中央での解, en: 'Solution at mid-length for a pipe on elastic ground, free at both joints'}
  examples: [{given: {b: 4.1538, q: 0.14428, k: 0.03474}, gives: 1.0429}]

joint.axial-correction:
  expression: abs(1 - cos(π * ℓ / L′) / cosh(λ_1 * ℓ / 2))
  parameters: {ℓ: m, L′: m, λ_1: 1/m}
  source: *closedForm
  examples: [{given: {ℓ: 5 m, L′: 154.0077 m, λ_1: 0.22652 1/m}, gives: 0.14586}]

joint.corrected-stress:
  expression: ξ * σ
  parameters: {ξ: 1, σ: N/mm2}
  source: *book
  examples: [{given: {ξ: 1.042, σ: 5.27 N/mm2}, gives: 5.491 N/mm2}]

joint.friction-stress:
  expression: π * D * τ * ℓ / (2 * A)
  parameters: {D: cm, τ: N/mm2, ℓ: cm, A: cm2}
  source: *book
  examples: [{given: {D: 169 mm, τ: 0.01 N/mm2, ℓ: 5 m, A: 25.8 cm2}, gives: 5.145 N/mm2}]

joint.combined-stress:
  expression: sqrt(γ * σ_L^2 + σ_B^2)
  parameters: {γ: 1, σ_L: N/mm2, σ_B: N/mm2}
  source: *book
  examples:
    - {given: {γ: 1, σ_L: 5.145 N/mm2, σ_B: 5.491 N/mm2}, gives: 7.525 N/mm2}
    - {given: {γ: 2.25, σ_L: 2 N/mm2, σ_B: 4 N/mm2}, gives: 5.000 N/mm2}

joint.axial-span:
  expression: λ_1 * ℓ
  parameters: {λ_1: 1/m, ℓ: m}
  source: *definition
  examples: [{given: {λ_1: 0.22652 1/m, ℓ: 5 m}, gives: 1.1326}]

joint.axial-phase:
  expression: 2 * π * ℓ / L′
  parameters: {ℓ: m, L′: m}
  source: *definition
  examples: [{given: {ℓ: 5 m, L′: 153.97 m}, gives: 0.20404}]

joint.elastic-extension:
  expression: α_1 * (U_h1 / sqrt(2)) * (2 * g_1 * abs(cosh(b_1) - cos(g_1)) / (b_1 * sinh(b_1)))
  parameters: {α_1: 1, U_h1: mm, g_1: 1, b_1: 1}
  source: {ja: 韓国の上水道耐震設計マニュアル（2021）の計算例, en: 'Korean water-supply seismic manual (2021), worked examples'}
  examples: [{given: {α_1: 0.96858, U_h1: 21.864 mm, g_1: 0.20399, b_1: 1.1326}, gives: 2.8456 mm}]

joint.slip-extension:
  expression: ε_G2 * ℓ
  parameters: {ε_G2: 1, ℓ: mm}
  source: *book
  examples: [{given: {ε_G2: 0.00344, ℓ: 5 m}, gives: 17.20 mm}]

joint.angle:
  expression: 4 * π^2 * ℓ * U_h / L^2
  parameters: {ℓ: cm, U_h: cm, L: cm}
  source: *book
  examples: [{given: {ℓ: 5 m, U_h: 11.93 cm, L: 108.87 m}, gives: 0.001987 rad}]

joint.total-stress:
  expression: σ_pi + σ_po + σ_x
  parameters: {σ_pi: N/mm2, σ_po: N/mm2, σ_x: N/mm2}
  source: *book
  examples: [{given: {σ_pi: 3.377 N/mm2, σ_po: 19.895 N/mm2, σ_x: 7.525 N/mm2}, gives: 30.797 N/mm2}]

joint.total-extension:
  expression: e_pi + e_po + e_t + e_d + e
  parameters: {e_pi: mm, e_po: mm, e_t: mm, e_d: mm, e: mm}
  source: *book
  examples: [{given: {e_pi: 0.108 mm, e_po: 0.634 mm, e_t: 1 mm, e_d: 0.67 mm, e: 17.2 mm}, gives: 19.61 mm}]
