# Made-up data. 架空のデータです。
#   compliance batch piles.yaml piles.csv -o piles.html
format: 1
ruleset: pile-subsidence@1998
project:
  title: 架空地区 地盤沈下による杭の地震時危険度
  client: 架空のデータ (made-up data)
  date: 2026-04-01

joins:
  subsidence: {file: levelling.csv, field: 沈下量, method: idw, within: 600 m}
  acceleration: {file: shaking.csv, field: 加速度, method: mesh}

inputs:
  subgrade_reaction: 1 kgf/cm3
  design_acceleration: 196 gal
  design_margin: 1.5
