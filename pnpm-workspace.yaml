packages:
  - packages/*
  - apps/*
  - tools/bench
  - test
  - examples
