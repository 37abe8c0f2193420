packages:
  - packages/**
  - '!**/dist/**'
  - '!**/build/**'
  - docs/examples
  - tools

# The root's own dependencies stay few, because `npm install <git URL>` installs them all.
# What the tests and root scripts need is declared in tools/ and hoisted.
publicHoistPattern:
  - '@changesets/cli'
  - '@eslint/js'
  - '@ndkit/*'
  - '@types/d3-scale-chromatic'
  - '@types/node'
  - '@vue/reactivity'
  - '@zarrita/storage'
  - generic-filehandle2
  - h5wasm
  - zarrita
  - eslint
  - fast-check
  - globals
  - ndkit
  - ndkit-tools
  - prettier
  - tape
  - typescript-eslint

ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
confirmModulesPurge: false
updateNotifier: false
