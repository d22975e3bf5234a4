# A made-up house rule over a built-in ruleset. It states only what it changes.
id: firm-ductile@2026.1
extends: ductile-iron@2009.1

basis:
  house_rule:
    ja: 社内基準の例として、レベル2の継手伸縮量の安全率を 1.3 とする。
    en: As an example of a house rule, the safety factor on Level 2 joint extension is 1.3.

checks:
  - {id: l2_extension, safety_factor: 1.3}

starter:
  inputs:
    pipe: {joint_max_extension: 30 mm}

examples:
  - name: The 150 mm pipe no longer passes with a joint of 25 mm
    source: 19.609 × 1.3 = 25.49, which is more than 25
    inputs: {pipe: {joint_max_extension: 25 mm}}
    verdicts: {l2_stress: ok, l2_extension: ng}
