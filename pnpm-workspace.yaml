packages:
  - packages/*
  - apps/*
  - tests/react18
  - bench
