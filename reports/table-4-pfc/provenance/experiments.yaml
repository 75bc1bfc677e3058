# The experiments of Kask and Dechter, "Using Mini-Bucket Heuristics for Max-CSP" (2000), and
# races against toulbar2. docs/experiments.md describes every key.
version: 1

# A profile names the experiments to run. Any setting can differ by profile: {quick: 2, paper: 100}.
profiles:
  quick: [table-1, table-2, table-3, table-4, today-in-brief]
  paper: [table-1, table-2, table-3, table-4, today]
  table-4-pfc: [table-4-pfc]
  calibration: [calibration]
  race: [race-paper, race-stretch]
  field: [field]
  since-the-paper: [since-the-paper, since-the-paper-audit]

seed: 1
instances: {quick: 1, default: 100}

# Each algorithm's counted work in one second of the authors' machine (docs/reproduction.md).
# `minibucket calibrate` fits all but bbmb's on Table 1, from the profile calibration.
paper_clock:
  mb: 520k
  bbmb: 220k
  bfmb: 10k
  pfc-mrdac: 860k
  sls: 930

# The tables stop by the paper's clock, and so are the same on every machine. This is a safety net.
limits:
  time: 10m
  memory: 1g

# Proves each instance's optimum, once. One that it cannot prove is shown as unknown.
reference:
  algorithm: auto
  limits: {time: 10m}

# Each worker JVM exercises an algorithm for at most this long before it is timed.
workers:
  warm_up: {quick: 200ms, paper: 500ms, since-the-paper: 500ms, race: 10s, default: 0}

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
    limits: {paper_time: 180s}
    # A dense and a sparse row stand for the paper's figures. `report --all-figures` draws the rest.
    figures: [2, 8]
    rows:
      # quick spends its instances on the cheapest dense class and the cheapest sparse one.
      - class: [2, 10, 10, 45, 84..86]
        instances: &deciding {quick: 16, default: 100}
      - class: [2, 15, 10, 50, 84..86]
      - class: [2, 25, 10, 37, 84..86]
        instances: *deciding
    contenders:
      - algorithm: [mb, bbmb, bfmb]
        i_bound: 2..6
      - pfc-mrdac
      # The paper mentions no restarts. Without them our SLS stagnates, which theirs did not.
      - &sls
        algorithm: sls
        restarts: 1000
        stop_at_optimum: true

  table-2:
    title: Binary constraints, 5 values
    published_table: 2
    figures: none
    limits: {paper_time: 180s}
    rows:
      - class: [2, 15, 5, 105, 17..19]
      - class: [2, 20, 5, 100, 17..19]
      - class: [2, 40, 5, 55, 17..19]
    contenders:
      - algorithm: [mb, bbmb, bfmb]
        i_bound: 2..8
      - pfc-mrdac
      - *sls

  table-3:
    title: Ternary constraints, 3 values
    published_table: 3
    figures: none
    limits: {paper_time: 180s}
    rows:
      # The paper prints T = 10, 14, 14. We infer that the second is 12.
      - class: [3, 50, 3, 75, [10, 12, 14]]
    contenders:
      - algorithm: [mb, bbmb, bfmb]
        i_bound: 2..10 step 2
      - *sls

  table-4:
    title: Binary constraints, 100 variables, 3 values
    published_table: 4
    figures: none
    instances: {quick: 1, default: 20}
    limits: {paper_time: 180s}
    rows:
      - class: [2, 100, 3, 200, 1..3]
      - class: [2, 100, 3, 200, 4]
        limits: {paper_time: 600s}
      # The paper prints 600 s for these too. We infer 180: seven of their times are that, none more.
      - class: [2, 100, 3, 200, 5..8]
    contenders:
      - algorithm: [mb, bbmb, bfmb]
        i_bound: 2..10 step 2
      - *sls

  # The paper's times for PFC here reach two hours, so it ran to its end. We allow four times that.
  table-4-pfc:
    title: Table 4's PFC
    published_table: 4
    figures: none
    instances: 3
    limits: {paper_time: 30000s, time: 1h}
    rows:
      - class: [2, 100, 3, 200, 1..8]
    contenders: [pfc-mrdac]

  # The claims in real seconds, with BBMB's work for BFMB too. BBMB goes on to i-bounds that the
  # authors' machine could not hold, since its time now rises only there.
  today:
    title: Real seconds, and equal work for BBMB and BFMB
    scorecard: true
    measures: {time: i_bound}
    figures: [2, 8]
    instances: 20
    limits: {work: 40M}
    rows:
      - class: [2, 10, 10, 45, 84..86]
        contenders: &ten-values
          - {algorithm: bbmb, i_bound: 2..8}
          - {algorithm: bfmb, i_bound: 2..6}
          - &both-pfc
            algorithm: [pfc-mrdac, pfc-mprdac]
            limits: {work: none}
          - &sls-today
            algorithm: sls
            restarts: 1000
            stop_at_optimum: true
            limits: {work: 200k}
      - class: [2, 15, 10, 50, 84..86]
        contenders: *ten-values
      # The sparse rows are close races between fast solves, so they get many cheap instances.
      # PFC-MRDAC would take most of their time, and is the slower PFC on each of them.
      - class: [2, 25, 10, 37, 84..86]
        instances: &close 600
        limits: &cheap {work: 1M}
        contenders: &sparse-field
          - {algorithm: bbmb, i_bound: [2..6, 8]}
          - {algorithm: bfmb, i_bound: 2..5}
          - {algorithm: pfc-mprdac, limits: {work: none}}
          - *sls-today
      - class: [2, 15, 5, 105, 17..19]
        contenders:
          - {algorithm: bbmb, i_bound: [2..8 step 2, 9..11]}
          - &bfmb-five-values {algorithm: bfmb, i_bound: 2..8 step 2}
          - *both-pfc
          - *sls-today
      - class: [2, 20, 5, 100, 17..19]
        contenders:
          - {algorithm: bbmb, i_bound: [2..8 step 2, 9, 10, 12]}
          - *bfmb-five-values
          - *both-pfc
          - *sls-today
      - class: [2, 40, 5, 55, 17..19]
        instances: *close
        limits: *cheap
        contenders: *sparse-field

  today-in-brief:
    title: Real seconds, and equal work for BBMB and BFMB
    scorecard: true
    measures: {time: i_bound}
    figures: 1
    instances: 12
    limits: {work: 40M}
    rows:
      - class: [2, 10, 10, 45, 85]
      - class: [2, 25, 10, 37, 85]
        limits: *cheap
    contenders:
      - {algorithm: bbmb, i_bound: 2..7}
      - {algorithm: bfmb, i_bound: 2..6}
      - *both-pfc
      - *sls-today

  # Later ideas, one at a time, against the paper's MB and BBMB at equal i. MB shows each one's
  # lower bound, and BBMB its nodes and time. Only the times depend on the machine.
  since-the-paper:
    title: What later ideas gain at equal i
    measures: {lower_bound: i_bound, nodes: i_bound, time: i_bound}
    baseline: [bbmb, mb]
    figures: none
    instances: 40
    limits: {work: 40M}
    # Most searches finish on these rows. The nodes of one that is cut off say little.
    rows:
      - class: [2, 10, 10, 45, 85]
      - &sparse {class: [2, 25, 10, 37, 85]}
      - class: [2, 15, 5, 105, 17]
      - class: [3, 50, 3, 75, 10]
      - class: [2, 100, 3, 200, 2]
      - &grid {class: [2, 36, 3, 60, 6], graph: grid}
      - &k-tree {class: [2, 50, 3, 140, 5], graph: k-tree, width: 12}
      - {class: [2, 60, 3, 150, 5], graph: scale-free, max_weight: [1, 10]}
    contenders:
      - {algorithm: mb, i_bound: &equal-i [4, 6]}
      - {name: mb min-fill, algorithm: mb, i_bound: *equal-i, ordering: min-fill}
      - {name: mb matched, algorithm: mb, i_bound: *equal-i, moment_matching: true}
      - {name: mb content, algorithm: mb, i_bound: *equal-i, partitioning: content}
      - {algorithm: bbmb, i_bound: *equal-i}
      - {name: bbmb min-fill, algorithm: bbmb, i_bound: *equal-i, ordering: min-fill}
      - {name: bbmb matched, algorithm: bbmb, i_bound: *equal-i, moment_matching: true}
      - {name: bbmb content, algorithm: bbmb, i_bound: *equal-i, partitioning: content}
      - {name: bbmb 1-level look-ahead, algorithm: bbmb, i_bound: *equal-i, look_ahead: 1}
      - {name: bbmb 3-level look-ahead, algorithm: bbmb, i_bound: *equal-i, look_ahead: 3}
      # AOBB always has min-fill and moment matching, so this is the nearest line without AND/OR
      # search. AOBB also shifts costs before its pass.
      - name: bbmb min-fill matched
        algorithm: bbmb
        i_bound: *equal-i
        ordering: min-fill
        moment_matching: true
      - {algorithm: aobb, i_bound: *equal-i}

  # Look-ahead leaves MB's bound alone, and raises those of deeper nodes. Only an audit shows that.
  since-the-paper-audit:
    title: The error of each heuristic, by depth
    audit: true
    instances: 20
    limits: {work: 40M}
    rows: [*sparse, *grid, *k-tree]
    contenders:
      - {algorithm: bbmb, i_bound: 4}
      - {name: bbmb min-fill, algorithm: bbmb, i_bound: 4, ordering: min-fill}
      - {name: bbmb matched, algorithm: bbmb, i_bound: 4, moment_matching: true}
      - {name: bbmb content, algorithm: bbmb, i_bound: 4, partitioning: content}
      - {name: bbmb 3-level look-ahead, algorithm: bbmb, i_bound: 4, look_ahead: 3}

  # Table 1 on instances of its own. BFMB gets enough work to show what any lower bound would give.
  calibration:
    title: Table 1, to fit the paper's clock on
    published_table: 1
    figures: none
    seed: 2
    rows:
      - class: [2, 10, 10, 45, 84..86]
      - class: [2, 15, 10, 50, 84..86]
      - class: [2, 25, 10, 37, 84..86]
    contenders:
      - algorithm: [mb, bfmb]
        i_bound: 2..6
        limits: {work: 8M}
      - pfc-mrdac
      - algorithm: sls
        restarts: 1000
        stop_at_optimum: true
        limits: {work: 2M}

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

  # Point it at your own problems: minibucket run --profile field --files DIR
  field:
    title: Problem files, timed as whole processes
    reference: none
    limits: {work: none, time: 10s, memory: 4g}
    rows:
      - files: problems/**
    contenders:
      - algorithm: auto
        process: true
      - toulbar2
      - *toulbar2-btd
      - algorithm: toulbar2
        name: toulbar2-vns
        arguments: [-vns, -O=-3] # its best for good answers without a proof
      # Any other program joins like this; docs/contenders.md has the rest.
      # - name: mine
      #   command: [./mine, "{instance}", "{time}"]
      #   patterns: {assignment: '^v (.*)', optimal: '^s OPTIMUM'}
