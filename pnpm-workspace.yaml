packages:
  - packages/*/*
  - apps/*
  - tools/*
verifyDepsBeforeRun: install
shellEmulator: true
updateNotifier: false
# webmidi needs jzz only under Node, where we never load it.
ignoredOptionalDependencies:
  - jzz
# Its binary comes as a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
