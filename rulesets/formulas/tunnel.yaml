# The axial ground spring of a tunnel, per unit of its length, and the axial force that the spring passes on.

tunnel.given-height:
  expression: H
  parameters: {H: m}
  source: &definition {ja: 定義による, en: By definition}
  examples: [{given: {H: 3 m}, gives: 3.0000 m}]

tunnel.outline-height:
  expression: largest(y_i) - smallest(y_i)
  parameters: {y_i: m}
  source: *definition
  examples: [{given: {y_i: [-1 m, 2 m, 0.5 m]}, gives: 3.00 m}]

tunnel.centre-depth:
  expression: h_c + H_t / 2
  parameters: {h_c: m, H_t: m}
  source: *definition
  examples: [{given: {h_c: 2 m, H_t: 3 m}, gives: 3.5000 m}]

tunnel.floor-depth:
  expression: h_c + H_t
  parameters: {h_c: m, H_t: m}
  source: *definition
  examples: [{given: {h_c: 2 m, H_t: 3 m}, gives: 5.0000 m}]

tunnel.rectangle-perimeter:
  expression: 2 * (B + H)
  parameters: {B: m, H: m}
  source: *definition
  examples: [{given: {B: 2.5 m, H: 3 m}, gives: 11.000 m}]

tunnel.circle-perimeter:
  expression: π * D
  parameters: {D: m}
  source: *definition
  examples: [{given: {D: 3 m}, gives: 9.4248 m}]

tunnel.shear-modulus:
  expression: (γ / g) * V_s^2
  parameters: {γ: kN/m3, g: m/s2, V_s: m/s}
  source: {ja: 土山・中村（1991）3章, en: 'Tsuchiyama and Nakamura (1991), chapter 3'}
  examples: [{given: {γ: 17 kN/m3, g: 9.8 m/s2, V_s: 120 m/s}, gives: 24980 kN/m2}]

tunnel.modulus-at-depth:
  expression: first(G_i, z <= z_i)
  parameters: {G_i: kN/m2, z: m, z_i: m}
  note: {ja: 層の境界では上の層をとる。, en: On a boundary the upper layer is taken.}
  source: *definition
  examples: [{given: {G_i: [17347 kN/m2, 47020 kN/m2], z_i: [4 m, 12 m], z: 4.5 m}, gives: 47020 kN/m2}]

tunnel.face-sum:
  solver: perimeter-shear@1
  output: resistance
  parameters: &section
    {width: m, height: m, diameter: m, x: m, y: m, cover: m, thickness: m, unit_weight: kN/m3, cohesion: kN/m2, friction_angle: deg,
     water_table: m, water_weight: kN/m3, at_rest: 1}
  method: &faces
    ja: 周面を頂点、層境界、地下水位で区間に分け、区間ごとに厳密に積分して合計する。
    en: The outline is divided at its corners, the layer boundaries and the water table, and each face is integrated exactly.
  source: &coulomb {ja: '土山・中村（1991）式(8)', en: 'Tsuchiyama and Nakamura (1991), eq. 8'}

tunnel.shear-resistance:
  expression: T_s
  parameters: {T_s: kN/m}
  source: *coulomb
  examples: [{given: {T_s: 329.82 kN/m}, gives: 329.82 kN/m}]

tunnel.outline-perimeter:
  solver: perimeter-shear@1
  output: perimeter
  parameters: *section
  method: *faces
  source: *definition

tunnel.slip-resistance:
  expression: α * T
  parameters: {α: 1, T: kN/m}
  source: {ja: '土山・中村（1991）式(7)', en: 'Tsuchiyama and Nakamura (1991), eq. 7'}
  examples: [{given: {α: 0.7, T: 329.8 kN/m}, gives: 230.86 kN/m}]

tunnel.short-rule:
  cases:
    - {when: given(h), expression: G * S / h, label: {ja: 地盤不動点までの距離による, en: From the distance to ground at rest}}
    - {expression: 3 * G, label: {ja: せん断弾性係数の3倍, en: Three times the shear modulus}}
  parameters: {G: kN/m2, S: m, h: m}
  source: {ja: 土山・中村（1991）式(4)と3章, en: 'Tsuchiyama and Nakamura (1991), eq. 4 and chapter 3'}
  examples:
    - {given: {G: 25000 kN/m2, S: 11 m, h: 2 m}, gives: 137500 kN/m2}
    - {given: {G: 25000 kN/m2, S: 11 m}, gives: 75000 kN/m2}

tunnel.bonded-spring:
  solver: antiplane-fem@1
  output: spring
  parameters: &model
    {width: m, height: m, diameter: m, x: m, y: m, cover: m, thickness: m, modulus: kN/m2, unit_weight: kN/m3, cohesion: kN/m2,
     friction_angle: deg, water_table: m, water_weight: kN/m3, at_rest: 1, slip_resistance: kN/m}
  method: &elements
    ja: 面外せん断の有限要素法（双一次四角形と一次三角形、入れ子分割順の疎行列分解）。変位と応力関数の両方で解いて真の値を上下から挟む。残差は上界と下界の相対差である。
    en: Antiplane finite elements (bilinear rectangles and linear triangles, sparse factorisation by nested dissection). Solving for displacement and for a stress function brackets the true value; the residual is the relative gap.
  source: &chapter4 {ja: 土山・中村（1991）4章, en: 'Tsuchiyama and Nakamura (1991), chapter 4'}

tunnel.spring-lower-bound:
  solver: antiplane-fem@1
  output: lower_bound
  parameters: *model
  method: *elements
  extension: true
  source: &bounds {ja: 最小コンプリメンタリエネルギーの原理, en: Least complementary energy}

tunnel.spring-error:
  expression: (K_U - K_L) / K_L
  parameters: {K_U: kN/m2, K_L: kN/m2}
  extension: true
  source: *bounds
  examples: [{given: {K_U: 72930 kN/m2, K_L: 72770 kN/m2}, gives: 0.21987 %}]

tunnel.element-spring:
  expression: K_U
  parameters: {K_U: kN/m2}
  source: *chapter4
  examples: [{given: {K_U: 72930 kN/m2}, gives: 72930 kN/m2}]

tunnel.spring-ratio:
  expression: K_0 / G
  parameters: {K_0: kN/m2, G: kN/m2}
  source: *definition
  examples: [{given: {K_0: 74940 kN/m2, G: 24980 kN/m2}, gives: 3.0000}]

tunnel.hyperbola:
  expression: P_max * P / (K_0 * (P_max - P))
  parameters: {P_max: kN/m, P: kN/m, K_0: kN/m2}
  source: &hyperbola {ja: '土山・中村（1991）式(5)', en: 'Tsuchiyama and Nakamura (1991), eq. 5'}
  examples: [{given: {P_max: 230.9 kN/m, P: 100 kN/m, K_0: 74940 kN/m2}, gives: 2.3538 mm}]

tunnel.secant-spring:
  expression: 1 / (1 / K_0 + r / P_max)
  parameters: {K_0: kN/m2, r: m, P_max: kN/m}
  source: *hyperbola
  examples: [{given: {K_0: 74940 kN/m2, r: 0.024516 m, P_max: 230.9 kN/m}, gives: 8366.8 kN/m2}]

tunnel.spring-force:
  expression: K_s * r
  parameters: {K_s: kN/m2, r: m}
  source: *hyperbola
  examples: [{given: {K_s: 8366 kN/m2, r: 0.024516 m}, gives: 205.10 kN/m}]

tunnel.wavenumber:
  expression: 2 * π / L
  parameters: {L: m}
  source: *definition
  examples: [{given: {L: 250 m}, gives: 0.025133 1/m}]

tunnel.elastic-force:
  expression: EA * k * U / (1 + EA * k^2 / K_0)
  parameters: {EA: kN, k: 1/m, U: m, K_0: kN/m2}
  extension: true
  source: &bar {ja: 土山・中村（1991）式(1)から慣性力を除いたもの, en: 'Tsuchiyama and Nakamura (1991), eq. 1 without inertia'}
  examples: [{given: {EA: 70000000 kN, k: 0.025133 1/m, U: 0.03 m, K_0: 74940 kN/m2}, gives: 33194 kN}]

tunnel.slip-force:
  expression: P_max * L / 4
  parameters: {P_max: kN/m, L: m}
  extension: true
  source: *bar
  examples: [{given: {P_max: 230.9 kN/m, L: 250 m}, gives: 14431 kN}]

tunnel.axial-force:
  solver: slipping-bar@1
  output: force
  parameters: &wave {EA: kN, K_0: kN/m2, P_max: kN/m, U: m, L: m}
  method: &differences
    ja: 対称性から4分の1波長を差分法とニュートン法で解く。分割数を倍々に増やし、残差は最後の倍増による最大値の相対変化である。
    en: By symmetry a quarter wave is solved, by finite differences and Newton's method. The divisions are doubled; the residual is the relative change of the peaks at the last doubling.
  extension: true
  source: *bar

tunnel.relative-displacement:
  solver: slipping-bar@1
  output: slip
  parameters: *wave
  method: *differences
  extension: true
  source: *bar
