# Moves C1 and C2 of a ketose of five or more carbons to an aldose, whose carbons are Ca, Cb and Cc.
# The rule is its own inverse.
rule [
  ruleID "transketolase"
  left [
    edge [ source 2 target 3 label "-" ]     # C2-C3
    edge [ source 3 target 11 label "-" ]    # C3-O3
    edge [ source 11 target 14 label "-" ]   # O3-H3
    edge [ source 6 target 12 label "=" ]    # Ca=Oa
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "C" ]                  # C2
    node [ id 3 label "C" ]                  # C3
    node [ id 4 label "C" ]                  # C4
    node [ id 5 label "C" ]                  # C5
    node [ id 6 label "C" ]                  # Ca
    node [ id 7 label "C" ]                  # Cb
    node [ id 8 label "C" ]                  # Cc
    node [ id 9 label "O" ]                  # O1
    node [ id 10 label "O" ]                 # O2
    node [ id 11 label "O" ]                 # O3
    node [ id 12 label "O" ]                 # Oa
    node [ id 13 label "H" ]                 # H1
    node [ id 14 label "H" ]                 # H3
    node [ id 15 label "H" ]                 # Ha
    edge [ source 13 target 9 label "-" ]    # H1-O1
    edge [ source 9 target 1 label "-" ]     # O1-C1
    edge [ source 1 target 2 label "-" ]     # C1-C2
    edge [ source 2 target 10 label "=" ]    # C2=O2
    edge [ source 3 target 4 label "-" ]     # C3-C4
    edge [ source 4 target 5 label "-" ]     # C4-C5
    edge [ source 15 target 6 label "-" ]    # Ha-Ca
    edge [ source 6 target 7 label "-" ]     # Ca-Cb
    edge [ source 7 target 8 label "-" ]     # Cb-Cc
  ]
  right [
    edge [ source 2 target 6 label "-" ]     # C2-Ca
    edge [ source 6 target 12 label "-" ]    # Ca-Oa
    edge [ source 12 target 14 label "-" ]   # Oa-H3
    edge [ source 3 target 11 label "=" ]    # C3=O3
  ]
]
