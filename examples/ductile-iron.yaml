# yaml-language-server: $schema=../schemas/ductile-iron-1997.1.schema.json
# The design of the worked calculation book, with a made-up cover.
format: 1
ruleset: ductile-iron@1997

project:
  title: ダクタイル鋳鉄管（継手）の耐震計算
  number: 第26-001号
  client: 発注機関（記入例）
  company: 設計会社（記入例）
  revision: A
  date: 2026-04-01

approvals:
  - {role: 作成, name: 設計, date: 2026-04-01}
  - {role: 照査, name: 照査, date: 2026-04-03}
  - {role: 承認}

inputs:
  pipe:
    name: 下水道用ダクタイル鋳鉄管 K形 呼び径150
    outer_diameter: 169 mm
    thickness: 6 mm
    design_thickness: 5 mm
    length: 5 m
    elastic_modulus: 157 kN/mm2
    poisson_ratio: 0.28
    thermal_expansion: 0.00001 1/K
    proof_stress: 270 N/mm2
    joint_max_extension: 25 mm
    joint_max_angle: 5°00'
  burial:
    cover: 1.2 m
    unit_weight: 18 kN/m3
    friction: 0.01 N/mm2
    subgrade_reaction: 10000 kN/m3
    temperature_change: 20 degC
    soft_ground_length: 60 m
    settlement: 0.2 m
  loads:
    pressure: 0.74 MPa
    wheel_load: 100 kN
  ground:
    layers:
      - {thickness: 1.0 m, age: 沖積世, soil: 砂質土, n: 2, unit_weight: 17 kN/m3}
      - {thickness: 1.3 m, age: 沖積世, soil: 砂質土, n: 5, unit_weight: 17 kN/m3}
      - {thickness: 2.6 m, age: 沖積世, soil: 砂質土, n: 25, unit_weight: 19 kN/m3}
      - {thickness: 7.5 m, age: 沖積世, soil: 砂質土, n: 16, unit_weight: 18 kN/m3}
      - {thickness: 5.8 m, age: 沖積世, soil: 粘性土, n: 3, unit_weight: 16 kN/m3}
    base: {age: 洪積世, soil: 砂質土, n: 50}
  seismic:
    spectrum: 上限
