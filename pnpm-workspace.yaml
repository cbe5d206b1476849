packages:
  - packages/*
  - examples/*

onlyBuiltDependencies:
  - esbuild
  - workerd

# Lets the scripts replace a node_modules that npm made, with no prompt.
confirmModulesPurge: false
