if (Number.parseInt(process.versions.node) < 22) {
  console.error(`The build and the tests need Node 22 or later, and this is ${process.version}.
"npm install" brings its own Node as a dev dependency; run it again without --ignore-scripts.`)
  process.exit(1)
}
