# Made-up data. 架空のデータです。
#   compliance batch mains.yaml mains.geojson -o map.html --books books
format: 1
ruleset: ductile-iron@1997
project:
  title: 架空地区 配水管網の耐震照査
  client: 架空のデータ (made-up data)
  date: 2026-04-01

# The layer's short field names, and the inputs that they give.
columns:
  OD: pipe.outer_diameter [mm]
  T0: pipe.design_thickness [mm]
  JOINT: pipe.joint_max_extension [mm]
  COVER: burial.cover [m]

joins:
  burial.settlement: {file: zones.geojson, field: s, unit: cm, method: contains}
  # The layers of the nearest log, down to where N reaches 50. A layer whose age the log omits is taken as alluvial.
  ground: {file: boreholes, method: nearest, within: 800 m, base_n: 50, assume: {age: alluvial}}

inputs:
  pipe:
    length: 5 m
    elastic_modulus: 157 kN/mm2
    poisson_ratio: 0.28
    thermal_expansion: 0.00001 1/K
    proof_stress: 270 N/mm2
    joint_max_angle: 4°00'
  burial:
    unit_weight: 18 kN/m3
    friction: 0.01 N/mm2
    subgrade_reaction: 10000 kN/m3
    temperature_change: 20 degC
    soft_ground_length: 60 m
  loads:
    pressure: 0.74 MPa
    wheel_load: 100 kN
  ground:
    base: {age: diluvial, soil: sand, n: 50}
  seismic:
    spectrum: upper
