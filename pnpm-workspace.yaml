packages:
  - packages/*
  - apps/*
  - tests/compiler
  - tests/libraries
  - tests/react-router
  - tests/react18
  - bench
# Jest's watcher and resolver bring their binaries with them.
allowBuilds:
  '@parcel/watcher': false
  unrs-resolver: false
