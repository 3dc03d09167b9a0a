# glucose + ATP -> glucose 6-phosphate + ADP
rule [
  ruleID "hexokinase"
  left [
    edge [ source 8 target 16 label "-" ]    # O6-H6
    edge [ source 11 target 14 label "-" ]   # Oc-Pc
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "C" ]                  # C2
    node [ id 3 label "C" ]                  # C3
    node [ id 4 label "C" ]                  # C4
    node [ id 5 label "C" ]                  # C5
    node [ id 6 label "C" ]                  # C6
    node [ id 7 label "O" ]                  # O1
    node [ id 8 label "O" ]                  # O6
    node [ id 9 label "O" ]                  # Oa
    node [ id 10 label "O" ]                 # Ob
    node [ id 11 label "O" ]                 # Oc
    node [ id 12 label "P" ]                 # Pa
    node [ id 13 label "P" ]                 # Pb
    node [ id 14 label "P" ]                 # Pc
    node [ id 15 label "H" ]                 # H1
    node [ id 16 label "H" ]                 # H6
    node [ id 17 label "Ado" ]               # Ado
    edge [ source 7 target 1 label "=" ]     # O1=C1
    edge [ source 1 target 2 label "-" ]     # C1-C2
    edge [ source 2 target 3 label "-" ]     # C2-C3
    edge [ source 3 target 4 label "-" ]     # C3-C4
    edge [ source 4 target 5 label "-" ]     # C4-C5
    edge [ source 5 target 6 label "-" ]     # C5-C6
    edge [ source 6 target 8 label "-" ]     # C6-O6
    edge [ source 15 target 1 label "-" ]    # H1-C1
    edge [ source 17 target 9 label "-" ]    # Ado-Oa
    edge [ source 9 target 12 label "-" ]    # Oa-Pa
    edge [ source 12 target 10 label "-" ]   # Pa-Ob
    edge [ source 10 target 13 label "-" ]   # Ob-Pb
    edge [ source 13 target 11 label "-" ]   # Pb-Oc
  ]
  right [
    edge [ source 8 target 14 label "-" ]    # O6-Pc
    edge [ source 11 target 16 label "-" ]   # Oc-H6
  ]
]
