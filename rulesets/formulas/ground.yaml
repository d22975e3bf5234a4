# Layered ground: depths, shear wave velocities, period, wavelength and stiffness.

ground.layer-bottom:
  expression: z_0 + H_i
  parameters: {z_0: m, H_i: m}
  source: &definition {ja: 定義による, en: By definition}
  examples: [{given: {z_0: 1 m, H_i: 1.3 m}, gives: 2.30 m}]

ground.total:
  expression: sum(x_i)
  parameters: {x_i: m}
  source: *definition
  examples: [{given: {x_i: [1 m, 1.3 m, 2.6 m, 7.5 m, 5.8 m]}, gives: 18.20 m}]

ground.surface-velocity:
  cases:
    - {when: given(V_m), expression: V_m}
    - {when: N == 0, expression: 50}
  table:
    keys: [age, soil]
    rows:
      - [diluvial, clay, 129 * N^0.183]
      - [diluvial, sand, 123 * N^0.125]
      - [alluvial, clay, 122 * N^0.0777]
      - [alluvial, sand, 61.8 * N^0.211]
  parameters: {V_m: m/s, N: 1, age: choice, soil: choice}
  empirical: m/s
  note: {ja: 表層地盤には、せん断ひずみ 10⁻³ レベルの式を用いる。, en: The surface ground takes the formulas for a shear strain of 10⁻³.}
  source: &book {ja: ダクタイル鋳鉄管の耐震計算例, en: Ductile-iron worked example}
  examples:
    - {given: {age: alluvial, soil: sand, N: 25}, gives: 121.886 m/s}
    - {given: {age: alluvial, soil: clay, N: 3}, gives: 132.872 m/s}
    - {given: {age: diluvial, soil: clay, N: 10}, gives: 196.603 m/s}
    - {given: {age: diluvial, soil: sand, N: 10}, gives: 164.023 m/s}
    - {given: {age: diluvial, soil: sand, N: 0}, gives: 50.000 m/s}
    - {given: {V_m: 140 m/s, N: 0}, gives: 140.000 m/s}

ground.base-velocity:
  cases:
    - {when: given(V_m), expression: V_m}
    - {when: N == 0, expression: 50}
  table:
    keys: [age, soil]
    rows:
      - [diluvial, clay, 172 * N^0.183]
      - [diluvial, sand, 205 * N^0.125]
      - [alluvial, clay, 143 * N^0.0777]
      - [alluvial, sand, 103 * N^0.211]
  parameters: {V_m: m/s, N: 1, age: choice, soil: choice}
  empirical: m/s
  note: {ja: 基盤には、微小ひずみレベルの式を用いる。, en: The base takes the formulas for very small strain.}
  source: *book
  examples:
    - {given: {age: diluvial, soil: sand, N: 50}, gives: 334.29 m/s}
    - {given: {age: diluvial, soil: clay, N: 10}, gives: 262.137 m/s}
    - {given: {age: alluvial, soil: clay, N: 10}, gives: 171.016 m/s}
    - {given: {age: alluvial, soil: sand, N: 10}, gives: 167.432 m/s}

ground.travel-time:
  expression: H_i / V_si
  parameters: {H_i: m, V_si: m/s}
  source: *book
  examples: [{given: {H_i: 7.5 m, V_si: 110.932 m/s}, gives: 0.06761 s}]

ground.total-time:
  expression: sum(t_i)
  parameters: {t_i: s}
  source: *book
  examples: [{given: {t_i: [0.01398 s, 0.01498 s, 0.02133 s, 0.06761 s, 0.04365 s]}, gives: 0.16155 s}]

ground.mean-velocity:
  expression: H / t_s
  parameters: {H: m, t_s: s}
  source: *book
  examples: [{given: {H: 18.2 m, t_s: 0.16155 s}, gives: 112.66 m/s}]

ground.period:
  expression: 4 * t_s
  parameters: {t_s: s}
  source: *book
  examples: [{given: {t_s: 0.16155 s}, gives: 0.646 s}]

ground.wavelength:
  expression: V * T_G
  parameters: {V: m/s, T_G: s}
  source: *book
  examples: [{given: {V: 112.66 m/s, T_G: 0.646 s}, gives: 72.78 m}]

ground.mean-wavelength:
  expression: 2 * L_1 * L_2 / (L_1 + L_2)
  parameters: {L_1: m, L_2: m}
  source: *book
  examples: [{given: {L_1: 72.78 m, L_2: 215.95 m}, gives: 108.87 m}]

ground.apparent-wavelength:
  expression: sqrt(2) * L
  parameters: {L: m}
  source: *book
  examples: [{given: {L: 108.87 m}, gives: 153.97 m}]

ground.velocity-at-depth:
  expression: first(V_si, z <= z_i)
  parameters: {V_si: m/s, z: m, z_i: m}
  note: {ja: 層の境界では上の層をとる。, en: On a boundary the upper layer is taken.}
  source: *book
  examples:
    - {given: {V_si: [71.533 m/s, 86.79 m/s], z_i: [1 m, 2.3 m], z: 1.285 m}, gives: 86.79 m/s}
    - {given: {V_si: [71.533 m/s, 86.79 m/s], z_i: [1 m, 2.3 m], z: 100 cm}, gives: 71.533 m/s}

ground.stiffness:
  expression: C * (γ_t / g) * V_s^2
  parameters: {C: 1, γ_t: kN/m3, g: m/s2, V_s: m/s}
  source: *book
  examples: [{given: {C: 1.5, γ_t: 18 kN/m3, g: 9.8 m/s2, V_s: 86.79 m/s}, gives: 20752.8 kN/m2}]
