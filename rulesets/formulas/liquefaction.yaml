# The F_L method. Examples: a separate implementation in Python.

liquefaction.standard-coefficient:
  table:
    keys: [motion, class]
    rows:
      - [level1, 1, 0.12]
      - [level1, 2, 0.15]
      - [level1, 3, 0.18]
      - [type1, 1, 0.50]
      - [type1, 2, 0.45]
      - [type1, 3, 0.40]
      - [type2, 1, 0.80]
      - [type2, 2, 0.70]
      - [type2, 3, 0.60]
  parameters: {motion: choice, class: choice}
  source: &method {ja: 道路橋示方書の FL 法（公開実装による）, en: 'Highway bridge FL method, from open implementations'}
  examples:
    - {given: {motion: level1, class: 3}, gives: 0.18}
    - {given: {motion: type1, class: 2}, gives: 0.45}
    - {given: {motion: type2, class: 1}, gives: 0.80}

liquefaction.zone-factor:
  cases:
    - {when: motion == 'type1' and (zone == 'A1' or zone == 'B1'), expression: 1.2}
    - {when: motion == 'type1' and (zone == 'A2' or zone == 'B2'), expression: 1.0}
    - {when: motion == 'type1', expression: 0.8}
    - {when: zone == 'A1' or zone == 'A2', expression: 1.0}
    - {when: zone == 'B1' or zone == 'B2', expression: 0.85}
    - {expression: 0.7}
  parameters: {motion: choice, zone: choice}
  source: *method
  examples:
    - {given: {motion: type1, zone: B1}, gives: 1.20}
    - {given: {motion: type2, zone: B1}, gives: 0.85}
    - {given: {motion: level1, zone: C}, gives: 0.70}

liquefaction.seismic-coefficient:
  expression: c_z * k_0
  parameters: {c_z: 1, k_0: 1}
  source: *method
  examples: [{given: {c_z: 0.85, k_0: 0.15}, gives: 0.1275}]

liquefaction.screening:
  cases:
    - {when: 'h_w > 10[m]', expression: "'deep_water'"}
    - {when: z_i <= h_w, expression: "'above_water'"}
    - {when: 'z_0 >= 20[m]', expression: "'too_deep'"}
    - {when: soil == 'clay', expression: "'clay'"}
    - {when: age != 'alluvial', expression: "'not_alluvial'"}
    - {when: 'given(FC) and given(I_P) and FC > 35[%] and I_P > 15', expression: "'plastic'"}
    - {when: 'given(D_50) and D_50 > 10[mm]', expression: "'coarse'"}
    - {expression: "'judged'"}
  parameters: {h_w: m, z_0: m, z_i: m, soil: choice, age: choice, FC: '%', I_P: 1, D_50: mm}
  source: *method
  examples:
    - {given: {h_w: 10 m, z_0: 9 m, z_i: 11 m, soil: sand, age: alluvial, FC: 80 %, D_50: 10 mm}, gives: judged}
    - {given: {h_w: 10.01 m, z_0: 9 m, z_i: 11 m, soil: sand, age: alluvial}, gives: deep_water}
    - {given: {h_w: 2 m, z_0: 0 m, z_i: 2 m, soil: sand, age: alluvial}, gives: above_water}
    - {given: {h_w: 2 m, z_0: 20 m, z_i: 22 m, soil: sand, age: alluvial}, gives: too_deep}
    - {given: {h_w: 2 m, z_0: 2 m, z_i: 4 m, soil: sand, age: alluvial, FC: 36 %, I_P: 16}, gives: plastic}

liquefaction.judged-top:
  expression: max(z_0, h_w)
  parameters: {z_0: m, h_w: m}
  source: &definition {ja: 定義による, en: By definition}
  examples: [{given: {z_0: 1.5 m, h_w: 2 m}, gives: 2.000 m}]

liquefaction.judged-thickness:
  expression: min(z_i, 20[m]) - z_t
  parameters: {z_i: m, z_t: m}
  source: *definition
  examples: [{given: {z_i: 22 m, z_t: 18 m}, gives: 2.000 m}]

liquefaction.mid-depth:
  expression: z_t + Δz / 2
  parameters: {z_t: m, Δz: m}
  source: *definition
  examples: [{given: {z_t: 6 m, Δz: 2.5 m}, gives: 7.250 m}]

liquefaction.bottom-stress:
  expression: σ_0 + γ_ti * H_i
  parameters: {σ_0: kN/m2, γ_ti: kN/m3, H_i: m}
  source: *definition
  examples: [{given: {σ_0: 26.25 kN/m2, γ_ti: 18 kN/m3, H_i: 2.5 m}, gives: 71.25 kN/m2}]

liquefaction.total-stress:
  expression: σ_0 + γ_ti * (z - z_0)
  parameters: {σ_0: kN/m2, γ_ti: kN/m3, z: m, z_0: m}
  source: *definition
  examples: [{given: {σ_0: 26.25 kN/m2, γ_ti: 18 kN/m3, z: 3 m, z_0: 1.5 m}, gives: 53.25 kN/m2}]

liquefaction.effective-stress:
  expression: σ_v - γ_w * (z - h_w)
  parameters: {σ_v: kN/m2, γ_w: kN/m3, z: m, h_w: m}
  source: *definition
  examples: [{given: {σ_v: 53.25 kN/m2, γ_w: 9.8 kN/m3, z: 3 m, h_w: 2 m}, gives: 43.45 kN/m2}]

liquefaction.normalised-n:
  expression: 170 * N / (σ′_v + 70)
  parameters: {N: 1, σ′_v: kN/m2}
  empirical: 1
  source: *method
  examples: [{given: {N: 12, σ′_v: 43.45 kN/m2}, gives: 17.9815}]

liquefaction.fines:
  cases:
    - {when: given(FC), expression: FC}
    - {expression: 0}
  parameters: {FC: '%'}
  note: {ja: 指定のない層は、安全側の 0 % とする。, en: 'Where it is not given, 0 % is taken, which is on the safe side.'}
  source: *definition
  examples: [{given: {FC: 22 %}, gives: 22.0 %}, {given: {}, gives: 0.0 %}]

liquefaction.fines-factor-2012:
  cases:
    - {when: F < 10, expression: 1}
    - {when: F < 60, expression: (F + 40) / 50}
    - {expression: F / 20 - 1}
  parameters: {F: '%'}
  empirical: 1
  source: &of2012 {ja: 道路橋示方書（2012）の FL 法（公開実装による）, en: 'Highway bridge FL method of 2012, from open implementations'}
  examples: [{given: {F: 5 %}, gives: 1.000}, {given: {F: 22 %}, gives: 1.240}, {given: {F: 70 %}, gives: 2.500}]

liquefaction.fines-term-2012:
  cases:
    - {when: F < 10, expression: 0}
    - {expression: (F - 10) / 18}
  parameters: {F: '%'}
  empirical: 1
  source: *of2012
  examples: [{given: {F: 5 %}, gives: 0.000}, {given: {F: 22 %}, gives: 0.6667}]

liquefaction.fines-factor-2017:
  cases:
    - {when: F < 10, expression: 1}
    - {when: F < 40, expression: (F + 20) / 30}
    - {expression: (F - 16) / 12}
  parameters: {F: '%'}
  empirical: 1
  source: &of2017 {ja: 道路橋示方書（2017）の FL 法（公開実装による）, en: 'Highway bridge FL method of 2017, from open implementations'}
  examples: [{given: {F: 5 %}, gives: 1.000}, {given: {F: 22 %}, gives: 1.400}, {given: {F: 70 %}, gives: 4.500}]

liquefaction.corrected-n-2012:
  cases:
    - &gravel {when: given(D_50) and D_50 >= 2, expression: (1 - 0.36 * log10(D_50 / 2)) * N_1, label: {ja: 礫質土, en: Gravel}}
    - {expression: c_1 * N_1 + c_2, label: &sand {ja: 砂質土, en: Sand}}
  parameters: {N_1: 1, D_50: mm, c_1: 1, c_2: 1}
  empirical: 1
  source: *of2012
  examples:
    - {given: {N_1: 17.9815, c_1: 1.24, c_2: 0.66667}, gives: 22.964}
    - &gravelExample {given: {N_1: 33.427, D_50: 4 mm}, gives: 29.804}

liquefaction.corrected-n-2017:
  cases:
    - *gravel
    - {expression: c_FC * (N_1 + 2.47) - 2.47, label: *sand}
  parameters: {N_1: 1, D_50: mm, c_FC: 1}
  empirical: 1
  source: *of2017
  examples:
    - {given: {N_1: 17.9815, D_50: 0.15 mm, c_FC: 1.4}, gives: 26.162}
    - *gravelExample

liquefaction.strength-2012:
  cases:
    - {when: N_a < 14, expression: 0.0882 * sqrt(N_a / 1.7)}
    - &dense {expression: 0.0882 * sqrt(N_a / 1.7) + 1.6e-6 * (N_a - 14)^4.5}
  parameters: {N_a: 1}
  source: *of2012
  examples: [{given: {N_a: 6.8}, gives: 0.1764}, &denseExample {given: {N_a: 22.9637}, gives: 0.3551}]

liquefaction.strength-2017:
  cases:
    - {when: N_a < 14, expression: 0.0882 * sqrt((0.85 * N_a + 2.1) / 1.7)}
    - *dense
  parameters: {N_a: 1}
  source: *of2017
  examples: [{given: {N_a: 0}, gives: 0.098029}, *denseExample]

liquefaction.motion-factor:
  cases:
    - {when: motion != 'type2', expression: 1}
    - {when: R_L <= 0.1, expression: 1}
    - {when: R_L <= 0.4, expression: 3.3 * R_L + 0.67}
    - {expression: 2}
  parameters: {motion: choice, R_L: 1}
  source: *method
  examples:
    - {given: {motion: type1, R_L: 0.3}, gives: 1.000}
    - {given: {motion: type2, R_L: 0.05}, gives: 1.000}
    - {given: {motion: type2, R_L: 0.4}, gives: 1.990}
    - {given: {motion: type2, R_L: 0.41}, gives: 2.000}

liquefaction.stress-ratio:
  expression: (1 - 0.015 * z) * k * (σ_v / σ′_v)
  parameters: {z: m, k: 1, σ_v: kN/m2, σ′_v: kN/m2}
  empirical: 1
  source: *method
  examples: [{given: {z: 3 m, k: 0.45, σ_v: 53.25 kN/m2, σ′_v: 43.45 kN/m2}, gives: 0.526679}]

liquefaction.resistance-factor:
  expression: c_w * R_L / L
  parameters: {c_w: 1, R_L: 1, L: 1}
  source: *method
  examples: [{given: {c_w: 1.68234, R_L: 0.306769, L: 1.49419}, gives: 0.3454}]

liquefaction.outcome:
  cases:
    - {when: F_L <= 1, expression: "'liquefies'"}
    - {expression: "'holds'"}
  parameters: {F_L: 1}
  source: *method
  examples: [{given: {F_L: 1}, gives: liquefies}, {given: {F_L: 1.001}, gives: holds}]

liquefaction.index-share:
  expression: max(0, 1 - F_L) * (10 - 0.5 * z) * Δz
  parameters: {F_L: 1, z: m, Δz: m}
  empirical: 1
  source: &index {ja: 液状化指数 PL（公開実装による）, en: 'Liquefaction index PL, from open implementations'}
  examples:
    - {given: {F_L: 0.674206, z: 3 m, Δz: 2 m}, gives: 5.5385}
    - {given: {F_L: 1.06, z: 7.25 m, Δz: 2.5 m}, gives: 0.000}

liquefaction.index:
  expression: sum(ΔP_L)
  parameters: {ΔP_L: 1}
  source: *index
  examples: [{given: {ΔP_L: [5.5385, 0, 4.25273]}, gives: 9.791}]

# The integral of 10 − 0.5z from the depth given to 20 m.
liquefaction.unexplored-share:
  expression: (20 - max(H, h_w))^2 / 4
  parameters: {H: m, h_w: m}
  empirical: 1
  extension: true
  note: {ja: 地層の指定がない深さ 20 m までの範囲で、液状化抵抗率を 0 とした場合の値である。, en: It takes the resistance factor as 0 from the end of the layers down to 20 m.}
  source: *definition
  examples: [{given: {H: 10 m, h_w: 2 m}, gives: 25.00}, {given: {H: 1 m, h_w: 4 m}, gives: 64.00}]
