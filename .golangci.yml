version: "2"

run:
  build-tags: [browser, oswire, vm]

linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - forbidigo
    - funlen
    - gocognit
    - misspell
    - nolintlint
    - revive
    - unconvert
  settings:
    depguard:
      rules:
        kernel:
          files: ["${base-path}/kernel/**", "!$test"]
          deny:
            - {pkg: evcgw/hal, desc: "imports point one way: cmd, bench, drivers, hal, kernel"}
            - {pkg: evcgw/drivers, desc: imports point one way}
            - {pkg: evcgw/bench, desc: imports point one way}
            - {pkg: os, desc: the kernel does no I/O}
            - {pkg: net, desc: the kernel does no I/O}
            - {pkg: math/rand, desc: the kernel is deterministic}
            - {pkg: crypto/rand, desc: the kernel is deterministic}
        hal:
          files: ["${base-path}/hal/**", "!$test"]
          deny:
            - {pkg: evcgw/drivers, desc: imports point one way}
            - {pkg: evcgw/bench, desc: imports point one way}
        drivers:
          files: ["${base-path}/drivers/**", "!$test"]
          deny:
            - {pkg: evcgw/bench, desc: imports point one way}
        seam:
          files: ["${base-path}/bench/*.go", "${base-path}/bench/world/**", "!$test"]
          deny:
            - {pkg: evcgw/kernel$, desc: "the world and the runner know a unit.Unit, never a kernel"}
            - {pkg: evcgw/hal$, desc: "the world and the runner know a unit.Unit, never a gateway"}
    forbidigo:
      analyze-types: true
      forbid:
        - {pattern: '^rig\.Rig\.(Kernel|Gateway|Config|Loop|Far|Enter|Signals)$', msg: the world and the runner reach an on-board only through unit.Unit}
    errcheck:
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    funlen: {lines: 100, statements: 60}
    gocognit: {min-complexity: 35}
    misspell: {locale: ""}
    nolintlint: {require-explanation: true, require-specific: true}
  exclusions:
    rules:
      - {linters: [forbidigo], path-except: '^bench/(world/)?[^/]+\.go$'}
      - {linters: [forbidigo], path: '_test\.go$'}

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

formatters:
  enable: [gofmt]
