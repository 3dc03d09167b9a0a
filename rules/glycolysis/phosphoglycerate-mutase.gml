# 3-phosphoglycerate -> 2-phosphoglycerate
rule [
  ruleID "phosphoglycerate-mutase"
  left [
    edge [ source 5 target 8 label "-" ]     # O3-P
    edge [ source 4 target 10 label "-" ]    # O2-H2
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "C" ]                  # C2
    node [ id 3 label "C" ]                  # C3
    node [ id 4 label "O" ]                  # O2
    node [ id 5 label "O" ]                  # O3
    node [ id 6 label "O" ]                  # Oa
    node [ id 7 label "O" ]                  # Ob
    node [ id 8 label "P" ]                  # P
    node [ id 9 label "H" ]                  # H1
    node [ id 10 label "H" ]                 # H2
    edge [ source 9 target 7 label "-" ]     # H1-Ob
    edge [ source 7 target 1 label "-" ]     # Ob-C1
    edge [ source 1 target 6 label "=" ]     # C1=Oa
    edge [ source 1 target 2 label "-" ]     # C1-C2
    edge [ source 2 target 3 label "-" ]     # C2-C3
    edge [ source 3 target 5 label "-" ]     # C3-O3
    edge [ source 2 target 4 label "-" ]     # C2-O2
  ]
  right [
    edge [ source 4 target 8 label "-" ]     # O2-P
    edge [ source 5 target 10 label "-" ]    # O3-H2
  ]
]
