version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - errorlint
    - intrange
    - modernize
    - nolintlint
    - unconvert
    - usestdlibvars
    - wastedassign
  exclusions:
    presets:
      - std-error-handling # Close, Remove and printing need no check.
    paths:
      - node_modules
  settings:
    staticcheck:
      # Errors are Dutch sentences for the writer, which ST1005 would not allow.
      checks: [all, -ST1005, -QF1001, -QF1008]

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
