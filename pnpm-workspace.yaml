packages:
  - packages/*
  - apps/*
  - tests/react18
