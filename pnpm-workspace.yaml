packages:
  - packages/*
  - apps/*
  - tests/*
  - tools

# These work without their install scripts.
ignoredBuiltDependencies:
  - "@swc/core"
  - core-js
  - esbuild

# `npm test` sets itself up unattended, even over what another installer left.
confirmModulesPurge: false

# Lets a script set an environment variable on Windows too.
shellEmulator: true
