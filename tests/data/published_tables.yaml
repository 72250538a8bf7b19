# Figures from second-hand transcriptions of the works named, in their own units. test_published_tables.py reads them.
sae_viscosity:
  origin: Fits by Seireg and Dandage, as printed in Shigley
  columns: [mu0_microreyn, b_F]
  rows:
    SAE 10: [0.0158, 1157.5]
    SAE 20: [0.0136, 1271.6]
    SAE 30: [0.0141, 1360.0]
    SAE 40: [0.0121, 1474.4]
    SAE 50: [0.017, 1509.6]
    SAE 60: [0.0187, 1564.0]
iso_898_1:
  origin: ISO 898-1:2013
  columns: [proof_MPa, min_yield_MPa, min_tensile_MPa]
  rows:
    '4.6': [225, 240, 400]
    '4.8': [310, 340, 420]
    '5.6': [280, 300, 500]
    '5.8': [380, 420, 520]
    '6.8': [440, 480, 600]
    8.8 d<=16: [580, 640, 800]
    8.8 d>16: [600, 660, 830]
    9.8 d<=16: [650, 720, 900]
    '10.9': [830, 940, 1040]
    '12.9': [970, 1100, 1220]
metric_stress_area:
  origin: ISO metric threads
  columns: [d_mm, coarse_p_mm, coarse_At_mm2, fine_p_mm, fine_At_mm2]
  rows:
  - [1.6, 0.35, 1.27, null, null]
  - [2.0, 0.4, 2.07, null, null]
  - [2.5, 0.45, 3.39, null, null]
  - [3.0, 0.5, 5.03, null, null]
  - [3.5, 0.6, 6.78, null, null]
  - [4.0, 0.7, 8.78, null, null]
  - [5.0, 0.8, 14.2, null, null]
  - [6.0, 1.0, 20.1, null, null]
  - [8.0, 1.25, 36.6, 1.0, 39.2]
  - [10.0, 1.5, 58.0, 1.25, 61.2]
  - [12.0, 1.75, 84.3, 1.25, 92.1]
  - [14.0, 2.0, 115.0, 1.5, 125.0]
  - [16.0, 2.0, 157.0, 1.5, 167.0]
  - [20.0, 2.5, 245.0, 1.5, 272.0]
  - [24.0, 3.0, 353.0, 2.0, 384.0]
  - [30.0, 3.5, 561.0, 2.0, 621.0]
  - [36.0, 4.0, 817.0, 2.0, 915.0]
  - [42.0, 4.5, 1120.0, 2.0, 1260.0]
  - [48.0, 5.0, 1470.0, 2.0, 1670.0]
  - [56.0, 5.5, 2030.0, 2.0, 2300.0]
  - [64.0, 6.0, 2680.0, 2.0, 3030.0]
spring_wire:
  origin: Shigley, spring wire constants
  columns: [wire, m, d_min_mm, d_max_mm, A_MPa_mm^m, d_min_in, d_max_in, A_kpsi_in^m]
  rows:
  - [music A228, 0.145, 0.1, 6.5, 2211, 0.004, 0.256, 201]
  - [oil-tempered A229, 0.187, 0.5, 12.7, 1855, 0.02, 0.5, 147]
  - [hard-drawn A227, 0.19, 0.7, 12.7, 1783, 0.028, 0.5, 140]
  - [chrome-vanadium A232, 0.168, 0.8, 11.1, 2005, 0.032, 0.437, 169]
  - [chrome-silicon A401, 0.108, 1.6, 9.5, 1974, 0.063, 0.375, 202]
  - [302 stainless A313, 0.146, 0.3, 2.5, 1867, 0.013, 0.1, 169]
  - [302 stainless A313, 0.263, 2.5, 5, 2065, 0.1, 0.2, 128]
  - [302 stainless A313, 0.478, 5, 10, 2911, 0.2, 0.4, 90]
  - [phosphor bronze B159, 0, 0.1, 0.6, 1000, 0.004, 0.022, 145]
  - [phosphor bronze B159, 0.028, 0.6, 2, 913, 0.022, 0.075, 121]
  - [phosphor bronze B159, 0.064, 2, 7.5, 932, 0.075, 0.3, 110]
din_6885:
  origin: DIN 6885-1
  columns: [d_over_mm, d_to_mm, b, h]
  rows:
  - [6, 8, 2, 2]
  - [8, 10, 3, 3]
  - [10, 12, 4, 4]
  - [12, 17, 5, 5]
  - [17, 22, 6, 6]
  - [22, 30, 8, 7]
  - [30, 38, 10, 8]
  - [38, 44, 12, 8]
  - [44, 50, 14, 9]
  - [50, 58, 16, 10]
  - [58, 65, 18, 11]
  - [65, 75, 20, 12]
  - [75, 85, 22, 14]
  - [85, 95, 25, 14]
  - [95, 110, 28, 16]
  - [110, 130, 32, 18]
  - [130, 150, 36, 20]
  - [150, 170, 40, 22]
  - [170, 200, 45, 25]
  - [200, 230, 50, 28]
roller_chain:
  origin: ANSI B29.1 ratings, as printed in Shigley
  columns: [ansi_no, pitch_in, min_tensile_lbf]
  rows:
  - [25, 0.25, 780.0]
  - [35, 0.375, 1760.0]
  - [41, 0.5, 1500.0]
  - [40, 0.5, 3130.0]
  - [50, 0.625, 4880.0]
  - [60, 0.75, 7030.0]
  - [80, 1.0, 12500.0]
  - [100, 1.25, 19500.0]
  - [120, 1.5, 28000.0]
  - [140, 1.75, 38000.0]
  - [160, 2.0, 50000.0]
  - [180, 2.25, 63000.0]
  - [200, 2.5, 78000.0]
  - [240, 3.0, 112000.0]
  strand_factor: {1: 1.0, 2: 1.7, 3: 2.5, 4: 3.3, 5: 3.9, 6: 4.6, 8: 6.0}
wire_rope:
  origin: Shigley, wire rope tables; p/Su is read from a chart
  columns: [rope, weight_lbf_ft/d^2, min_sheave/d, better_sheave/d, wire_d/d, metal_area/d^2, Er_psi]
  rows:
  - [6x7, 1.5, 42, 72, 0.111, 0.38, 13000000.0]
  - [6x19, 1.6, 30, 45, 0.067, 0.4, 12000000.0]
  - [6x37, 1.55, 18, 27, 0.048, 0.4, 12000000.0]
  strength_on_nominal_area_kpsi:
    6x7: {monitor: 100, plow: 88, mild_plow: 76}
    6x19: {monitor: 106, plow: 93, mild_plow: 80}
    6x37: {monitor: 100, plow: 88}
    8x19: {monitor: 92, plow: 80}
  wire_Su_kpsi:
    monitor: [240, 280]
    plow: [210, 240]
    mild_plow: [180, 210]
  p_over_Su_6x19_by_bends: {100000: 0.0041, 200000: 0.0027, 500000: 0.0016, 1000000: 0.0014}
  sheave_pressure_columns: [wood, cast iron, cast steel, chilled iron, manganese steel]
  sheave_pressure_regular_lay_psi:
    6x7: [150, 300, 550, 650, 1470]
    6x19: [250, 480, 900, 1100, 2400]
    6x37: [300, 585, 1075, 1325, 3000]
    8x19: [350, 680, 1260, 1550, 3500]
shoulder_fillet:
  origin: Peterson's Stress Concentration Factors (Pilkey)
  form: Kt = C1 + C2 u + C3 u^2 + C4 u^3; u=2t/D; t=(D-d)/2; each row [a,b,c] gives Ci = a + b sqrt(t/r) + c t/r; nominal
    stress on d
  tension:
    0.1<=t/r<=2:
    - [0.926, 1.157, -0.099]
    - [0.012, -3.036, 0.961]
    - [-0.302, 3.977, -1.744]
    - [0.365, -2.098, 0.878]
    2<t/r<=20:
    - [1.2, 0.86, -0.022]
    - [-1.805, -0.346, -0.038]
    - [2.198, -0.486, 0.165]
    - [-0.593, -0.028, -0.106]
  bending:
    0.1<=t/r<=2:
    - [0.947, 1.206, -0.131]
    - [0.022, -3.405, 0.915]
    - [0.869, 1.777, -0.555]
    - [-0.81, 0.422, -0.26]
    2<t/r<=20:
    - [1.232, 0.832, -0.008]
    - [-3.813, 0.968, -0.26]
    - [7.423, -4.868, 0.869]
    - [-3.839, 3.07, -0.6]
  torsion:
    0.25<=t/r<=4:
    - [0.905, 0.783, -0.075]
    - [-0.437, -1.969, 0.553]
    - [1.557, 1.073, -0.578]
    - [-1.061, 0.171, 0.086]
