# 2-keto-3-deoxy-6-phosphogluconate -> pyruvate + glyceraldehyde 3-phosphate
rule [
  ruleID "kdpg-aldolase"
  left [
    edge [ source 3 target 4 label "-" ]     # C3-C4
    edge [ source 4 target 9 label "-" ]     # C4-O4
    edge [ source 9 target 12 label "-" ]    # O4-H4
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "C" ]                  # C2
    node [ id 3 label "C" ]                  # C3
    node [ id 4 label "C" ]                  # C4
    node [ id 5 label "C" ]                  # C5
    node [ id 6 label "C" ]                  # C6
    node [ id 7 label "O" ]                  # O1
    node [ id 8 label "O" ]                  # O2
    node [ id 9 label "O" ]                  # O4
    node [ id 10 label "O" ]                 # O6
    node [ id 11 label "P" ]                 # P
    node [ id 12 label "H" ]                 # H4
    edge [ source 7 target 1 label "=" ]     # O1=C1
    edge [ source 1 target 2 label "-" ]     # C1-C2
    edge [ source 2 target 3 label "-" ]     # C2-C3
    edge [ source 2 target 8 label "=" ]     # C2=O2
    edge [ source 4 target 5 label "-" ]     # C4-C5
    edge [ source 5 target 6 label "-" ]     # C5-C6
    edge [ source 6 target 10 label "-" ]    # C6-O6
    edge [ source 10 target 11 label "-" ]   # O6-P
  ]
  right [
    edge [ source 3 target 12 label "-" ]    # C3-H4
    edge [ source 4 target 9 label "=" ]     # C4=O4
  ]
]
