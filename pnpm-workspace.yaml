packages:
  - packages/*
  - examples/*

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - node
  - workerd

# Lets the scripts replace a node_modules that npm made, with no prompt.
confirmModulesPurge: false
