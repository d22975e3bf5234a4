id: ductile-iron@2009.1
extends: ductile-iron@1997.1
include: [nonuniform-ground.1]

steps:
  - {id: l1_displacement, formula: motion.level1-displacement-nonuniform}

examples:
  - name: The 150 mm pipe on non-uniform ground
    source: A separate implementation of the formulas
    arithmetic: exact
    inputs:
      seismic: {interpolation: log-log, nonuniformity: 1.4, level1_velocity: 80 cm/s}
    tolerance: 1e-5
    gives: {l2_velocity: 0.9014027 m/s, l2_displacement: 164.2362 mm, l2_ground_strain: 0.004737959, l1_displacement: 21.86408 mm, xi2: 1.042928,
            l1_bending_stress: 0.9655893 N/mm2, l1_axial_stress: 95.9156 N/mm2, xi1: 0.1458576, l1_seismic_stress: 24.73181 N/mm2,
            l1_total_stress: 48.10267 N/mm2, l1_seismic_extension: 2.845589 mm, l1_total_extension: 5.256543 mm, l1_joint_angle: 0.0003639203 rad,
            l2_bending_stress: 7.253207 N/mm2, l2_axial_stress: 5.152439 N/mm2, l2_seismic_stress: 9.152616 N/mm2, l2_total_stress: 32.52348 N/mm2,
            l2_seismic_extension: 23.6898 mm, l2_total_extension: 26.10075 mm, l2_joint_angle: 0.002733656 rad}
    verdicts: {l1_extension: ok, l2_stress: ok, l2_extension: ng, l2_angle: ok}
