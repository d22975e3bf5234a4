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
    gives: {l2_velocity: 90.14027 cm/s, l2_displacement: 16.42362 cm, l1_displacement: 2.186408 cm, xi1: 0.1458576, l1_total_stress: 48.10267 N/mm2,
            l1_total_extension: 5.256543 mm, l2_total_stress: 32.52348 N/mm2, l2_total_extension: 26.10075 mm}
    verdicts: {l1_extension: ok, l2_stress: ok, l2_extension: ng, l2_angle: ok}
