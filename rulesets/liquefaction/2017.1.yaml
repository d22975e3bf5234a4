id: liquefaction@2017.1
extends: liquefaction@2012.1

basis:
  written_from:
    ja: 道路橋示方書（2017年版）の FL 法と、液状化指数 PL による。2012年版とは、細粒分による補正と、緩い土の繰返し三軸強度比が異なる。式と係数は、公開されている実装から書き起こし、そのひとつ（yuda-lyu/w-geo）の試験データと照合した。
    en: The FL method of the Japanese highway bridge specifications (2017 edition), with the liquefaction index PL. It differs from 2012 in the correction for fines and in the strength of loose soil. Its formulas and coefficients were written from open implementations, and compared with the test data of one of them (yuda-lyu/w-geo).

steps:
  - {id: fines_factor, formula: liquefaction.fines-factor-2017, symbol: c_FC}
  - {id: fines_term, remove: true}
  - {id: na, formula: liquefaction.corrected-n-2017}
  - {id: rl, formula: liquefaction.strength-2017}

examples:
  - name: Ten layers
    source: Test data of the repository yuda-lyu/w-geo
    arithmetic: exact
    inputs:
      ground:
        water_table: 0 m
        water_unit_weight: 9.81 kN/m3
        layers:
          - {thickness: 2.025 m, age: alluvial, soil: sand, n: 8, unit_weight: 19.52 kN/m3, fines: 83 %}
          - {thickness: 1.5 m, age: alluvial, soil: clay, n: 4, unit_weight: 19.08 kN/m3}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 20, unit_weight: 18.15 kN/m3, fines: 14 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 23, unit_weight: 19.42 kN/m3, fines: 12 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 16, unit_weight: 18.3 kN/m3, fines: 15 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 15, unit_weight: 19.72 kN/m3, fines: 13 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 7, unit_weight: 17.51 kN/m3, fines: 52 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 8, unit_weight: 20.16 kN/m3, fines: 54 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 9, unit_weight: 16.97 kN/m3, fines: 57 %}
          - {thickness: 1.5 m, age: alluvial, soil: sand, n: 8, unit_weight: 20.3 kN/m3, fines: 45 %}
    overrides: {seismic_coefficient: {value: 0.32, reason: As in the test data}}
    tolerance: 0.0001
    gives: {pl: 10.0567}
    verdicts: {pl: ok}
  - name: A water table inside a layer, and gravel
    source: &derived A separate implementation of the formulas
    arithmetic: exact
    gives: {fl: [null, 0.8887519, null, 1.204073, 2.471614, 2.169848, 1.164095, null], pl: 1.891218}
    verdicts: {pl: ok}
  - name: Type II motion, and sand that keeps some strength at N = 0
    source: *derived
    arithmetic: exact
    inputs:
      ground:
        water_table: 0 m
        layers:
          - {thickness: 2 m, age: alluvial, soil: sand, n: 0, unit_weight: 17 kN/m3, fines: 5 %}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 8, unit_weight: 18 kN/m3, fines: 25 %}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 25, unit_weight: 19 kN/m3, fines: 15 %}
          - {thickness: 2 m, age: alluvial, soil: sand, n: 6, unit_weight: 17 kN/m3, fines: 70 %}
          - {thickness: 12 m, age: diluvial, soil: clay, n: 20, unit_weight: 18 kN/m3}
      seismic: {motion: type2, ground_class: 1, zone: B2}
    gives: {fl: [0.0619858, 0.4520982, 13.26406, 12.79759, null], pl: 27.1366}
    verdicts: {pl: ng}
