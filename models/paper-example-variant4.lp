\ Hybrid flow shop "paper-example"
\ The model of Farahmand-Mehr et al. (2014).
\ z is the makespan; c_t_j the completion of job j at stage t;
\ x_t_i_j is 1 if j directly follows i. Jobs 0 and 5 are the dummies.
\ stage t1 = "S1"
\ stage t2 = "S2"
\ job 1 = "J1"
\ job 2 = "J2"
\ job 3 = "J3"
\ job 4 = "J4"
Minimize
 makespan: z
Subject To
 r2_t1: x_t1_i0_j1 + x_t1_i0_j2 + x_t1_i0_j3 + x_t1_i0_j4 <= 1
 r2_t2: x_t2_i0_j1 + x_t2_i0_j2 + x_t2_i0_j3 + x_t2_i0_j4 <= 2
 r3_t1_i1: x_t1_i1_j2 + x_t1_i1_j3 + x_t1_i1_j4 + x_t1_i1_j5 = 1
 r3_t1_i2: x_t1_i2_j1 + x_t1_i2_j3 + x_t1_i2_j4 + x_t1_i2_j5 = 1
 r3_t1_i3: x_t1_i3_j1 + x_t1_i3_j2 + x_t1_i3_j4 + x_t1_i3_j5 = 1
 r3_t1_i4: x_t1_i4_j1 + x_t1_i4_j2 + x_t1_i4_j3 + x_t1_i4_j5 = 1
 r3_t2_i1: x_t2_i1_j2 + x_t2_i1_j3 + x_t2_i1_j4 + x_t2_i1_j5 = 1
 r3_t2_i2: x_t2_i2_j1 + x_t2_i2_j3 + x_t2_i2_j4 + x_t2_i2_j5 = 1
 r3_t2_i3: x_t2_i3_j1 + x_t2_i3_j2 + x_t2_i3_j4 + x_t2_i3_j5 = 1
 r3_t2_i4: x_t2_i4_j1 + x_t2_i4_j2 + x_t2_i4_j3 + x_t2_i4_j5 = 1
 r4_t1_j1: x_t1_i0_j1 + x_t1_i2_j1 + x_t1_i3_j1 + x_t1_i4_j1 = 1
 r4_t1_j2: x_t1_i0_j2 + x_t1_i1_j2 + x_t1_i3_j2 + x_t1_i4_j2 = 1
 r4_t1_j3: x_t1_i0_j3 + x_t1_i1_j3 + x_t1_i2_j3 + x_t1_i4_j3 = 1
 r4_t1_j4: x_t1_i0_j4 + x_t1_i1_j4 + x_t1_i2_j4 + x_t1_i3_j4 = 1
 r4_t2_j1: x_t2_i0_j1 + x_t2_i2_j1 + x_t2_i3_j1 + x_t2_i4_j1 = 1
 r4_t2_j2: x_t2_i0_j2 + x_t2_i1_j2 + x_t2_i3_j2 + x_t2_i4_j2 = 1
 r4_t2_j3: x_t2_i0_j3 + x_t2_i1_j3 + x_t2_i2_j3 + x_t2_i4_j3 = 1
 r4_t2_j4: x_t2_i0_j4 + x_t2_i1_j4 + x_t2_i2_j4 + x_t2_i3_j4 = 1
 r5_t1_i0_j1: c_t1_j1 - 34 x_t1_i0_j1 >= -25
 r5_t1_i2_j1: c_t1_j1 - c_t1_j2 - 34 x_t1_i2_j1 >= -23
 r5_t1_i3_j1: c_t1_j1 - c_t1_j3 - 34 x_t1_i3_j1 >= -26
 r5_t1_i4_j1: c_t1_j1 - c_t1_j4 - 34 x_t1_i4_j1 >= -25
 r5_t1_i0_j2: c_t1_j2 - 34 x_t1_i0_j2 >= -27
 r5_t1_i1_j2: c_t1_j2 - c_t1_j1 - 34 x_t1_i1_j2 >= -26
 r5_t1_i3_j2: c_t1_j2 - c_t1_j3 - 34 x_t1_i3_j2 >= -30
 r5_t1_i4_j2: c_t1_j2 - c_t1_j4 - 34 x_t1_i4_j2 >= -29
 r5_t1_i0_j3: c_t1_j3 - 34 x_t1_i0_j3 >= -31
 r5_t1_i1_j3: c_t1_j3 - c_t1_j1 - 34 x_t1_i1_j3 >= -29
 r5_t1_i2_j3: c_t1_j3 - c_t1_j2 - 34 x_t1_i2_j3 >= -29
 r5_t1_i4_j3: c_t1_j3 - c_t1_j4 - 34 x_t1_i4_j3 >= -27
 r5_t1_i0_j4: c_t1_j4 - 34 x_t1_i0_j4 >= -26
 r5_t1_i1_j4: c_t1_j4 - c_t1_j1 - 34 x_t1_i1_j4 >= -31
 r5_t1_i2_j4: c_t1_j4 - c_t1_j2 - 34 x_t1_i2_j4 >= -32
 r5_t1_i3_j4: c_t1_j4 - c_t1_j3 - 34 x_t1_i3_j4 >= -28
 r5_t2_i0_j1: c_t2_j1 - 93 x_t2_i0_j1 >= -89
 r5_t2_i2_j1: c_t2_j1 - c_t2_j2 - 93 x_t2_i2_j1 >= -87
 r5_t2_i3_j1: c_t2_j1 - c_t2_j3 - 93 x_t2_i3_j1 >= -88
 r5_t2_i4_j1: c_t2_j1 - c_t2_j4 - 93 x_t2_i4_j1 >= -84
 r5_t2_i0_j2: c_t2_j2 - 93 x_t2_i0_j2 >= -88
 r5_t2_i1_j2: c_t2_j2 - c_t2_j1 - 93 x_t2_i1_j2 >= -90
 r5_t2_i3_j2: c_t2_j2 - c_t2_j3 - 93 x_t2_i3_j2 >= -87
 r5_t2_i4_j2: c_t2_j2 - c_t2_j4 - 93 x_t2_i4_j2 >= -83
 r5_t2_i0_j3: c_t2_j3 - 93 x_t2_i0_j3 >= -88
 r5_t2_i1_j3: c_t2_j3 - c_t2_j1 - 93 x_t2_i1_j3 >= -86
 r5_t2_i2_j3: c_t2_j3 - c_t2_j2 - 93 x_t2_i2_j3 >= -86
 r5_t2_i4_j3: c_t2_j3 - c_t2_j4 - 93 x_t2_i4_j3 >= -85
 r5_t2_i0_j4: c_t2_j4 - 93 x_t2_i0_j4 >= -85
 r5_t2_i1_j4: c_t2_j4 - c_t2_j1 - 93 x_t2_i1_j4 >= -86
 r5_t2_i2_j4: c_t2_j4 - c_t2_j2 - 93 x_t2_i2_j4 >= -90
 r5_t2_i3_j4: c_t2_j4 - c_t2_j3 - 93 x_t2_i3_j4 >= -89
 r6c_t2_i0_j1: c_t2_j1 - c_t1_j1 - 11 x_t2_i0_j1 >= -5
 r6c_t2_i2_j1: c_t2_j1 - c_t1_j1 - 11 x_t2_i2_j1 >= -3
 r6c_t2_i3_j1: c_t2_j1 - c_t1_j1 - 11 x_t2_i3_j1 >= -4
 r6c_t2_i4_j1: c_t2_j1 - c_t1_j1 - 11 x_t2_i4_j1 >= 0
 r6c_t2_i0_j2: c_t2_j2 - c_t1_j2 - 13 x_t2_i0_j2 >= -5
 r6c_t2_i1_j2: c_t2_j2 - c_t1_j2 - 13 x_t2_i1_j2 >= -7
 r6c_t2_i3_j2: c_t2_j2 - c_t1_j2 - 13 x_t2_i3_j2 >= -4
 r6c_t2_i4_j2: c_t2_j2 - c_t1_j2 - 13 x_t2_i4_j2 >= 0
 r6c_t2_i0_j3: c_t2_j3 - c_t1_j3 - 9 x_t2_i0_j3 >= -3
 r6c_t2_i1_j3: c_t2_j3 - c_t1_j3 - 9 x_t2_i1_j3 >= -1
 r6c_t2_i2_j3: c_t2_j3 - c_t1_j3 - 9 x_t2_i2_j3 >= -1
 r6c_t2_i4_j3: c_t2_j3 - c_t1_j3 - 9 x_t2_i4_j3 >= 0
 r6c_t2_i0_j4: c_t2_j4 - c_t1_j4 - 14 x_t2_i0_j4 >= 0
 r6c_t2_i1_j4: c_t2_j4 - c_t1_j4 - 14 x_t2_i1_j4 >= -1
 r6c_t2_i2_j4: c_t2_j4 - c_t1_j4 - 14 x_t2_i2_j4 >= -5
 r6c_t2_i3_j4: c_t2_j4 - c_t1_j4 - 14 x_t2_i3_j4 >= -4
 r10_j1: z - c_t2_j1 >= 0
 r10_j2: z - c_t2_j2 >= 0
 r10_j3: z - c_t2_j3 >= 0
 r10_j4: z - c_t2_j4 >= 0
Binaries
 x_t1_i0_j1 x_t1_i0_j2 x_t1_i0_j3 x_t1_i0_j4 x_t2_i0_j1 x_t2_i0_j2 x_t2_i0_j3 x_t2_i0_j4 x_t1_i1_j2
  x_t1_i1_j3 x_t1_i1_j4 x_t1_i1_j5 x_t1_i2_j1 x_t1_i2_j3 x_t1_i2_j4 x_t1_i2_j5 x_t1_i3_j1 x_t1_i3_j2
  x_t1_i3_j4 x_t1_i3_j5 x_t1_i4_j1 x_t1_i4_j2 x_t1_i4_j3 x_t1_i4_j5 x_t2_i1_j2 x_t2_i1_j3 x_t2_i1_j4
  x_t2_i1_j5 x_t2_i2_j1 x_t2_i2_j3 x_t2_i2_j4 x_t2_i2_j5 x_t2_i3_j1 x_t2_i3_j2 x_t2_i3_j4 x_t2_i3_j5
  x_t2_i4_j1 x_t2_i4_j2 x_t2_i4_j3 x_t2_i4_j5
End
