# A long pile with a fixed head that stands free of sunken ground (Chang's solution).
# Examples: the paper's own figures, or a direct solution of the beam on springs.

pile.characteristic:
  expression: root(k_h * B / (4 * EI), 4)
  parameters: {k_h: kN/m3, B: m, EI: kN*m2}
  source: {ja: 安原ら（1998）式③, en: 'Yasuhara et al. (1998), eq. 3'}
  examples:
    - {given: {k_h: 1 kgf/cm3, B: 100 cm, EI: 1e10 kgf*cm2}, gives: 0.7 1/m}
    - {given: {k_h: 20000 kN/m3, B: 0.6 m, EI: 180000 kN*m2}, gives: 0.359304 1/m}

pile.acceleration-ratio:
  expression: α / α_i
  parameters: {α: gal, α_i: gal}
  source: {ja: 安原ら（1998）式⑩, en: 'Yasuhara et al. (1998), eq. 10'}
  examples: [{given: {α: 300 gal, α_i: 196 gal}, gives: 1.5306}]

pile.head-ratio:
  expression: 1 + β * s
  parameters: {β: 1/m, s: m}
  source: {ja: 安原ら（1998）式⑪, en: 'Yasuhara et al. (1998), eq. 11'}
  examples: [{given: {β: 0.3593041 1/m, s: 2 m}, gives: 1.71861}]

pile.ground-ratio:
  expression: sqrt(1 + (β * s)^2) * exp(atan(β * s))
  parameters: {β: 1/m, s: m}
  note: {ja: arctan の値はラジアンとする。, en: The arctangent is in radians.}
  source: {ja: 安原ら（1998）式⑫, en: 'Yasuhara et al. (1998), eq. 12'}
  examples:
    - {given: {β: 0.7 1/m, s: 0.5 m}, gives: 1.5}
    - {given: {β: 0.3593041 1/m, s: 2 m}, gives: 2.29624}
    - {given: {β: 0.7 1/m, s: 0 m}, gives: 1.00000}

pile.section-risk:
  expression: R_α * R / n
  parameters: {R_α: 1, R: 1, n: 1}
  source: {ja: 安原ら（1998）式⑯〜⑱, en: 'Yasuhara et al. (1998), eq. 16 to 18'}
  examples: [{given: {R_α: 1.25, R: 2.296244, n: 2}, gives: 1.43515}]

pile.inertia-force:
  expression: α * W
  parameters: {α: m/s2, W: t}
  source: {ja: 安原ら（1998）式④、⑦, en: 'Yasuhara et al. (1998), eq. 4 and 7'}
  examples: [{given: {α: 250 gal, W: 60 t}, gives: 150.00 kN}]

pile.design-moment:
  expression: H_i / (2 * β)
  parameters: {H_i: kN, β: 1/m}
  source: {ja: 安原ら（1998）式⑤, en: 'Yasuhara et al. (1998), eq. 5'}
  examples: [{given: {H_i: 120 kN, β: 0.3593041 1/m}, gives: 166.99 kN*m}]

pile.head-moment:
  expression: (H / (2 * β)) * (1 + β * s)
  parameters: {H: kN, β: 1/m, s: m}
  source: {ja: 安原ら（1998）式①, en: 'Yasuhara et al. (1998), eq. 1'}
  examples: [{given: {H: 150 kN, β: 0.3593041 1/m, s: 2 m}, gives: 358.737 kN*m}]

pile.peak-phase:
  cases:
    - {when: s > 0, expression: atan(1 / (β * s))}
    - {expression: π / 2}
  parameters: {β: 1/m, s: m}
  source: {ja: 安原ら（1998）式②、⑥, en: 'Yasuhara et al. (1998), eq. 2 and 6'}
  examples:
    - {given: {β: 0.3593041 1/m, s: 2 m}, gives: 0.94769 rad}
    - {given: {β: 0.3593041 1/m, s: 0 m}, gives: 1.57080 rad}

pile.peak-depth:
  expression: φ / β
  parameters: {φ: rad, β: 1/m}
  source: &chang {ja: Chang の解, en: Chang's solution}
  examples: [{given: {φ: 0.94769 rad, β: 0.3593041 1/m}, gives: 2.6376 m}]

pile.ground-moment:
  expression: (H / (2 * β)) * sqrt(1 + (β * s)^2) * exp(-φ)
  parameters: {H: kN, β: 1/m, s: m, φ: rad}
  note: {ja: 向きは杭頭曲げモーメントと逆である。ここでは大きさを示す。, en: It turns the other way from the head moment; this is its size.}
  source: {ja: 安原ら（1998）式②, en: 'Yasuhara et al. (1998), eq. 2'}
  examples: [{given: {H: 150 kN, β: 0.3593041 1/m, s: 2 m, φ: 0.94769 rad}, gives: 99.64 kN*m}]

pile.design-profile:
  expression: exp(-β * x) * (cos(β * x) - sin(β * x))
  parameters: {β: 1/m, x: m}
  source: *chang
  examples: [{given: {β: 0.7071068 1/m, x: 2 m}, gives: -0.20223}]

pile.subsided-profile:
  cases:
    - {when: x <= s, expression: R_α * (1 + β * s - 2 * β * x)}
    - {expression: R_α * exp(-β * (x - s)) * ((1 - β * s) * cos(β * (x - s)) - (1 + β * s) * sin(β * (x - s)))}
  parameters: {R_α: 1, β: 1/m, s: m, x: m}
  source: *chang
  examples:
    - {given: {R_α: 1.530612, β: 0.7071068 1/m, s: 0.5 m, x: 0.2 m}, gives: 1.63884}
    - {given: {R_α: 1.530612, β: 0.7071068 1/m, s: 0.5 m, x: 2 m}, gives: -0.45869}

pile.profile-moment:
  expression: m * M_Hi
  parameters: {m: 1, M_Hi: kN*m}
  source: {ja: 定義による, en: By definition}
  examples: [{given: {m: -0.5, M_Hi: 166.99 kN*m}, gives: -83.495 kN*m}]
