# phosphoenolpyruvate + ADP -> pyruvate + ATP
# Two hydroxy groups on the second phosphorus tell ADP from ATP.
rule [
  ruleID "pyruvate-kinase"
  left [
    edge [ source 3 target 2 label "=" ]     # C3=C2
    edge [ source 2 target 5 label "-" ]     # C2-O2
    edge [ source 5 target 12 label "-" ]    # O2-Pc
    edge [ source 8 target 13 label "-" ]    # Oc-Hc
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "C" ]                  # C2
    node [ id 3 label "C" ]                  # C3
    node [ id 4 label "O" ]                  # O1
    node [ id 5 label "O" ]                  # O2
    node [ id 6 label "O" ]                  # Oa
    node [ id 7 label "O" ]                  # Ob
    node [ id 8 label "O" ]                  # Oc
    node [ id 9 label "O" ]                  # Od
    node [ id 10 label "P" ]                 # Pa
    node [ id 11 label "P" ]                 # Pb
    node [ id 12 label "P" ]                 # Pc
    node [ id 13 label "H" ]                 # Hc
    node [ id 14 label "H" ]                 # Hd
    node [ id 15 label "Ado" ]               # Ado
    edge [ source 4 target 1 label "=" ]     # O1=C1
    edge [ source 1 target 2 label "-" ]     # C1-C2
    edge [ source 15 target 6 label "-" ]    # Ado-Oa
    edge [ source 6 target 10 label "-" ]    # Oa-Pa
    edge [ source 10 target 7 label "-" ]    # Pa-Ob
    edge [ source 7 target 11 label "-" ]    # Ob-Pb
    edge [ source 11 target 8 label "-" ]    # Pb-Oc
    edge [ source 11 target 9 label "-" ]    # Pb-Od
    edge [ source 9 target 14 label "-" ]    # Od-Hd
  ]
  right [
    edge [ source 13 target 3 label "-" ]    # Hc-C3
    edge [ source 3 target 2 label "-" ]     # C3-C2
    edge [ source 2 target 5 label "=" ]     # C2=O2
    edge [ source 8 target 12 label "-" ]    # Oc-Pc
  ]
]
