# 6-phosphogluconate + NADP+ -> ribulose 5-phosphate + CO2 + NADPH + H+
rule [
  ruleID "phosphogluconate-dehydrogenase"
  left [
    node [ id 15 label "NADP+" ]             # NADP
    node [ id 14 label "H" ]                 # Ho
    edge [ source 12 target 10 label "-" ]   # H1-Ob
    edge [ source 10 target 1 label "-" ]    # Ob-C1
    edge [ source 1 target 2 label "-" ]     # C1-C2
    edge [ source 13 target 3 label "-" ]    # H3-C3
    edge [ source 3 target 7 label "-" ]     # C3-O3
    edge [ source 7 target 14 label "-" ]    # O3-Ho
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "C" ]                  # C2
    node [ id 3 label "C" ]                  # C3
    node [ id 4 label "C" ]                  # C4
    node [ id 5 label "C" ]                  # C5
    node [ id 6 label "C" ]                  # C6
    node [ id 7 label "O" ]                  # O3
    node [ id 8 label "O" ]                  # O6
    node [ id 9 label "O" ]                  # Oa
    node [ id 10 label "O" ]                 # Ob
    node [ id 11 label "P" ]                 # P
    node [ id 12 label "H" ]                 # H1
    node [ id 13 label "H" ]                 # H3
    edge [ source 1 target 9 label "=" ]     # C1=Oa
    edge [ source 2 target 3 label "-" ]     # C2-C3
    edge [ source 3 target 4 label "-" ]     # C3-C4
    edge [ source 4 target 5 label "-" ]     # C4-C5
    edge [ source 5 target 6 label "-" ]     # C5-C6
    edge [ source 6 target 8 label "-" ]     # C6-O6
    edge [ source 8 target 11 label "-" ]    # O6-P
  ]
  right [
    node [ id 15 label "NADP" ]              # NADP
    node [ id 14 label "H+" ]                # Ho
    edge [ source 1 target 10 label "=" ]    # C1=Ob
    edge [ source 2 target 12 label "-" ]    # C2-H1
    edge [ source 3 target 7 label "=" ]     # C3=O3
    edge [ source 15 target 13 label "-" ]   # NADP-H3
  ]
]
