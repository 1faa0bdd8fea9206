version: "2"

linters:
  default: standard
  enable:
    - errorlint
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
    - wastedassign
  settings:
    staticcheck:
      # Settings embed several parts, and a call reads better when it names its part.
      checks: [all, -QF1008]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
