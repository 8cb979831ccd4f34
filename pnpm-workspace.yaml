packages:
  - packages/*/*
  - apps/*
  - tools/*
verifyDepsBeforeRun: install
engineStrict: true
shellEmulator: true
updateNotifier: false
# knip's own choice, 5.1.0, asks for Node 22.
overrides:
  knip>strip-json-comments: 5.0.3
# webmidi needs jzz only under Node, where we never load it.
ignoredOptionalDependencies:
  - jzz
# Its binary comes as a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
