# The experiments of Kask and Dechter, "Using Mini-Bucket Heuristics for Max-CSP" (2000), and a
# race against toulbar2. docs/experiments.md describes every key.
version: 1

# A profile names the experiments to run. Any setting can differ by profile: {quick: 2, paper: 100}.
profiles:
  quick: [table-1, table-2, table-3, table-4]
  paper: [table-1, table-2, table-3, table-4]
  race: [race-paper, race-stretch]

seed: 1
instances: {quick: 2, default: 100}

# The paper's 180 seconds are 40 million table look-ups, which gives the same percentages on every
# machine (docs/reproduction.md). The time limit is only a safety net. For a plain wall-clock
# bound, write `work: none` and the time that you want.
limits:
  work: 40M
  time: 120s
  memory: 1g

# Proves each instance's optimum, once. One that it cannot prove is shown as unknown.
reference:
  algorithm: auto
  limits:
    time: {quick: 5s, default: 30s}

# Each worker JVM exercises an algorithm for at most this long before it is timed.
workers:
  warm_up: {quick: 200ms, paper: 2s, race: 10s}

# For --slurm. Add `partition: NAME` if the default one will not do.
slurm:
  shards: 10
  memory: 6g
  time: 2h

experiments:
  # A class is [A, N, K, C, T]: arity, variables, values, constraints, nogoods of each constraint.
  # A list or a range in any place makes a row for each value.
  table-1:
    title: Binary constraints, 10 values
    published_table: 1
    rows:
      - class: [2, 10, 10, 45, 84..86]
      - class: [2, 15, 10, 50, 84..86]
      - class: [2, 25, 10, 37, 84..86]
    contenders:
      - algorithm: [mb, bbmb, bfmb]
        i_bound: 2..6
      # PFC runs to the end, under a wall-clock cap.
      - &pfc
        algorithm: [pfc-mrdac, pfc-mprdac]
        limits:
          work: none
          time: {quick: 250ms, default: 2s}
      # SLS has a budget of steps, and stops when it hits the optimum.
      - &sls
        algorithm: sls
        stop_at_optimum: true
        limits:
          work: 100k

  table-2:
    title: Binary constraints, 5 values
    published_table: 2
    rows:
      - class: [2, 15, 5, 105, 17..19]
      - class: [2, 20, 5, 100, 17..19]
      - class: [2, 40, 5, 55, 17..19]
    contenders:
      - algorithm: [mb, bbmb, bfmb]
        i_bound: 2..8
      - *pfc
      - *sls

  table-3:
    title: Ternary constraints, 3 values
    published_table: 3
    instances: {quick: 1, default: 100}
    rows:
      # The paper prints T = 10, 14, 14. We infer that the second is 12.
      - class: [3, 50, 3, 75, [10, 12, 14]]
    contenders:
      - algorithm: [mb, bbmb, bfmb]
        i_bound: [2, 4, 6, 8, 10]
      - *sls

  table-4:
    title: Binary constraints, 100 variables, 3 values
    published_table: 4
    instances: {quick: 1, default: 20}
    rows:
      - class: [2, 100, 3, 200, 1..3]
      - class: [2, 100, 3, 200, 4..8]
        limits:
          work: 132M # the paper's 600 seconds
    contenders:
      - algorithm: [mb, bbmb, bfmb]
        i_bound: [2, 4, 6, 8, 10]
      # The paper ran PFC without a bound here. Under this cap it times out on most rows.
      - algorithm: [pfc-mrdac, pfc-mprdac]
        limits:
          work: none
          time: {quick: 100ms, default: 500ms}
      - *sls

  # The races need toulbar2 on the PATH. Their optima come from our contenders' own proofs.
  race-paper:
    title: The paper's classes, in a warm JVM
    instances: 5
    reference: none
    limits: {work: none, time: 10s, memory: 2g}
    rows:
      - class: [2, 10, 10, 45, 84..86]
      - class: [2, 15, 10, 50, 84..86]
      - class: [2, 25, 10, 37, 84..86]
      - class: [2, 15, 5, 105, 17..19]
      - class: [2, 20, 5, 100, 17..19]
      - class: [2, 40, 5, 55, 17..19]
      - class: [3, 50, 3, 75, [10, 12, 14]]
      - class: [2, 100, 3, 200, 1..8]
    contenders:
      # The paper's best: BBMB, here at an i-bound of its own choice, and PFC on binary classes.
      - algorithm: [auto, aobb, bbmb, pfc-mrdac]
      - toulbar2
      - &toulbar2-btd
        algorithm: toulbar2
        name: toulbar2-btd
        arguments: [-B=1, -O=-3] # search on a tree decomposition

  race-stretch:
    title: Harder classes, timed as whole processes
    instances: 5
    reference: none
    limits: {work: none, time: 60s, memory: 2g}
    rows:
      - class: [2, 32, 10, 80, 85]
      - class: [2, 100, 5, 200, 18]
      - class: [2, 200, 3, 450, 5]
      - class: [3, 60, 3, 110, 14]
      - class: [2, 15, 10, 105, 84]
      - class: [2, 25, 10, 100, 85]
      - class: [2, 22, 5, 231, 18]
      - class: [2, 35, 5, 175, 18]
    contenders:
      - algorithm: [auto, aobb, bbmb, pfc-mrdac]
        process: true # a fresh `minibucket solve` for each trial
      - toulbar2
      - *toulbar2-btd
