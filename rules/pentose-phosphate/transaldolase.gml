# Moves C1 to C3 of a ketose of six or more carbons to an aldose, whose carbons are Ca, Cb and Cc.
# The rule is its own inverse.
rule [
  ruleID "transaldolase"
  left [
    edge [ source 3 target 4 label "-" ]     # C3-C4
    edge [ source 4 target 12 label "-" ]    # C4-O4
    edge [ source 12 target 15 label "-" ]   # O4-H4
    edge [ source 7 target 13 label "=" ]    # Ca=Oa
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "C" ]                  # C2
    node [ id 3 label "C" ]                  # C3
    node [ id 4 label "C" ]                  # C4
    node [ id 5 label "C" ]                  # C5
    node [ id 6 label "C" ]                  # C6
    node [ id 7 label "C" ]                  # Ca
    node [ id 8 label "C" ]                  # Cb
    node [ id 9 label "C" ]                  # Cc
    node [ id 10 label "O" ]                 # O1
    node [ id 11 label "O" ]                 # O2
    node [ id 12 label "O" ]                 # O4
    node [ id 13 label "O" ]                 # Oa
    node [ id 14 label "H" ]                 # H1
    node [ id 15 label "H" ]                 # H4
    node [ id 16 label "H" ]                 # Ha
    edge [ source 14 target 10 label "-" ]   # H1-O1
    edge [ source 10 target 1 label "-" ]    # O1-C1
    edge [ source 1 target 2 label "-" ]     # C1-C2
    edge [ source 2 target 3 label "-" ]     # C2-C3
    edge [ source 2 target 11 label "=" ]    # C2=O2
    edge [ source 4 target 5 label "-" ]     # C4-C5
    edge [ source 5 target 6 label "-" ]     # C5-C6
    edge [ source 16 target 7 label "-" ]    # Ha-Ca
    edge [ source 7 target 8 label "-" ]     # Ca-Cb
    edge [ source 8 target 9 label "-" ]     # Cb-Cc
  ]
  right [
    edge [ source 3 target 7 label "-" ]     # C3-Ca
    edge [ source 7 target 13 label "-" ]    # Ca-Oa
    edge [ source 13 target 15 label "-" ]   # Oa-H4
    edge [ source 4 target 12 label "=" ]    # C4=O4
  ]
]
