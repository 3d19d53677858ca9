packages:
  - packages/*
  - apps/*
  - tests/compiler
  - tests/libraries
  - tests/react-router
  - tests/react18
  - bench
# esbuild, workerd, and Jest's watcher and resolver, bring their binaries with them.
allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
  workerd: false
