causes:
  - name: Mirror down
    description: Wait for ${1,1}.
    categories: [network]
    indications:
      - multilineBuildLog:
          pattern: 'Fetching from ([^\r]*).*mirror is down'
  - name: No licence
    description: Free a seat.
    indications:
      - type: buildLog
        pattern: .*all licence seats are taken
