# Design ground motion of the response displacement method.

motion.level2-spectrum:
  cases:
    - {when: 'T_G < 0.1[s]', expression: '8[cm/s]', extension: true}
    - {when: 'T_G >= 0.7[s]', expression: '100[cm/s]'}
    - when: interpolation == 'linear'
      expression: 8[cm/s] + (100[cm/s] - 8[cm/s]) * ((T_G - 0.1[s]) / (0.7[s] - 0.1[s]))
    - when: interpolation == 'log-log'
      expression: 8[cm/s] * (100 / 8)^(log10(T_G / 0.1[s]) / log10(7))
  parameters: {T_G: s, interpolation: choice}
  source: &book {ja: ダクタイル鋳鉄管の耐震計算例, en: Ductile-iron worked example}
  examples:
    - {given: {T_G: 0.646 s, interpolation: linear}, gives: 91.72 cm/s}
    - {given: {T_G: 0.6461985 s, interpolation: log-log}, gives: 90.140 cm/s}
    - {given: {T_G: 0.05 s, interpolation: linear}, gives: 8.00 cm/s}
    - {given: {T_G: 1.5 s, interpolation: log-log}, gives: 100.00 cm/s}

motion.lower-spectrum:
  expression: min(S′_vu, 70[cm/s])
  parameters: {S′_vu: cm/s}
  extension: true
  source: *book
  examples:
    - {given: {S′_vu: 91.72 cm/s}, gives: 70.00 cm/s}
    - {given: {S′_vu: 54 cm/s}, gives: 54.00 cm/s}

motion.level2-displacement:
  expression: 2 / π^2 * S′_v * T_G * cos(π * z / (2 * H))
  parameters: {S′_v: cm/s, T_G: s, z: m, H: m}
  source: *book
  examples: [{given: {S′_v: 91.72 cm/s, T_G: 0.646 s, z: 1.285 m, H: 18.2 m}, gives: 11.93 cm}]

motion.level2-displacement-nonuniform:
  expression: η * (2 / π^2) * S′_v * T_G * cos(π * z / (2 * H))
  parameters: {η: 1, S′_v: cm/s, T_G: s, z: m, H: m}
  source: {ja: ダクタイル鋳鉄管の耐震計算例の式に η を乗じたもの, en: 'Ductile-iron worked example, multiplied by η'}
  examples: [{given: {η: 1.4, S′_v: 90.14027 cm/s, T_G: 0.6461985 s, z: 1.2845 m, H: 18.2 m}, gives: 16.424 cm}]

motion.zone-factor:
  table:
    keys: [zone]
    rows: [[A, '1.0'], [B, 0.85], [C, 0.7]]
  parameters: {zone: choice}
  source: {ja: 地域区分による補正係数（指針の本文とは未照合）, en: 'Zone factors, not checked against the text of the guideline'}
  examples:
    - {given: {zone: A}, gives: '1.00'}
    - {given: {zone: B}, gives: 0.85}
    - {given: {zone: C}, gives: '0.70'}

motion.level1-displacement:
  expression: 2 / π^2 * S_v * C_z * K′_h01 * T_G * cos(π * z / (2 * H))
  parameters: {S_v: cm/s, C_z: 1, K′_h01: 1, T_G: s, z: m, H: m}
  source: {ja: 韓国の上水道耐震設計マニュアル（2021）の計算例, en: 'Korean water-supply seismic manual (2021), worked examples'}
  examples: [{given: {S_v: 0.113 m/s, C_z: 1, K′_h01: 1, T_G: 1.543 s, z: 1.97 m, H: 30 m}, gives: 3.51 cm}]

motion.level1-displacement-nonuniform:
  expression: η * (2 / π^2) * S_v * C_z * K′_h01 * T_G * cos(π * z / (2 * H))
  parameters: {η: 1, S_v: cm/s, C_z: 1, K′_h01: 1, T_G: s, z: m, H: m}
  source: {ja: 韓国の上水道耐震設計マニュアル（2021）の計算例の式に η を乗じたもの, en: 'Korean water-supply seismic manual (2021), multiplied by η'}
  examples: [{given: {η: 1.4, S_v: 80 cm/s, C_z: 1, K′_h01: 0.15, T_G: 0.6461985 s, z: 1.2845 m, H: 18.2 m}, gives: 2.1864 cm}]

motion.ground-strain:
  expression: π * U_h / L
  parameters: {U_h: cm, L: cm}
  source: *book
  examples: [{given: {U_h: 11.93 cm, L: 108.87 m}, gives: 0.00344}]
