# 2-phosphoglycerate -> phosphoenolpyruvate + water
rule [
  ruleID "enolase"
  left [
    edge [ source 8 target 2 label "-" ]     # H2-C2
    edge [ source 2 target 3 label "-" ]     # C2-C3
    edge [ source 3 target 6 label "-" ]     # C3-O3
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "C" ]                  # C2
    node [ id 3 label "C" ]                  # C3
    node [ id 4 label "O" ]                  # O1
    node [ id 5 label "O" ]                  # O2
    node [ id 6 label "O" ]                  # O3
    node [ id 7 label "P" ]                  # P
    node [ id 8 label "H" ]                  # H2
    node [ id 9 label "H" ]                  # H3
    edge [ source 4 target 1 label "=" ]     # O1=C1
    edge [ source 1 target 2 label "-" ]     # C1-C2
    edge [ source 2 target 5 label "-" ]     # C2-O2
    edge [ source 5 target 7 label "-" ]     # O2-P
    edge [ source 6 target 9 label "-" ]     # O3-H3
  ]
  right [
    edge [ source 2 target 3 label "=" ]     # C2=C3
    edge [ source 6 target 8 label "-" ]     # O3-H2
  ]
]
